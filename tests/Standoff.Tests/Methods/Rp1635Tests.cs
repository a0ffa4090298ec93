using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Tests.Methods;

public class Rp1635Tests
{
    private static readonly SeparationCase Toilet = Case(10, 0.142, 0.15, 0.31, OutletKind.Capped);
    private static readonly SeparationCase Boiler = Case(112, 0.6, 0.406, 1.22, OutletKind.Capped) with
    {
        Temperature = new(422),
    };

    // Printed: the RP-1635 final report, to two figures. Calculated: independently, from Eq. 35 to 40.
    [Theory]
    [InlineData(5, 0.236, 0.15, 0.31, OutletKind.Capped, 2.7, 2.737, 1.5)]
    [InlineData(10, 0.142, 0.15, 0.31, OutletKind.Capped, 3.1, 3.109, 1.5)]
    [InlineData(50, 1.322, 0.406, 0.305, OutletKind.Vertical, 3.2, 3.139, 10)]
    [InlineData(50, 1.322, 0.406, 0.305, OutletKind.Capped, 24.4, 24.417, 1.5)]
    [InlineData(300, 0.945, 0.71, 0.69, OutletKind.Upblast, 45, 44.890, 1.5)]
    [InlineData(300, 0.945, 0.3637, 2.90, OutletKind.Vertical, 2.0, 2.024, 3.40)]
    public void Reproduces_the_published_examples(
        double dilution,
        double flow,
        double diameter,
        double height,
        OutletKind outlet,
        double printed,
        double calculated,
        double wind
    )
    {
        var result = Separation.Calculate(Case(dilution, flow, diameter, height, outlet));
        Assert.Equal(calculated, result.Required.Metres, 0.0005);
        Assert.Equal(wind, result.CriticalWind.MetresPerSecond, 0.005);
        Assert.Equal(printed, result.Required.Metres, printed * 0.02);
    }

    [Theory]
    [InlineData(5, 0.236)]
    [InlineData(10, 0.142)]
    public void The_small_examples_need_no_distance_when_vertical(double dilution, double flow) =>
        Assert.Equal(0, Required(Case(dilution, flow, 0.15, 0.31, OutletKind.Vertical)));

    [Fact]
    public void Reproduces_every_row_of_Table_4()
    {
        var result = Separation.Calculate(
            Case(5, 2, 1.2, 0.31, OutletKind.Horizontal) with
            {
                IsHidden = true,
                IsPointedAway = true,
            }
        );
        double[] printed = [5, 2, 1.7, 1.5, 0.31, 0, 1.2, 2.0, 294.3, 294.3, 1.00, 1.8, 22.6, 3.2, 1.8, 19.5, 4.4, 2.3];
        Assert.Equal(18, result.Steps.Count);

        // Row 16 is printed as 19.5, although its own rows 13 and 14 differ by 19.4.
        Assert.All(printed.Zip(result.Steps), row =>
            Assert.Equal(row.First, row.Second.Value.Value, row.Second.Symbol == "ΔF" ? 0.1 : 0.05)
        );
        Assert.Equal(2.306, result.Required.Metres, 0.0005);
        Assert.Equal(1.768, result.CriticalWind.MetresPerSecond, 0.0005);
    }

    [Fact]
    public void The_printed_boiler_figure_is_at_10_m_s_which_is_not_the_worst_wind()
    {
        var printed = new Procedure(Boiler).At(0.6, 10);
        Assert.Equal(6.49, printed.HeatFactor, 0.02);
        Assert.Equal(2.7, printed.Initial, 0.05);

        var worst = Separation.Calculate(Boiler);
        Assert.Equal(4.302, worst.Required.Metres, 0.0005);
        Assert.Equal(6.14, worst.CriticalWind.MetresPerSecond, 0.005);
        Assert.Equal(9.871, Required(Boiler with { BuoyancyConstant = 10 }), 0.0005);
    }

    [Fact]
    public void The_utility_fan_is_on_a_cliff()
    {
        var fan = Case(300, 0.945, 0.36, 2.9, OutletKind.Vertical);
        Assert.Equal(0, Required(fan));
        Assert.Equal(11.3, Required(fan with { Diameter = new(0.4) }), 0.05);
        Assert.Contains("sensitive", SeparationNotes.NearFailure(fan, 5).Codes());
        Assert.Empty(SeparationNotes.NearFailure(fan, 15));
    }

    [Fact]
    public void A_pass_that_k_10_would_fail_is_noted()
    {
        Assert.Contains("buoyancy-constant", SeparationNotes.NearFailure(Boiler, 9.8).Codes());
        Assert.DoesNotContain("buoyancy-constant", SeparationNotes.NearFailure(Boiler, 9.9).Codes());
    }

    [Fact]
    public void An_outlet_below_the_intake_earns_the_papers_credit_with_a_warning()
    {
        var result = Separation.Calculate(Toilet with { StackHeight = new(-0.6) });
        Assert.Equal(0.93, result.Required.Metres, 0.005);
        Assert.Contains("3.59 m", result.Notes.Single(note => note.Code == "intake-above-outlet").Text());
    }

    [Theory]
    [InlineData(297.15, "not-heated")]
    [InlineData(314.2, "not-heated")]
    [InlineData(280, "colder-than-ambient")]
    public void Exhaust_less_than_20_K_warm_is_ambient(double kelvin, string code)
    {
        var result = Separation.Calculate(Toilet with { Temperature = new(kelvin) });
        Assert.Equal(3.109, result.Required.Metres, 0.0005);
        Assert.Equal([code], result.Notes.Codes());
    }

    [Fact]
    public void Exhaust_20_K_warm_is_heated() => Assert.Equal(0, Required(Toilet with { Temperature = new(314.3) }));

    [Fact]
    public void Heated_exhaust_gets_no_credit_for_pointing_away()
    {
        var result = Separation.Calculate(Boiler with { Outlet = OutletKind.Horizontal, IsPointedAway = true });
        Assert.Equal(4.302, result.Required.Metres, 0.0005);
        Assert.Contains("heated-not-pointed-away", result.Notes.Codes());
    }

    [Fact]
    public void Downblast_is_capped() =>
        Assert.Equal(3.109, Required(Toilet with { Outlet = OutletKind.Downblast }), 0.0005);

    [Fact]
    public void The_upwind_travel_never_makes_the_distance_negative() =>
        Assert.Equal(
            0,
            Required(Case(5, 2, 1.2, 0.8, OutletKind.Horizontal) with { IsHidden = true, IsPointedAway = true })
        );

    // Published: Table 1 and its footnotes.
    [Theory]
    [InlineData(SourceKind.Class1, 5)]
    [InlineData(SourceKind.Class2, 10)]
    [InlineData(SourceKind.Toilet, 10)]
    [InlineData(SourceKind.PlumbingVent, 10)]
    [InlineData(SourceKind.Class3, 50)]
    [InlineData(SourceKind.Class4, 300)]
    [InlineData(SourceKind.KitchenGrease, 300)]
    [InlineData(SourceKind.KitchenWood, 700)]
    [InlineData(SourceKind.Boiler, 28)]
    [InlineData(SourceKind.Garage, 50)]
    [InlineData(SourceKind.Diesel, 400)]
    [InlineData(SourceKind.CoolingTower, 10)]
    public void Targets_are_those_of_Table_1(SourceKind source, double target) =>
        Assert.Equal(target, DilutionTargets.For(source, noxPpm: 10, filterEfficiency: 0.8).Value, 1e-9);

    [Fact]
    public void Default_flows_are_those_of_Row_8()
    {
        Assert.Equal(0.075, DilutionTargets.DefaultFlow(SourceKind.PlumbingVent, null).Value.CubicMetresPerSecond);
        Assert.Equal(
            0.043,
            DilutionTargets.DefaultFlow(SourceKind.Boiler, Power.Parse("100 kW")).Value.CubicMetresPerSecond,
            1e-12
        );
    }

    [Fact]
    public void The_search_over_wind_flow_and_height_matches_brute_force()
    {
        var random = new Random(1635);
        for (var i = 0; i < 600; i++)
        {
            double dilution = Log(5, 2000),
                flow = Log(0.02, 10),
                diameter = Math.Sqrt(flow / Log(1, 20) * 4 / Math.PI),
                height = random.NextDouble() * 14 - 9;
            var (heat, isCapped) = (i % 2 == 0 ? Log(20, 500) : 0, i % 4 == 0);
            var (lowFlow, otherHeight) = (i % 3 == 0 ? flow / Log(1.5, 8) : flow, i % 5 == 0 ? 0 : height);
            var d = isCapped ? 10 * diameter : diameter;
            var brute = (
                from u in Grid(1.5, 10, lowFlow < flow || otherHeight != height ? 80 : 3000)
                from q in Grid(lowFlow, flow, 30)
                from h in Grid(height, otherHeight, 30)
                let x = Math.Sqrt(1 + 30.5 * heat * (294.3 + heat) / (294.3 * 294.3 * u * (4 * q / Math.PI / d / d)))
                    * q
                    / (d * u)
                select 13.6 * dilution * q / u - (33.37 * h * h + 254.9 * h * x + 486.9 * x * x)
            ).Max();
            var found = Required(
                Case(dilution, flow, diameter, height, isCapped ? OutletKind.Capped : OutletKind.Vertical) with
                {
                    Temperature = new(294.3 + heat),
                    MinimumFlow = new(lowFlow),
                    OtherStackHeight = new(otherHeight),
                }
            );
            var expected = Math.Sqrt(Math.Max(0, brute));
            Assert.InRange(
                found,
                expected - 1e-6,
                lowFlow == flow && otherHeight == height ? expected * 1.0001 + 0.01 : expected * 1.01 + 1
            );
        }

        double Log(double low, double high) => low * Math.Pow(high / low, random.NextDouble());

        static IEnumerable<double> Grid(double from, double to, int steps) =>
            from == to
                ? [from]
                : Enumerable
                    .Range(0, steps + 1)
                    .Select(i =>
                        from > 0 && to > 0
                            ? from * Math.Pow(to / from, (double)i / steps)
                            : from + (to - from) * i / steps
                    );
    }

    [Fact]
    public void Nonsense_is_refused_rather_than_answered()
    {
        Assert.Throws<ArgumentException>(() => Separation.Calculate(Toilet with { Flow = new(double.NaN) }));
        Assert.Throws<ArgumentException>(() => Separation.Calculate(Toilet with { Diameter = default }));
        Assert.Throws<ArgumentException>(() => Separation.Calculate(Toilet with { MinimumFlow = new(1) }));
    }

    private static double Required(SeparationCase input) => Separation.Calculate(input).Required.Metres;

    private static SeparationCase Case(
        double dilution,
        double flow,
        double diameter,
        double height,
        OutletKind outlet
    ) =>
        new()
        {
            Dilution = dilution,
            Flow = new(flow),
            Diameter = new(diameter),
            StackHeight = new(height),
            Outlet = outlet,
        };
}
