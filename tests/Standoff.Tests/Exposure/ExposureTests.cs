using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Exposure;

public class ExposureTests
{
    /// <summary>Level with the intake, 8 m east of its rim. On open ground at 10 m, the wind is the station's, and D = U·s²/(13.6·Q).</summary>
    private const string Fan = "source: class3, outlet: capped, flow: 500 L/s, diameter: 300 mm, at: [0, 0, 10]";
    private const string East = "at: [8.15, 0, 10]";
    private const string Open = "terrain: open\n";
    private const double PerWind = 64 / (13.6 * 0.5);

    [Theory]
    [InlineData(3, 3, 168)]
    [InlineData(6, 6, 0)]
    [InlineData(0.4, 1.5, 168)]
    [InlineData(25, 10, 0)]
    public void A_steady_wind_toward_the_intake_gives_the_papers_dilution(double speed, double used, int below)
    {
        var pair = Study(Text("", Fan, East, Open), Steady(speed, 270)).Pairs.Single();
        Assert.Equal(used * PerWind, pair.LowestDilution, 0.001);
        Assert.Equal((below, pair.LowestDilution), (pair.HoursBelowTarget, pair.FirstPercentileDilution));
        Assert.Equal(below == 0 ? [] : [new("W", 168, new(speed), new(speed))], pair.Winds);
    }

    [Theory]
    [InlineData(90)]
    [InlineData(0)]
    [InlineData(180)]
    public void A_wind_away_or_across_brings_next_to_nothing(double from) =>
        Assert.InRange(Study(Text("", Fan, East, Open), Steady(3, from)).Pairs[0].LowestDilution, 1e6, 1e9);

    [Fact]
    public void Off_the_centreline_the_load_falls_as_a_gaussian()
    {
        // σ = 6^0.2 × 0.75 × ix, with ix = n·ln(30/0.03)/ln(10/0.03) = 0.1557; that is below the paper's 0.153, which stands in.
        double sigma = Math.Pow(6, 0.2) * 0.15299,
            angle = double.DegreesToRadians(20) - Math.Asin(0.15 / 8.15);
        Assert.Equal(
            3 * PerWind * Math.Exp(angle * angle / (2 * sigma * sigma)),
            Study(Text("", Fan, East, Open), Steady(3, 290)).Pairs[0].LowestDilution,
            0.05
        );
    }

    [Theory]
    [InlineData(90, 180, 168)]
    [InlineData(90, 0, 0)]
    [InlineData(90, 270, 0)]
    [InlineData(-30, 300, 168)]
    public void True_north_turns_the_wind(double north, double from, int below) =>
        Assert.Equal(
            below,
            Study(Text("", Fan, East, $"{Open}north: {north}"), Steady(3, from)).Pairs[0].HoursBelowTarget
        );

    [Fact]
    public void The_wind_is_brought_to_the_roof_by_terrain()
    {
        // The Handbook's example: 10 m/s at an airport is 7.8 m/s on a suburban roof of 15 m.
        var text = Text(
            "{id: B, rect: [-20, -20, 20, 20], top: 15}",
            Fan.Replace("10]", "16]"),
            "at: [8.15, 0, 16]",
            "terrain: suburban"
        );
        Assert.Equal(7.8, Study(text, Steady(10, 270)).Pairs[0].LowestDilution / PerWind, 0.05);
    }

    [Fact]
    public void A_height_in_the_file_replaces_the_stations()
    {
        var weather = new Weather(Steady(3, 270).Hours.Select(hour => hour with { Height = new(40) }));
        Assert.Equal(
            3 * Math.Pow(0.25, 0.14) * PerWind,
            Study(Text("", Fan, East, Open), weather).Pairs[0].LowestDilution,
            0.001
        );
    }

    [Theory]
    [InlineData(WindKind.Calm, 0)]
    [InlineData(WindKind.Variable, 4)]
    public void Calm_and_variable_hours_blow_at_the_intake_at_the_lowest_speed(WindKind kind, double speed)
    {
        var hours = Steady(3, 90)
            .Hours.Select(
                (hour, i) =>
                    i < 5 ? hour with { Kind = kind, Speed = new(speed) }
                    : i < 9 ? hour with { Kind = WindKind.Missing }
                    : hour
            );
        var study = Study(Text("", Fan, East, Open), new(hours));
        Assert.Equal(
            (5, 164, "calm"),
            (study.Pairs[0].HoursBelowTarget, study.Pairs[0].RunningHours, study.Pairs[0].Winds.Single().From)
        );
        Assert.Equal(1.5 * PerWind, study.Pairs[0].LowestDilution, 0.001);
        Assert.Contains("hours-left-out", study.Notes.Codes());
    }

    [Theory]
    [InlineData("{id: B, rect: [-4, -15, 18, 15], top: 9}", 168)] // The cavity is 4.9 m high and 19.7 m long.
    [InlineData("{id: B, rect: [-4, -15, 200, 15], top: 9}", 0)] // The flow has reattached.
    [InlineData("{id: B, rect: [-4, -15, 18, 15], top: 3}", 0)] // Both are above it.
    [InlineData("{id: B, rect: [20, -15, 40, 15], top: 25}", 168)] // The wake of a neighbour.
    [InlineData("{id: B, rect: [20, 60, 40, 90], top: 25}", 0)]
    public void In_a_shared_cavity_or_wake_a_wind_away_earns_no_credit(string block, int below) =>
        Assert.Equal(below, Study(Text(block, Fan, East, Open), Steady(3, 90)).Pairs[0].HoursBelowTarget);

    [Fact]
    public void Drawing_a_building_as_two_blocks_does_not_part_its_cavity() =>
        Assert.Equal(
            168,
            Study(
                Text(
                    "{id: A, rect: [-40, -30, 4, 10], top: 9}, {id: B, rect: [4, -30, 50, 10], top: 9}",
                    Fan,
                    East,
                    Open
                ),
                Steady(3, 0)
            )
                .Pairs[0]
                .HoursBelowTarget
        );

    [Fact]
    public void A_jet_under_a_canopy_earns_no_rise() =>
        Assert.Equal(
            3 * PerWind,
            Study(
                Text(
                    "{id: C, rect: [-2, -2, 2, 2], base: 11, top: 11.2}",
                    Fan.Replace("capped", "vertical"),
                    East,
                    Open
                ),
                Steady(3, 270)
            )
                .Pairs[0]
                .LowestDilution,
            0.001
        );

    [Fact]
    public void An_intake_straight_above_gets_no_credit_for_direction() =>
        Assert.Equal(168, Study(Text("", Fan, "at: [0.1, 0, 10.5]", Open), Steady(2, 90)).Pairs[0].HoursBelowTarget);

    [Theory]
    [InlineData("[{days: tue, from: '10:00', to: '10:30'}]", "[]", 1)]
    [InlineData("[{from: 5 pm, to: '23:00'}]", "[]", 42)]
    [InlineData("[{days: [fri, sat], from: 22, to: 2}]", "[{days: weekends}]", 6)]
    [InlineData("[{days: mon-fri}]", "[{days: sat-sun}]", 0)]
    [InlineData("[{from: 6, to: 18}, {from: 18, to: 6, flow: 100 L/s}]", "[]", 84)]
    public void Only_the_hours_in_which_both_fans_run_count(string exhaust, string intake, int below)
    {
        var study = Study(Text("", $"{Fan}, schedule: {exhaust}", $"{East}, schedule: {intake}", Open), Steady(3, 270));
        Assert.Equal((below, below), (study.Pairs[0].HoursBelowTarget, study.Intakes[0].HoursBelowTarget));
        Assert.Equal(below, study.Hourly(study.Pairs[0]).Count(dilution => dilution < 50));
    }

    [Fact]
    public void A_setback_in_a_schedule_counts_in_the_check_as_a_least_flow()
    {
        const string Stack = "source: class4, outlet: vertical, flow: 2000 L/s, diameter: 400 mm, at: [0, 0, 11]";
        Assert.Equal(
            Pair("", $"{Stack}, min_flow: 300 L/s", East).Needs(),
            Pair("", $"{Stack}, schedule: [{{to: 6, flow: 300 L/s}}, {{from: 6}}]", East).Needs()
        );
    }

    [Theory]
    [InlineData("[{days: someday}]", "not a day")]
    [InlineData("[{from: '25:00'}]", "not a time")]
    [InlineData("[{from: 8, to: 8}]", "no length")]
    [InlineData("[{flow: 600 L/s}]", "above flow")]
    public void A_bad_schedule_is_refused(string schedule, string cause) =>
        Assert.Contains(cause, Errors(Text("", $"{Fan}, schedule: {schedule}", East)).Single().Message);

    [Fact]
    public void Two_sources_that_pass_alone_can_fail_together()
    {
        var site = Check(Text("", Fan, East, Open)).Site;
        var study = ExposureStudy.Of(
            Assessment.Of(
                site with
                {
                    Exhausts = [site.Exhausts[0], site.Exhausts[0] with { Id = "F", Flow = new(0.25) }],
                }
            ),
            Steady(6, 270),
            null,
            TestContext.Current.CancellationToken
        );
        var intake = study.Intakes.Single();
        Assert.Equal((0, 168), (study.Pairs.Sum(pair => pair.HoursBelowTarget), intake.HoursBelowTarget));
        Assert.Equal(1.5 * 50 / (6 * PerWind), intake.GreatestLoad, 1e-5);
        Assert.Equal(6 * PerWind / 1.5, intake.LowestDilution, 1e-3);
        Assert.Equal(("E", 0.6667), (intake.Shares[0].Exhaust, Math.Round(intake.Shares[0].Share, 4)));
    }

    [Theory]
    [InlineData("source: class4, outlet: vertical, flow: 300 L/s, diameter: 300 mm")]
    [InlineData("source: class4, outlet: vertical, flow: 900 L/s, min_flow: 200 L/s, diameter: 300 mm")]
    [InlineData("source: diesel, outlet: capped, temperature: 200 C, flow: 900 L/s, diameter: 300 mm")]
    [InlineData("source: class3, outlet: horizontal, facing: west, flow: 500 L/s, diameter: 500 mm")]
    public void At_the_required_distance_and_the_critical_wind_the_dilution_is_the_target(string exhaust)
    {
        var separation = Pair("", $"{exhaust}, at: [0, 0, 10]", "at: [9, 0, 10]").Pair.Separation;
        var text = Text(
            "",
            $"{exhaust}, at: [0, 0, 10]",
            "at: [9, 0, 10]",
            FormattableString.Invariant(
                $"{Open}overrides: [{{exhaust: E, intake: I, reason: test, string: {separation.Required.Metres}}}]"
            )
        );
        var pair = Study(text, Steady(separation.CriticalWind.MetresPerSecond, 270)).Pairs[0];
        Assert.True(separation.Required.Metres > 1);
        Assert.Equal(1, pair.LowestDilution / pair.Target, 1e-4);
    }

    [Fact]
    public void A_laboratory_stack_has_the_handbooks_dilution_at_its_critical_wind()
    {
        var text = Text(
            Roof,
            "source: laboratory, dilution: 3000, outlet: vertical, flow: 2000 L/s, diameter: 450 mm, at: [10, 20], height: 4",
            "at: [40, 20], height: 1",
            Open
        );
        var (_, _, wind, dilution) = new HandbookCheck(Check(text).Pairs[0].Pair).Worst();
        Assert.Equal(1, Study(text, Steady(wind, 270)).Pairs[0].LowestDilution / dilution, 1e-4);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 37)]
    [InlineData(3, 3000)]
    [InlineData(4, 9000)]
    public void The_vector_kernel_agrees_with_the_scalar_one(int seed, int hours)
    {
        var assessment = Check(
            CrowdedRoof
                .Text(seed, 6, 3)
                .Replace("id: E1,", "id: E1, schedule: [{from: 8, to: 12}, {from: 11, to: 20, flow: 50 L/s}],")
        );
        var grid = new HourGrid(Random(seed, hours), 10, Terrain.Open);
        var (builder, kernel) = (new KernelInputBuilder(assessment.Layout, grid), new VectorKernel(grid));
        Assert.All(assessment.Pairs.Select(builder.Build), stream =>
        {
            var (expected, actual) = (ScalarKernel.Sums(grid, stream), kernel.Add(stream));
            Assert.Equal(expected.HoursOver, actual.HoursOver);
            Assert.Equal(expected.Greatest, actual.Greatest, 1e-5 * expected.Greatest + 1e-12);
            Assert.Equal(expected.Percentile, actual.Percentile, 1e-5 * expected.Percentile + 1e-12);
            Assert.Equal(expected.Total, actual.Total, 1e-4 * expected.Total + 1e-9);
        });
    }

    [Fact]
    public void Banding_many_speeds_never_raises_a_dilution_and_lowers_it_little()
    {
        var weather = new Weather(Random(5, 2000).Hours.Select(hour => hour with { From = Angle.FromDegrees(270) }));
        var study = Study(Text("", Fan, East, Open), weather);
        Assert.All(
            weather.Hours.Zip(study.Hourly(study.Pairs[0])).Where(hour => hour.First.Kind == WindKind.Steady),
            hour =>
                Assert.InRange(
                    hour.Second.Value / (PerWind * Math.Clamp(hour.First.Speed.MetresPerSecond, 1.5, 10)),
                    0.98,
                    1.00001
                )
        );
    }

    [Fact]
    public void A_failed_check_stays_failed_however_kind_the_wind()
    {
        var study = Study(Text("", Fan, East, Open), Steady(3, 90));
        var pdf = string.Join(
            " ",
            Reports.ReportTests.Pages(Report.Write(study.Assessment, ReportFormat.Pdf, new() { Exposure = study }))
        );
        Assert.Equal((0, Verdict.Fail), (study.Pairs[0].HoursBelowTarget, study.Pairs[0].Check.Verdict));
        Assert.All(
            [
                "1 fail",
                "own extension",
                "Where the wind blows from",
                "How often the dilution",
                "I: all sources together",
            ],
            text => Assert.Contains(text, pdf)
        );
    }

    [Fact]
    public void The_command_writes_json_and_each_hour()
    {
        using var scratch = new Scratch();
        var run = Run.Of(
            "exposure",
            Repository.File("examples/clinic.yaml"),
            "--weather",
            Repository.File("examples/synthetic-wind.csv.gz"),
            "--hourly",
            scratch.Path("h.csv"),
            "--json"
        );
        var (worst, rows) = (
            run.Json["pairs"][0],
            File.ReadAllLines(scratch.Path("h.csv")).Select(line => line.Split(',')).ToList()
        );
        var column = Array.IndexOf(rows[0], $"\"dilution: {worst["exhaust"]} to {worst["intake"]}\"");
        Assert.Equal(
            (0, "fail", 8761, 4),
            (run.Code, (string)run.Json["check_verdict"], rows.Count, run.Json["not_assessed"].AsArray().Count)
        );
        Assert.Equal(
            (int)worst["hours_below_target"],
            rows.Skip(1)
                .Count(row =>
                    double.Parse(row[column], System.Globalization.CultureInfo.InvariantCulture)
                    < (double)worst["target_dilution"]
                )
        );
    }

    [Fact]
    public void An_interrupted_run_stops_and_writes_nothing_and_a_watched_one_shows_progress()
    {
        using var scratch = new Scratch();
        using var errors = new StringWriter();
        string[] args =
        [
            "exposure",
            Repository.File("examples/clinic.yaml"),
            "--weather",
            Repository.File("examples/synthetic-wind.csv.gz"),
            "--hourly",
            scratch.Path("h.csv"),
        ];
        Assert.Equal(
            130,
            Standoff.Cli.App.Run(args, new(Stream.Null, errors, false) { Interrupt = new(canceled: true) })
        );
        Assert.False(File.Exists(scratch.Path("h.csv")));
        Assert.Equal(0, Standoff.Cli.App.Run(args, new(Stream.Null, errors, false) { ProgressDelay = TimeSpan.Zero }));
        Assert.Contains("\rChecking pairs: ", errors.ToString());
    }

    private static ExposureStudy Study(string project, Weather weather) => ExposureStudy.Of(Check(project), weather);

    private static Weather Steady(double speed, double from) =>
        new(
            Enumerable
                .Range(0, 168)
                .Select(hour => new WindHour(
                    new DateTime(2024, 1, 1).AddHours(hour),
                    WindKind.Steady,
                    new(speed),
                    Angle.FromDegrees(from)
                ))
        );

    private static Weather Random(int seed, int hours)
    {
        var random = new Random(seed);
        return new(
            Enumerable
                .Range(0, hours)
                .Select(hour => new WindHour(
                    new DateTime(2024, 1, 1).AddHours(hour),
                    hour > 0 && random.Next(150) == 0 ? (WindKind)random.Next(5) : WindKind.Steady,
                    new(0.2 + 14 * random.NextDouble()),
                    new(Math.Tau * random.NextDouble())
                ))
        );
    }
}
