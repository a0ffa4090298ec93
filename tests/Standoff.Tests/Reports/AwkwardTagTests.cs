using System.Net;
using System.Text;
using System.Xml.Linq;
using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Reports;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Reports;

/// <summary>Each format, on a site far from its origin whose tags look like markup or formulas.</summary>
public class AwkwardTagTests
{
    private const string Project = $$"""
        {{SiHeader}}
        name: "</title><script>x</script>"
        blocks:
          - {id: "<b>", rect: [500100, 200, 500160, 240], top: 10}
        exhausts:
          - {id: "<b>", {{Toilet}}, at: [500120, 220], height: 1}
          - {id: "=1+1", {{Toilet}}, at: [500140, 230], height: 1}
        intakes:
          - {id: Küche Δ, at: [500122, 220], height: 1}
          - {id: "'a&b\" %%d", at: [500150, 210], height: 1}
        """;

    private static readonly string[] Tags = ["<b>", "=1+1", "Küche Δ", "'a&b\" %%d"];
    private static readonly Assessment Awkward = Check(Project);

    [Fact]
    public void Tags_stay_text_in_the_pdf()
    {
        var pdf = Report.Write(Awkward, ReportFormat.Pdf);

        var text = Pdf.Text(pdf);
        Assert.All(Tags, tag => Assert.Contains(tag, text));
    }

    [Fact]
    public void Tags_stay_text_in_the_html()
    {
        var site = Awkward.Site;
        var siteWithoutBoldTags = site with
        {
            Blocks = [site.Blocks[0] with { Id = "B" }],
            Exhausts = [site.Exhausts[0] with { Id = "E" }, site.Exhausts[1]],
        };

        var html = TextReport(Awkward, ReportFormat.Html);
        var htmlWithoutBoldTags = TextReport(Assessment.Of(siteWithoutBoldTags), ReportFormat.Html);

        Assert.DoesNotContain("<script", html);
        var decoded = WebUtility.HtmlDecode(html);
        Assert.All(Tags, tag => Assert.Contains(tag, decoded));

        // The report has bold text of its own, to which the tags must add none.
        Assert.Equal(htmlWithoutBoldTags.Split("<b>").Length, html.Split("<b>").Length);
    }

    [Fact]
    public void Tags_stay_text_in_the_workbook()
    {
        var xlsx = Report.Write(Awkward, ReportFormat.Xlsx);

        using var workbook = new XLWorkbook(new MemoryStream(xlsx));
        Assert.All(workbook.Worksheets, sheet =>
        {
            var textCells = sheet.CellsUsed().Where(cell => !cell.HasFormula && cell.Value.IsText);
            var texts = textCells.Select(cell => cell.GetText()).ToList();
            Assert.All(Tags, tag => Assert.Contains(tag, texts));
        });
    }

    [Fact]
    public void The_svg_has_layers_text_and_model_coordinates()
    {
        var svg = TextReport(Awkward, ReportFormat.Svg);

        var groups = XDocument.Parse(svg).Root.Elements().Where(group => group.Attribute("id") is not null);
        var layers = groups.ToDictionary(group => (string)group.Attribute("id"));
        HashSet<string> expectedLayers = ["blocks", "keep-out", "strings-fail", "strings-pass", "intakes"];
        Assert.Superset(expectedLayers, layers.Keys.ToHashSet());
        Assert.All(Tags, tag => Assert.Contains(layers["tags"].Elements(), text => text.Value == tag));
        Assert.Contains(layers["exhausts"].Elements(), mark =>
            (string)mark.Attribute("cx") == "500120" && (string)mark.Attribute("cy") == "-220"
        );
    }

    [Fact]
    public void Ezdxf_reads_the_dxf_with_its_layers_text_and_model_coordinates()
    {
        const string Script = """
            import sys, ezdxf.recover
            doc, audit = ezdxf.recover.readfile(sys.argv[1])
            print('faults', len(audit.errors) + len(audit.fixes))
            for text in doc.modelspace().query('TEXT'):
                print(text.plain_text())
            for circle in doc.modelspace().query('CIRCLE'):
                print(circle.dxf.layer.lower(), round(circle.dxf.center.x, 3), round(circle.dxf.center.y, 3))
            """;
        using var scratch = new Scratch();
        var path = scratch.Path("p.dxf");

        File.WriteAllBytes(path, Report.Write(Awkward, ReportFormat.Dxf));

        var lines = Tool.Run("/usr/bin/python3", "-X", "utf8", "-c", Script, path).Split('\n');
        Assert.Contains("faults 0", lines);
        Assert.All(Tags[..3], tag => Assert.Contains(tag, lines));
        Assert.Contains(lines, line => line.EndsWith("exhausts 500120.0 220.0", StringComparison.Ordinal));
    }

    private static string TextReport(Assessment assessment, ReportFormat format) =>
        Encoding.UTF8.GetString(Report.Write(assessment, format));
}
