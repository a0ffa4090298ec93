using System.CommandLine;
using Standoff.Checks;
using Standoff.Cli.Output;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Methods;
using Standoff.Reports;

namespace Standoff.Cli.Commands;

internal sealed class ReportCommand : StandoffCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> output,
        keepOutFor;
    private readonly QuantityOption keepOutHeight;
    private readonly WeatherOptions weather;

    public ReportCommand(Terminal terminal)
        : base("report", "Write the calculation package, a workbook or the plan.", terminal)
    {
        file = File("The project file.");
        output = Output("The file to write. Its ending chooses the format: .pdf, .html, .xlsx, .dxf or .svg.");
        keepOutHeight = Quantity(
            "--keep-out-height",
            "The height above the roof of the intake whose keep-out zone is drawn; 1 m or 3 ft if left out.",
            Bounds.Height
        );
        keepOutFor = Text("--keep-out-for", "Draw where this exhaust or intake may not go, instead.", "id");
        weather = new(this);
    }

    protected override int Run(Arguments arguments, Format format)
    {
        var (path, height, id) = (
            arguments.Value(output),
            arguments.Optional(keepOutHeight),
            arguments.Value(keepOutFor)
        );
        var kind = Keywords.Find<ReportFormat>(
            Path.GetExtension(path)?.TrimStart('.').ToLowerInvariant() is var ending && ending == "htm"
                ? "html"
                : ending ?? ""
        );
        arguments.ProblemIf(
            kind is null,
            $"{(path is null ? "-o is missing" : $"'{path}' is not of a format that Standoff writes")}; name a file that ends in .pdf, .html, .xlsx, .dxf or .svg"
        );
        var runStudy = weather.Read(arguments);
        arguments.ProblemIf(
            runStudy is not null && kind is not (null or ReportFormat.Pdf or ReportFormat.Html),
            "only the PDF and the HTML show exposure; leave out --weather"
        );
        arguments.ThrowIfAnyProblem();
        var document = ProjectDocument.Load(arguments.Value(file));
        string[] ids =
        [
            .. document.Site.Exhausts.Select(exhaust => exhaust.Id),
            .. document.Site.Intakes.Select(intake => intake.Id),
        ];
        arguments.ProblemIf(
            id is not null && !ids.Contains(id),
            $"--keep-out-for: there is no exhaust or intake '{id}'; {Keywords.Suggest(id ?? "", ids)}"
        );
        arguments.ProblemIf(
            document.Site.Openings.Any(opening => opening.Id == id && (opening.Missing | opening.Guessed) != default),
            $"--keep-out-for: {id} has a missing or guessed value; complete it first"
        );
        arguments.ThrowIfAnyProblem();

        var study = runStudy?.Invoke(document.Layout, Terminal);
        var assessment = study?.Assessment ?? Assessment.Of(document.Layout);
        var options = new ReportOptions
        {
            Units = format.Units,
            Input = (Path.GetFileName(document.FileName), document.Hash),
            KeepOutHeight = height is { } metres ? new(metres) : null,
            KeepOutFor = id,
            Exposure = study,
        };
        SafeFile.Write(path!, Report.Write(assessment, kind!.Value, options));
        if (format.IsJson)
        {
            Terminal.Json(json =>
            {
                json.WriteString("file", path);
                json.WriteString("verdict", assessment.Verdict.Keyword());
            });
        }
        else
        {
            Terminal.Line($"Wrote {path}. {assessment.Verdict.Keyword().ToUpperInvariant()}: {assessment.Summary}");
        }

        return ExitCode.Success;
    }
}
