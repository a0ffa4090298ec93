using System.Reflection;
using System.Text;
using Standoff.Checks;
using Standoff.Quantities;
using Standoff.Reports.Documents;
using Standoff.Reports.Package;
using Standoff.Reports.Writers;

namespace Standoff.Reports;

/// <summary>The kinds of file that a report can be.</summary>
public enum ReportFormat
{
    /// <summary>The calculation package.</summary>
    Pdf,

    /// <summary>The same as one web page.</summary>
    Html,

    /// <summary>The matrix, and RP-1635's sheet with live formulas.</summary>
    Xlsx,

    /// <summary>The plan in model coordinates, for CAD.</summary>
    Dxf,

    /// <summary>The plan in model coordinates, with y negated.</summary>
    Svg,
}

/// <summary>What a report shows besides the assessment.</summary>
public sealed record ReportOptions
{
    /// <summary>Null for the site's own.</summary>
    public UnitSystem? Units { get; init; }

    /// <summary>The project file's name and SHA-256, which each sheet is traced to.</summary>
    public (string Name, string Hash)? Input { get; init; }

    /// <summary>The height above the roof of the intake whose keep-out zone is drawn; null for 1 m, or 3 ft.</summary>
    public Length? KeepOutHeight { get; init; }

    /// <summary>An exhaust or intake whose own keep-out zone is drawn instead.</summary>
    public string? KeepOutFor { get; init; }

    /// <summary>A study of the same assessment, which adds a section to the PDF and the HTML.</summary>
    public Exposure.ExposureStudy? Exposure { get; init; }
}

/// <summary>Writes an assessment as a document or a drawing.</summary>
public static class Report
{
    internal static string Program =>
        $"Standoff {typeof(Report).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0]}";

    /// <returns>The bytes of the file.</returns>
    public static byte[] Write(Assessment assessment, ReportFormat format, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        var subject = new ReportContext(assessment, options ?? new());
        return format switch
        {
            ReportFormat.Pdf => PdfWriter.Write(
                subject.Title,
                new Pagination(
                    CalculationPackage.Of(subject),
                    subject.Units == UnitSystem.IP ? (612, 792) : (595.28, 841.89)
                )
            ),
            ReportFormat.Html => Encoding.UTF8.GetBytes(HtmlWriter.Write(CalculationPackage.Of(subject))),
            ReportFormat.Xlsx => WorkbookWriter.Write(assessment, subject.Units, subject.Footer),
            _ => Encoding.UTF8.GetBytes(Plan(subject, format)),
        };
    }

    // Paper is no object here, so the plan grows until its tags have room. Its coordinates are the project's own.
    private static string Plan(ReportContext subject, ReportFormat format)
    {
        var site = subject.Assessment.Site;
        var size = Math.Max(720, 130 * Math.Sqrt(site.Exhausts.Count + site.Intakes.Count));
        var plan = subject.Plan((size, size));
        var model = plan.View.In(Units.LengthIn(site.Units).Scale);
        return format == ReportFormat.Svg
            ? SvgWriter.Element(plan.Drawing, model)
            : DxfWriter.Write(plan.Drawing, model, site.Units == UnitSystem.IP);
    }
}
