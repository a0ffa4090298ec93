using System.CommandLine;
using System.Text;
using Standoff.Cli.Output;
using Standoff.Exposure;
using Standoff.Formats;
using Standoff.Formats.WeatherFiles;
using Standoff.Quantities;
using Standoff.Reports.Charts;
using Standoff.Reports.Writers;

namespace Standoff.Cli.Commands;

internal sealed class WindCommand : StandoffCommand
{
    private const int LongestBar = 40;

    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly QuantityOption offset;

    public WindCommand(Terminal terminal)
        : base("wind", "Summarise a weather file and draw its wind rose.", terminal)
    {
        file = File("EPW, TMY3, ISD, ISD-lite, LCD, AERMET SFC or plain CSV, gzipped or not.");
        output = Output("Draw the rose in this SVG file too.");
        offset = Added(WeatherOptions.OffsetOption());
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var (path, hours, units) = (
            arguments.Value(output),
            WeatherOptions.Offset(arguments.Optional(offset)),
            format.Units ?? UnitSystem.SI
        );
        arguments.ProblemIf(
            path?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false,
            "the rose is drawn as SVG; name a file that ends in .svg"
        );
        arguments.ThrowIfAnyProblem();
        var weather = WeatherFile.Load(arguments.Value(file), hours);
        if (path is not null)
        {
            SafeFile.Write(path, Encoding.UTF8.GetBytes(SvgWriter.Element(RoseChart.Draw(weather, units, 340, 290))));
        }

        if (format.IsJson)
        {
            Terminal.Json(json => ExposureOutput.WriteWeather(json, weather));
            return ExitCode.Success;
        }

        Terminal.Heading(
            Phrase.In(
                units,
                $"{weather.Name} ({weather.Format}), {weather.Hours[0].Start:yyyy-MM-dd} to {weather.Hours[^1].Start:yyyy-MM-dd}"
            )
        );
        Terminal.Wrapped("", Phrase.In(units, weather.Summary));
        Terminal.Line();
        var (table, counts) = (new Table("From", ">Hours", ">Share", ""), WindRose.Count(weather));
        foreach (var (name, count) in WindRose.Names.Zip(counts))
        {
            table.Add(
                name,
                Numbers.Fixed(count, 0),
                Numbers.Fixed(100.0 * count / weather.UsableHours, 1) + "%",
                new('█', (int)Math.Round((double)LongestBar * count / Math.Max(1, counts.Max())))
            );
        }

        table.Write(Terminal);
        Terminal.Line();
        StepText.WriteNotes(Terminal, weather.Notes, units);
        Terminal.Line(path is null ? "To draw the rose, add -o rose.svg." : $"Wrote {path}.");
        return ExitCode.Success;
    }
}
