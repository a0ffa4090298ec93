using Standoff.Methods;
using Standoff.Methods.Dilutions;

namespace Standoff.Tests.Methods;

public class DilutionTests
{
    /// <summary>One square metre at 10 m/s.</summary>
    private const string Vent = "--flow 10m3/s --diameter 1.1283792m";

    private const string Stack =
        "--flow 2m3/s --diameter 0.5m --height 3m --distance 30m --wind 5m/s "
        + "--building-height 15m --building-width 30m";

    // Independently calculated: the minimum over wind of Wilson's Eq. 7.
    [Theory]
    [InlineData(5, 11.68, 0.455)]
    [InlineData(10, 25.90, 0.666)]
    [InlineData(50, 201.2, 1.799)]
    public void Wilson_and_Chui_at_the_critical_wind(double distance, double dilution, double ratio)
    {
        var run = Dilution($"wilson-chui {Vent} --distance {distance}m");

        Assert.Equal(dilution, run.Number("dilution"), dilution * 5e-4);
        Assert.Equal(ratio, 10 / run.Number("wind_m_s"), 0.001);
    }

    // By hand, at M = 2 and S = 20 m, where U·S²/Q = 200: (√(1 + 4·C1·sin²θ) + √(200·B1))².
    [Theory]
    [InlineData("wilson-chui", 79.579)]
    [InlineData("wilson-lamb", 102.183)]
    [InlineData("ashrae-1997", 114.816)]
    [InlineData("wilson-chui --outlet capped", 20.571)]
    [InlineData("wilson-chui --angle 30", 40.5)]
    [InlineData("wilson-chui --low-upwind-wall", 26.526)]
    [InlineData("wilson-chui --oblique", 79.579)]
    [InlineData("wilson-chui --oblique --outlet capped", 4.746)]
    [InlineData("wilson-chui --height 5m", 79.579)]
    [InlineData("wilson-lamb --averaging-time 1h", 102.183)]
    [InlineData("wilson-chui --peak-factor 5", 15.916)]
    [InlineData("wilson-capped --outlet capped", 22)]
    [InlineData("wilson-capped --outlet capped --height 5m", 34.375)]
    [InlineData("halitsky", 13.250)]
    [InlineData("ashrae-62.1", 100)]
    [InlineData("ashrae-62.1 --outlet capped", 25)]
    [InlineData("rp1635 --outlet capped --hidden", 29.412)]
    public void Each_flush_vent_method_matches_a_hand_calculation(string method, double expected)
    {
        var run = Dilution($"{method} {Vent} --distance 20m --wind 5m/s");

        Assert.Equal(expected, run.Number("dilution"), 0.001);
    }

    [Fact]
    public void An_hours_averaging_gives_Wilsons_full_scale_constant()
    {
        var run = Dilution($"wilson-chui {Vent} --distance 20m --averaging-time 60min");

        var b1 = run.Json["steps"].AsArray().Single(step => (string)step["symbol"] == "B1");
        Assert.Equal(0.113, (double)b1["value"], 0.0005);
    }

    // Calculated from the equations; the Handbook is quoted as 1100, 591 and 504.
    [Theory]
    [InlineData(5, 1073, 1100)]
    [InlineData(7, 581, 591)]
    [InlineData(9, 497, 504)]
    public void The_Handbook_example(double wind, double calculated, double quoted)
    {
        const string Example =
            "--flow 1.767146m3/s --diameter 0.5m --distance 14.1m --height 6.1m "
            + "--htop 2m --building-height 15m --roughness 0.65m";

        var dilution = Dilution($"handbook {Example} --wind {wind}m/s").Number("dilution");

        Assert.Equal(calculated, dilution, 0.5);
        Assert.Equal(quoted, dilution, quoted * 0.03);
    }

    // Independently calculated from RP-1168's Eq. 1 to 12.
    [Theory]
    [InlineData("gaussian", 651.42)]
    [InlineData("gaussian-modified --wind-factor 1.2 --lateral-factor 1 --vertical-factor 0.8", 683.68)]
    [InlineData("gaussian --temperature 400K", 572.29)]
    [InlineData("gaussian --reference-height 100m --terrain open", 792.44)]
    [InlineData("gaussian --reference-height 100m --terrain city", 639.07)]
    public void The_Gaussian_models(string method, double expected)
    {
        var run = Dilution($"{method} {Stack}");

        Assert.Equal(expected, run.Number("dilution"), 0.01);
    }

    [Fact]
    public void The_four_step_method_multiplies_the_roof_edges_dilution_by_both_factors()
    {
        const double AtRoofEdge = 651.42;
        var factors = Run.Line(
            "calc sidewall --flow 2m3/s --stack-height 3m --building-height 15m --building-width 30m "
                + "--building-length 60m --below-roof 5m --json"
        );
        var expected = AtRoofEdge * factors.Number("f_vh") * factors.Number("f_sw");

        var run = Dilution($"gaussian {Stack} --building-length 60m --below-roof 5m");

        Assert.Equal(expected, run.Number("dilution"), 0.05);
    }

    [Fact]
    public void An_emission_gives_a_concentration()
    {
        var run = Dilution($"wilson-capped {Vent} --distance 20m --wind 5m/s --emission 1g/s");

        // 1 g/s in 10 m³/s, diluted 22 times.
        Assert.Equal(0.001 / (10 * 22), run.Number("concentration_kg_m3"), 1e-12);
    }

    [Fact]
    public void RP_1635s_dilution_at_its_required_distance_is_the_target()
    {
        const string Upblast = "--flow 0.945m3/s --diameter 0.71m --height 0.69m --outlet upblast";

        var run = Dilution($"rp1635 {Upblast} --distance 44.890m");

        Assert.Equal(300, run.Number("dilution"), 0.01);
    }

    [Theory]
    [InlineData($"wilson-capped {Vent} --distance 5m", "too-near")]
    [InlineData($"wilson-chui {Vent} --distance 2m", "too-near")]
    [InlineData($"halitsky {Vent} --distance 20m --outlet capped", "needs-open-stack")]
    [InlineData($"halitsky {Vent} --distance 20m --wind 1m/s", "velocity-ratio")]
    [InlineData($"rp1635 {Vent} --distance 20m --wind 15m/s", "wind-outside-range")]
    [InlineData($"gaussian {Vent} --distance 20m --building-height 46m --building-width 114m", "large-building")]
    public void A_case_outside_a_methods_limits_is_said_to_be(string line, string code)
    {
        var json = Dilution(line).Json;

        Assert.False((bool)json["applies"]);
        Assert.Equal(code, (string)json["notes"][0]["code"]);
    }

    [Fact]
    public void All_says_which_apply_and_one_that_lacks_an_input_is_refused()
    {
        var all = Dilution($"all {Vent} --distance 20m");
        var handbookAlone = Dilution($"handbook {Vent} --distance 20m");

        var methods = all.Json["methods"].AsObject();
        var uncalculated = methods.Where(method => method.Value["dilution"] is null);
        Assert.Equal(DilutionEstimate.Methods, methods.Select(method => method.Key));
        Assert.Equal(["gaussian", "gaussian-modified", "handbook"], uncalculated.Select(method => method.Key));
        Assert.Contains("--building-height", handbookAlone.Errors);
    }

    [Fact]
    public void The_critical_wind_is_never_beaten_and_every_result_is_finite()
    {
        var random = new Random(46);
        for (var i = 0; i < 150; i++)
        {
            var input = RandomCase(random, i);
            foreach (var method in DilutionEstimate.Methods.Except([MethodNames.WilsonCapped]))
            {
                var leastInAnyWind = LeastDilutionOverWinds(method, input);

                var critical = DilutionEstimate.Calculate(method, input);

                Assert.All(critical.Steps, step => Assert.True(double.IsFinite(step.Value.Value)));
                Assert.InRange(critical.Dilution, 1, 1.0001 * leastInAnyWind);
            }
        }
    }

    /// <summary>The index decides which special cases apply.</summary>
    private static DilutionCase RandomCase(Random random, int index) =>
        new()
        {
            Flow = new(random.LogUniform(0.05, 20)),
            Diameter = new(random.LogUniform(0.1, 2)),
            Distance = new(index % 10 == 0 ? 0 : random.LogUniform(1, 200)),
            StackHeight = new(random.LogUniform(0.1, 15)),
            Outlet = index % 3 == 0 ? OutletKind.Capped : OutletKind.Vertical,
            Building = new(Height: new(random.LogUniform(1, 80)), Width: new(random.LogUniform(5, 100))),
            Roughness = new(random.LogUniform(0.01, 3)),
            FlowFactors = new(1.1, 0.9, 0.7),
            IsWindOblique = index % 2 == 0,
        };

    /// <summary>From 1.5 to 10 m/s, in steps of a quarter.</summary>
    private static double LeastDilutionOverWinds(string method, DilutionCase input)
    {
        var winds = Enumerable.Range(0, 35).Select(step => 1.5 + step / 4.0);
        return winds.Min(wind => DilutionEstimate.Calculate(method, input with { Wind = new(wind) }).Dilution);
    }

    private static Run Dilution(string line) => Run.Line($"dilution --method {line} --json");
}
