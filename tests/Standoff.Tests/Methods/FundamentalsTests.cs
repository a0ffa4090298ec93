namespace Standoff.Tests.Methods;

/// <summary>
/// The chapter's examples have no numbers, so each expected value is calculated by hand from its equations.
/// </summary>
public class FundamentalsTests
{
    private const string Stack =
        "stack-height --building-height 15m --building-width 50m --stack-at 10m --intake-at 30m --intake-height 1m";
    private const string Tunnel =
        "tunnel --building-height 20m --building-width 40m --tunnel-width 2m --tunnel-height 1.5m";

    [Theory]
    [InlineData(Stack, "cavity_height_m", 8.216)]
    [InlineData(Stack, "cavity_length_m", 32.863)]
    [InlineData(Stack, "turbulent_zone_m", 7.081)]
    [InlineData(Stack, "stack_height_m", 11.081)]
    [InlineData($"{Stack} --capped --diameter 0.4m", "stack_height_m", 13.081)]
    [InlineData($"{Stack} --exit-velocity 7m/s --wind 5m/s --diameter 0.4m", "stack_height_m", 13.081)]
    [InlineData($"{Stack} --exit-velocity 8m/s --wind 5m/s --diameter 0.4m", "stack_height_m", 11.081)]
    [InlineData(
        "stack-height --building-height 15m --building-width 50m --stack-at 100m --intake-at 120m --intake-height 2m",
        "stack_height_m",
        6
    )]
    [InlineData("cavity --building-height 5m --building-width 100m", "cavity_height_m", 4.25)]
    [InlineData("cavity --building-height 5m --building-width 100m", "cavity_length_m", 17)]
    [InlineData("cavity --building-height 10m --building-width 40m", "undisturbed_height_m", 30)]
    [InlineData("wind --wind 10m/s --building-height 15m --terrain suburban", "wind_m_s", 7.837)]
    [InlineData("wind --wind 10m/s --building-height 160m", "wind_m_s", 20)]
    [InlineData("pressure --wind 10m/s", "upwind_pa", 48.04)]
    [InlineData("pressure --wind 10m/s --oblique", "rear_pa", -30.025)]
    [InlineData("pressure --wind 10m/s --intake rear --exhaust upwind", "opposing_pressure_pa", 72.06)]
    [InlineData("pressure --wind 10m/s --building-height 100m --at-height 25m", "coefficient_ratio", 2)]
    [InlineData(
        "concentration --flow 2m3/s --wind 4m/s --building-height 10m --building-width 30m --coefficient 3",
        "dilution",
        200
    )]
    [InlineData(
        "concentration --flow 2m3/s --wind 4m/s --building-height 10m --building-width 30m --dilution 50",
        "k",
        12
    )]
    [InlineData($"{Tunnel} --scale 100 --tunnel-wind 3m/s", "reynolds_number", 40_000)]
    [InlineData(
        $"{Tunnel} --scale 100 --tunnel-wind 3m/s --exit-velocity 10m/s --wind 5m/s",
        "model_exit_velocity_m_s",
        6
    )]
    public void Calculates(string line, string key, double expected)
    {
        var run = Run.Line($"calc {line} --json");

        Assert.Equal(expected, run.Number(key), 0.001);
    }

    [Theory]
    [InlineData($"{Tunnel} --scale 100 --tunnel-wind 3m/s", "criteria-met")]
    [InlineData($"{Tunnel} --scale 50 --tunnel-wind 3m/s", "blockage")]
    [InlineData($"{Tunnel} --scale 400 --tunnel-wind 3m/s", "reynolds-number")]
    [InlineData($"{Tunnel} --scale 100 --tunnel-wind 3m/s --boundary-layer 1m", "boundary-layer")]
    public void A_tunnel_plan_is_told_what_it_misses(string line, string code)
    {
        var run = Run.Line($"calc {line} --json");

        var note = Assert.Single(run.Json["notes"].AsArray());
        Assert.Equal(code, (string)note["code"]);
    }

    [Theory]
    [InlineData($"{Stack} --capped", "--diameter is missing")]
    [InlineData("pressure --wind 5m/s --oblique --intake side --exhaust roof", "upwind or rear")]
    [InlineData("cavity --building-height 0m --building-width 9m", "more than zero")]
    public void Refuses(string line, string cause)
    {
        var run = Run.Line($"calc {line}");

        Assert.Contains(cause, run.Errors);
    }
}
