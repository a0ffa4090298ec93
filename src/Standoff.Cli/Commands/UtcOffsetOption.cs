using Standoff.Methods;

namespace Standoff.Cli.Commands;

/// <summary>The option that gives local standard time for a weather file in UTC.</summary>
internal sealed class UtcOffsetOption : QuantityOption
{
    private static readonly Bounds TimeZones = new(Lowest: -12, Highest: 14);

    public UtcOffsetOption()
        : base(
            "--utc-offset",
            "For a file in UTC, the hours by which local standard time is ahead, as in --utc-offset=-6.",
            TimeZones
        ) => HelpName = "hours";

    /// <returns>Null if the option is absent or bad.</returns>
    public TimeSpan? Read(Arguments arguments) =>
        arguments.Optional(this) is { } hours && double.IsFinite(hours) ? TimeSpan.FromHours(hours) : null;
}
