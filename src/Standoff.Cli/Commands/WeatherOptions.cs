using System.CommandLine;
using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Exposure;
using Standoff.Formats.WeatherFiles;
using Standoff.Methods;
using Standoff.Sites;

namespace Standoff.Cli.Commands;

/// <summary>The options of the commands that run an exposure study.</summary>
internal sealed class WeatherOptions
{
    private readonly Option<string> file = new("--weather")
    {
        Description = "A weather file: EPW, TMY3, ISD, ISD-lite, LCD, AERMET SFC or plain CSV.",
        HelpName = "FILE",
    };
    private readonly Option<string> terrain = new("--station-terrain")
    {
        Description = "The ground round the station; open if left out.",
        HelpName = "terrain",
    };
    private readonly QuantityOption height = new(
        "--station-height",
        "The anemometer's height, where the file does not give it; 10 m if left out.",
        Bounds.StationHeight
    );
    private readonly QuantityOption offset = OffsetOption();

    public WeatherOptions(Command command) => Array.ForEach<Option>([file, height, terrain, offset], command.Add);

    public static QuantityOption OffsetOption() =>
        new(
            "--utc-offset",
            "For a file in UTC, the hours by which local standard time is ahead, as in --utc-offset=-6.",
            new(-12, 14)
        )
        {
            HelpName = "hours",
        };

    public static TimeSpan? Offset(double? hours) =>
        hours is { } known && double.IsFinite(known) ? TimeSpan.FromHours(known) : null;

    public bool Names(Arguments arguments, string path) =>
        arguments.Value(file) is { Length: > 0 } weather && Path.GetFullPath(weather) == Path.GetFullPath(path);

    /// <returns>A function that checks a site and studies it; null if no weather is named.</returns>
    public Func<Layout, Terminal, ExposureStudy>? Read(Arguments arguments)
    {
        var (path, hours) = (arguments.Value(file), Offset(arguments.Optional(offset)));
        var options = new ExposureOptions
        {
            StationHeight = new(arguments.Optional(height) ?? 10),
            StationTerrain = arguments.Choice<Terrain>(terrain) ?? Terrain.Open,
        };
        arguments.ProblemIf(
            path is null && arguments.HasAny(height, terrain, offset),
            "--weather is missing; name a weather file"
        );
        return path is null
            ? null
            : (layout, terminal) =>
            {
                var weather = WeatherFile.Load(path, hours);
                arguments.ProblemIf(
                    ExposureStudy.NeedsOffset(layout.Site, weather),
                    "the project has schedules, and the weather is in UTC; add the offset of local standard time, as in --utc-offset=-6"
                );
                arguments.ThrowIfAnyProblem();
                using var progress = terminal.StartProgress("Checking pairs");
                var assessment = Assessment.Of(layout, progress, terminal.Interrupt);
                progress.Stage = "Adding up the hours";
                return ExposureStudy.Of(assessment, weather, options with { Progress = progress }, terminal.Interrupt);
            };
    }
}
