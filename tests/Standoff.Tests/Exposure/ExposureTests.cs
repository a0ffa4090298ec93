using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Quantities;
using static Standoff.Tests.Exposure.Studies;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Exposure;

public class ExposureTests
{
    [Theory]
    [InlineData(3, 3, 168)]
    [InlineData(6, 6, 0)]
    [InlineData(0.4, 1.5, 168)]
    [InlineData(25, 10, 0)]
    public void A_steady_wind_toward_the_intake_gives_the_papers_dilution(
        double speed,
        double speedUsed,
        int hoursBelow
    )
    {
        var weather = SteadyWind(speed, from: 270);

        var pair = Study(LevelPair, weather).Pairs.Single();

        Assert.Equal(speedUsed * DilutionPerWind, pair.LowestDilution, 0.001);
        Assert.Equal(hoursBelow, pair.HoursBelowTarget);
        Assert.Equal(pair.LowestDilution, pair.FirstPercentileDilution);
        var westWind = new WindCause("W", HoursInAWeek, Slowest: new(speed), Fastest: new(speed));
        WindCause[] causes = hoursBelow == 0 ? [] : [westWind];
        Assert.Equal(causes, pair.Winds);
    }

    [Theory]
    [InlineData(90)]
    [InlineData(0)]
    [InlineData(180)]
    public void A_wind_away_or_across_brings_next_to_nothing(double from)
    {
        var weather = SteadyWind(3, from);

        var pair = Study(LevelPair, weather).Pairs[0];

        Assert.InRange(pair.LowestDilution, 1e6, 1e9);
    }

    [Fact]
    public void Off_the_centreline_the_load_falls_as_a_gaussian()
    {
        var weather = SteadyWind(3, from: 290);

        var pair = Study(LevelPair, weather).Pairs[0];

        // σ = 6^0.2 × 0.75 × ix, with ix = n·ln(30/0.03)/ln(10/0.03) = 0.1557; that is below the paper's 0.153, which
        // stands in.
        var sigma = Math.Pow(6, 0.2) * 0.15299;
        var angle = double.DegreesToRadians(20) - Math.Asin(0.15 / 8.15);
        var offAxisFactor = Math.Exp(angle * angle / (2 * sigma * sigma));
        Assert.Equal(3 * DilutionPerWind * offAxisFactor, pair.LowestDilution, 0.05);
    }

    [Theory]
    [InlineData(90, 180, 168)]
    [InlineData(90, 0, 0)]
    [InlineData(90, 270, 0)]
    [InlineData(-30, 300, 168)]
    public void True_north_turns_the_wind(double north, double from, int hoursBelow)
    {
        var project = $"""
            {LevelPair}
            north: {north}
            """;

        var pair = Study(project, SteadyWind(3, from)).Pairs[0];

        Assert.Equal(hoursBelow, pair.HoursBelowTarget);
    }

    [Fact]
    public void The_wind_is_brought_to_the_roof_by_terrain()
    {
        var project = $$"""
            {{SiHeader}}
            terrain: suburban
            blocks:
              - {id: B, rect: [-20, -20, 20, 20], top: 15}
            exhausts:
              - {id: E, {{Fan}}, at: [0, 0, 16]}
            intakes:
              - {id: I, at: [8.15, 0, 16]}
            """;

        var pair = Study(project, SteadyWind(10, from: 270)).Pairs[0];

        // The Handbook's example: 10 m/s at an airport is 7.8 m/s on a suburban roof of 15 m.
        var windAtRoof = pair.LowestDilution / DilutionPerWind;
        Assert.Equal(7.8, windAtRoof, 0.05);
    }

    [Fact]
    public void A_height_in_the_file_replaces_the_stations()
    {
        var measuredAt40Metres = SteadyWind(3, from: 270).Hours.Select(hour => hour with { Height = new(40) });

        var pair = Study(LevelPair, new Weather(measuredAt40Metres)).Pairs[0];

        var windAt10Metres = 3 * Math.Pow(0.25, 0.14);
        Assert.Equal(windAt10Metres * DilutionPerWind, pair.LowestDilution, 0.001);
    }

    [Theory]
    [InlineData(WindKind.Calm, 0)]
    [InlineData(WindKind.Variable, 4)]
    public void Calm_and_variable_hours_blow_at_the_intake_at_the_lowest_speed(WindKind kind, double speed)
    {
        var windAway = SteadyWind(3, from: 90).Hours.ToArray();
        var fiveUnsteady = windAway[..5].Select(hour => hour with { Kind = kind, Speed = new(speed) });
        var fourMissing = windAway[5..9].Select(hour => hour with { Kind = WindKind.Missing });
        var weather = new Weather([.. fiveUnsteady, .. fourMissing, .. windAway[9..]]);

        var study = Study(LevelPair, weather);

        var pair = study.Pairs[0];
        Assert.Equal(5, pair.HoursBelowTarget);
        Assert.Equal(164, pair.RunningHours);
        Assert.Equal("calm", pair.Winds.Single().From);
        Assert.Equal(1.5 * DilutionPerWind, pair.LowestDilution, 0.001);
        Assert.Contains("hours-left-out", study.Notes.Codes());
    }

    [Theory]
    [InlineData("{id: B, rect: [-4, -15, 18, 15], top: 9}", 168)] // The cavity is 4.9 m high and 19.7 m long.
    [InlineData("{id: B, rect: [-4, -15, 200, 15], top: 9}", 0)] // The flow has reattached.
    [InlineData("{id: B, rect: [-4, -15, 18, 15], top: 3}", 0)] // Both are above it.
    [InlineData("{id: B, rect: [20, -15, 40, 15], top: 25}", 168)] // The wake of a neighbour.
    [InlineData("{id: B, rect: [20, 60, 40, 90], top: 25}", 0)]
    public void In_a_shared_cavity_or_wake_a_wind_away_earns_no_credit(string block, int hoursBelow)
    {
        var project = $"""
            {LevelPair}
            blocks:
              - {block}
            """;

        var pair = Study(project, SteadyWind(3, from: 90)).Pairs[0];

        Assert.Equal(hoursBelow, pair.HoursBelowTarget);
    }

    [Fact]
    public void Drawing_a_building_as_two_blocks_does_not_part_its_cavity()
    {
        var project = $$"""
            {{LevelPair}}
            blocks:
              - {id: A, rect: [-40, -30, 4, 10], top: 9}
              - {id: B, rect: [4, -30, 50, 10], top: 9}
            """;

        var pair = Study(project, SteadyWind(3, from: 0)).Pairs[0];

        Assert.Equal(HoursInAWeek, pair.HoursBelowTarget);
    }

    [Fact]
    public void A_jet_under_a_canopy_earns_no_rise()
    {
        var project = $$"""
            {{LevelPair.Replace("capped", "vertical")}}
            blocks:
              - {id: C, rect: [-2, -2, 2, 2], base: 11, top: 11.2}
            """;

        var pair = Study(project, SteadyWind(3, from: 270)).Pairs[0];

        Assert.Equal(3 * DilutionPerWind, pair.LowestDilution, 0.001);
    }

    [Fact]
    public void An_intake_straight_above_gets_no_credit_for_direction()
    {
        var project = $$"""
            {{SiHeader}}
            terrain: open
            exhausts:
              - {id: E, {{Fan}}, at: [0, 0, 10]}
            intakes:
              - {id: I, at: [0.1, 0, 10.5]}
            """;

        var pair = Study(project, SteadyWind(2, from: 90)).Pairs[0];

        Assert.Equal(HoursInAWeek, pair.HoursBelowTarget);
    }

    [Fact]
    public void Two_sources_that_pass_alone_can_fail_together()
    {
        var site = Check(LevelPair).Site;
        var fan = site.Exhausts[0];
        var fanOfHalfTheFlow = fan with { Id = "F", Flow = new(0.25) };
        var assessment = Assessment.Of(site with { Exhausts = [fan, fanOfHalfTheFlow] });
        var weather = SteadyWind(6, from: 270);

        var study = ExposureStudy.Of(assessment, weather, null, TestContext.Current.CancellationToken);

        var intake = study.Intakes.Single();
        Assert.Equal(0, study.Pairs.Sum(pair => pair.HoursBelowTarget));
        Assert.Equal(HoursInAWeek, intake.HoursBelowTarget);
        Assert.Equal(1.5 * 50 / (6 * DilutionPerWind), intake.GreatestLoad, 1e-5);
        Assert.Equal(6 * DilutionPerWind / 1.5, intake.LowestDilution, 1e-3);
        Assert.Equal("E", intake.Shares[0].Exhaust);
        Assert.Equal(0.6667, Math.Round(intake.Shares[0].Share, 4));
    }

    [Theory]
    [InlineData("source: class4, outlet: vertical, flow: 300 L/s, diameter: 300 mm")]
    [InlineData("source: class4, outlet: vertical, flow: 900 L/s, min_flow: 200 L/s, diameter: 300 mm")]
    [InlineData("source: diesel, outlet: capped, temperature: 200 C, flow: 900 L/s, diameter: 300 mm")]
    [InlineData("source: class3, outlet: horizontal, facing: west, flow: 500 L/s, diameter: 500 mm")]
    public void At_the_required_distance_and_the_critical_wind_the_dilution_is_the_target(string exhaust)
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, {{exhaust}}, at: [0, 0, 10]}
            intakes:
              - {id: I, at: [9, 0, 10]}
            """;
        var separation = CheckPair(project).Pair.Separation;
        var required = separation.Required.Metres;
        FormattableString atRequiredDistance = $$"""
            {{project}}
            terrain: open
            overrides:
              - {exhaust: E, intake: I, reason: test, string: {{required}}}
            """;
        var criticalWind = SteadyWind(separation.CriticalWind.MetresPerSecond, from: 270);

        var pair = Study(FormattableString.Invariant(atRequiredDistance), criticalWind).Pairs[0];

        Assert.True(required > 1);
        Assert.Equal(1, pair.LowestDilution / pair.Target, 1e-4);
    }

    [Fact]
    public void A_laboratory_stack_has_the_handbooks_dilution_at_its_critical_wind()
    {
        var project = $$"""
            {{FlatRoof}}
            terrain: open
            exhausts:
              - {id: E, source: laboratory, dilution: 3000, outlet: vertical, flow: 2000 L/s, diameter: 450 mm,
                 at: [10, 20], height: 4}
            intakes:
              - {id: I, at: [40, 20], height: 1}
            """;
        var handbook = HandbookCheck.Of(CheckPair(project).Pair, RoofZones.AllOverTheRoof).Worst();

        var pair = Study(project, SteadyWind(handbook.Wind, from: 270)).Pairs[0];

        Assert.Equal(1, pair.LowestDilution / handbook.Dilution, 1e-4);
    }

    [Fact]
    public void Banding_many_speeds_never_raises_a_dilution_and_lowers_it_little()
    {
        var west = Angle.FromDegrees(270);
        var westWinds = RandomWind(seed: 5, hours: 2000).Hours.Select(hour => hour with { From = west });
        var weather = new Weather(westWinds);

        var study = Study(LevelPair, weather);

        var dilutions = study.Hourly(study.Pairs[0]);
        var hours = weather.Hours.Zip(dilutions, (wind, dilution) => (Wind: wind, Dilution: dilution));
        var steadyHours = hours.Where(hour => hour.Wind.Kind == WindKind.Steady);
        Assert.All(steadyHours, hour =>
        {
            var exact = DilutionPerWind * Math.Clamp(hour.Wind.Speed.MetresPerSecond, 1.5, 10);
            Assert.InRange(hour.Dilution.Value / exact, 0.98, 1.00001);
        });
    }
}
