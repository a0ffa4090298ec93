using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Exposure;
using Standoff.Formats.WeatherFiles;
using Standoff.Sites;

namespace Standoff.Cli.Commands;

/// <summary>The exposure study that the command line asks for.</summary>
internal sealed record StudyRequest(string WeatherPath, TimeSpan? UtcOffset, ExposureOptions Options)
{
    /// <summary>Checks a site, and then studies it.</summary>
    public ExposureStudy Run(Layout layout, Terminal terminal)
    {
        var weather = WeatherFile.Load(WeatherPath, UtcOffset);
        if (ExposureStudy.NeedsOffset(layout.Site, weather))
        {
            throw new UsageException(
                "the project has schedules, and the weather is in UTC; "
                    + "add the offset of local standard time, as in --utc-offset=-6"
            );
        }

        using var progress = terminal.StartProgress("Checking pairs");
        var assessment = Assessment.Of(layout, progress, terminal.Interrupt);
        progress.Stage = "Adding up the hours";
        return ExposureStudy.Of(assessment, weather, Options with { Progress = progress }, terminal.Interrupt);
    }
}
