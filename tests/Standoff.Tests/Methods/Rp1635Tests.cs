using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Tests.Methods;

public class Rp1635Tests
{
    private static readonly SeparationCase Toilet = Case(
        dilution: 10,
        flow: 0.142,
        diameter: 0.15,
        height: 0.31,
        OutletKind.Capped
    );

    private static readonly SeparationCase Boiler = Case(
        dilution: 112,
        flow: 0.6,
        diameter: 0.406,
        height: 1.22,
        OutletKind.Capped
    ) with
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
    public void The_small_examples_need_no_distance_when_vertical(double dilution, double flow)
    {
        var vertical = Case(dilution, flow, diameter: 0.15, height: 0.31, OutletKind.Vertical);

        Assert.Equal(0, Required(vertical));
    }

    [Fact]
    public void Reproduces_every_row_of_Table_4()
    {
        var louver = Case(dilution: 5, flow: 2, diameter: 1.2, height: 0.31, OutletKind.Horizontal);
        double[] printed = [5, 2, 1.7, 1.5, 0.31, 0, 1.2, 2.0, 294.3, 294.3, 1.00, 1.8, 22.6, 3.2, 1.8, 19.5, 4.4, 2.3];

        var result = Separation.Calculate(louver with { IsHidden = true, IsPointedAway = true });

        Assert.Equal(18, result.Steps.Count);
        foreach (var (expected, step) in printed.Zip(result.Steps))
        {
            // Row 16 is printed as 19.5, although its own rows 13 and 14 differ by 19.4.
            var tolerance = step.Symbol == "ΔF" ? 0.1 : 0.05;
            Assert.Equal(expected, step.Value.Value, tolerance);
        }

        Assert.Equal(2.306, result.Required.Metres, 0.0005);
        Assert.Equal(1.768, result.CriticalWind.MetresPerSecond, 0.0005);
    }

    [Fact]
    public void The_printed_boiler_figure_is_at_10_m_s_which_is_not_the_worst_wind()
    {
        var printed = new Procedure(Boiler).At(flow: 0.6, wind: 10);
        var worst = Separation.Calculate(Boiler);
        var cautious = Required(Boiler with { BuoyancyConstant = 10 });

        Assert.Equal(6.49, printed.HeatFactor, 0.02);
        Assert.Equal(2.7, printed.Initial, 0.05);
        Assert.Equal(4.302, worst.Required.Metres, 0.0005);
        Assert.Equal(6.14, worst.CriticalWind.MetresPerSecond, 0.005);
        Assert.Equal(9.871, cautious, 0.0005);
    }

    [Fact]
    public void The_utility_fan_is_on_a_cliff()
    {
        var fan = Case(dilution: 300, flow: 0.945, diameter: 0.36, height: 2.9, OutletKind.Vertical);
        var wider = fan with { Diameter = new(0.4) };

        var warningsAt5 = SeparationNotes.NearFailure(fan, distance: 5);
        var warningsAt15 = SeparationNotes.NearFailure(fan, distance: 15);

        Assert.Equal(0, Required(fan));
        Assert.Equal(11.3, Required(wider), 0.05);
        Assert.Contains("sensitive", warningsAt5.Codes());
        Assert.Empty(warningsAt15);
    }

    [Fact]
    public void A_pass_that_k_10_would_fail_is_noted()
    {
        var justShort = SeparationNotes.NearFailure(Boiler, distance: 9.8);
        var justEnough = SeparationNotes.NearFailure(Boiler, distance: 9.9);

        Assert.Contains("buoyancy-constant", justShort.Codes());
        Assert.DoesNotContain("buoyancy-constant", justEnough.Codes());
    }

    [Fact]
    public void An_outlet_below_the_intake_earns_the_papers_credit_with_a_warning()
    {
        var result = Separation.Calculate(Toilet with { StackHeight = new(-0.6) });

        Assert.Equal(0.93, result.Required.Metres, 0.005);
        var warning = result.Notes.Single(note => note.Code == "intake-above-outlet");
        Assert.Contains("3.59 m", warning.Text());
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
    public void Exhaust_20_K_warm_is_heated()
    {
        var warm = Toilet with { Temperature = new(314.3) };

        Assert.Equal(0, Required(warm));
    }

    [Fact]
    public void Heated_exhaust_gets_no_credit_for_pointing_away()
    {
        var result = Separation.Calculate(Boiler with { Outlet = OutletKind.Horizontal, IsPointedAway = true });

        Assert.Equal(4.302, result.Required.Metres, 0.0005);
        Assert.Contains("heated-not-pointed-away", result.Notes.Codes());
    }

    [Fact]
    public void Downblast_is_capped()
    {
        var downblast = Toilet with { Outlet = OutletKind.Downblast };

        Assert.Equal(3.109, Required(downblast), 0.0005);
    }

    [Fact]
    public void The_upwind_travel_never_makes_the_distance_negative()
    {
        var louver = Case(dilution: 5, flow: 2, diameter: 1.2, height: 0.8, OutletKind.Horizontal);

        var required = Required(louver with { IsHidden = true, IsPointedAway = true });

        Assert.Equal(0, required);
    }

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
    public void Targets_are_those_of_Table_1(SourceKind source, double target)
    {
        var found = DilutionTargets.For(source, noxPpm: 10, filterEfficiency: 0.8);

        Assert.Equal(target, found.Value, 1e-9);
    }

    [Fact]
    public void Default_flows_are_those_of_Row_8()
    {
        var vent = DilutionTargets.DefaultFlow(SourceKind.PlumbingVent, heatInput: null);
        var flue = DilutionTargets.DefaultFlow(SourceKind.Boiler, Power.Parse("100 kW"));

        Assert.Equal(0.075, vent.Value.CubicMetresPerSecond);
        Assert.Equal(0.043, flue.Value.CubicMetresPerSecond, 1e-12);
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
