using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using ClosedXML.Excel;
using Standoff.Checks;
using Standoff.Reports;
using Standoff.Reports.Drawings;
using Standoff.Reports.Package;
using UglyToad.PdfPig;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Reports;

public class ReportTests
{
    private static readonly string[] Tags = ["<b>", "=1+1", "Küche Δ", "'a&b\" %%d"];

    private static readonly Assessment Awkward = Check(
        $$"""
        standoff: 1
        units: si
        name: "</title><script>x</script>"
        blocks: [{id: "<b>", rect: [500100, 200, 500160, 240], top: 10}]
        exhausts:
          - {id: "<b>", {{Toilet}}, at: [500120, 220], height: 1}
          - {id: "=1+1", {{Toilet}}, at: [500140, 230], height: 1}
        intakes:
          - {id: Küche Δ, at: [500122, 220], height: 1}
          - {id: "'a&b\" %%d", at: [500150, 210], height: 1}
        """
    );

    [Fact]
    public void The_clinic_package_is_short_complete_and_traced_to_its_input()
    {
        using var scratch = new Scratch();
        var project = Repository.File("examples/clinic.yaml");
        Assert.Equal(0, Run.Of("report", project, "-o", scratch.Path("c.pdf")).Code);
        var pages = Pages(File.ReadAllBytes(scratch.Path("c.pdf")));
        Assert.InRange(pages.Count, 5, 19);
        Assert.All(pages, page =>
            Assert.Contains(
                $"{Report.Program} · SHA-256 {Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(project)))}",
                page
            )
        );
        Assert.All(
            [
                "3 fail",
                "EF-2 to AHU-1",
                "Remove the cap of EF-2",
                "Design review",
                "Assumptions",
                "Petersen",
                "1 in = 30 ft",
            ],
            text => Assert.Contains(text, string.Join(" ", pages))
        );
    }

    [Fact]
    public void Tags_stay_text_in_the_pdf() =>
        Assert.All(Tags, tag => Assert.Contains(tag, string.Join(" ", Pages(Report.Write(Awkward, ReportFormat.Pdf)))));

    [Fact]
    public void Tags_stay_text_in_the_html()
    {
        var html = Encoding.UTF8.GetString(Report.Write(Awkward, ReportFormat.Html));
        Assert.DoesNotContain("<script", html);
        Assert.All(Tags, tag => Assert.Contains(tag, System.Net.WebUtility.HtmlDecode(html)));
        var renamed = Awkward.Site with
        {
            Blocks = [Awkward.Site.Blocks[0] with { Id = "B" }],
            Exhausts = [Awkward.Site.Exhausts[0] with { Id = "E" }, Awkward.Site.Exhausts[1]],
        };
        Assert.Equal(
            Encoding.UTF8.GetString(Report.Write(Assessment.Of(renamed), ReportFormat.Html)).Split("<b>").Length,
            html.Split("<b>").Length
        );
    }

    [Fact]
    public void Tags_stay_text_in_the_workbook()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Report.Write(Awkward, ReportFormat.Xlsx)));
        Assert.All(workbook.Worksheets, sheet =>
            Assert.All(Tags, tag =>
                Assert.Contains(sheet.CellsUsed(), cell =>
                    !cell.HasFormula && cell.Value.IsText && cell.GetText() == tag
                )
            )
        );
    }

    [Fact]
    public void The_svg_has_layers_text_and_model_coordinates()
    {
        var layers = XDocument
            .Parse(Encoding.UTF8.GetString(Report.Write(Awkward, ReportFormat.Svg)))
            .Root.Elements()
            .Where(group => group.Attribute("id") is not null)
            .ToDictionary(group => (string)group.Attribute("id"));
        Assert.All(Tags, tag => Assert.Contains(layers["tags"].Elements(), text => text.Value == tag));
        Assert.Contains(layers["exhausts"].Elements(), mark =>
            (string)mark.Attribute("cx") == "500120" && (string)mark.Attribute("cy") == "-220"
        );
        Assert.Superset(
            new HashSet<string> { "blocks", "keep-out", "strings-fail", "strings-pass", "intakes" },
            layers.Keys.ToHashSet()
        );
    }

    [Fact]
    public void Ezdxf_reads_the_dxf_with_its_layers_text_and_model_coordinates()
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch.Path("p.dxf"), Report.Write(Awkward, ReportFormat.Dxf));
        var lines = Tool.Run(
                "/usr/bin/python3",
                "-X",
                "utf8",
                "-c",
                """
                import sys, ezdxf.recover
                doc, audit = ezdxf.recover.readfile(sys.argv[1])
                print('faults', len(audit.errors) + len(audit.fixes))
                for e in doc.modelspace().query('TEXT'): print(e.plain_text())
                for e in doc.modelspace().query('CIRCLE'): print(e.dxf.layer.lower(), round(e.dxf.center.x, 3), round(e.dxf.center.y, 3))
                """,
                scratch.Path("p.dxf")
            )
            .Split('\n');
        Assert.All(["faults 0", .. Tags[..3]], line => Assert.Contains(line, lines));
        Assert.Contains(lines, line => line.EndsWith("exhausts 500120.0 220.0", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Tags_on_a_crowded_plan_do_not_overlap(int seed)
    {
        var plan = new ReportContext(Check(CrowdedRoof.Text(seed, 20, 10)), new()).Plan((510, 560));
        var tags = plan.Drawing.Marks.OfType<Label>().Where(label => label.Layer == "tags").ToList();
        var frames = tags.ConvertAll(tag => new Frame(
            tag.At.X - (int)tag.Anchor * tag.Style.WidthOf(tag.Text) / 2,
            tag.At.Y - 0.75 * tag.Style.Size,
            tag.Style.WidthOf(tag.Text),
            0.9 * tag.Style.Size
        ));
        Assert.Equal(30, tags.Count(tag => tag.Text is ['E' or 'I', >= '0' and <= '9', ..]));
        Assert.All(frames, frame => Assert.Single(frames, frame.Overlaps));
    }

    [Theory]
    [InlineData("standoff: 1\nunits: si")]
    [InlineData(
        "standoff: 1\nunits: ip\nintakes: [{id: I, at: [0, 0, 3]}]\nexhausts: [{id: E, source: laboratory, outlet: vertical, flow: 900 cfm, diameter: 8 in, at: [0, 0, 9]}]"
    )]
    public void A_project_with_little_in_it_is_reported_in_every_format(string text)
    {
        var files = Enum.GetValues<ReportFormat>()
            .ToDictionary(format => format, format => Report.Write(Check(text), format));
        Assert.Contains(Check(text).Summary, Pages(files[ReportFormat.Pdf])[0]);
        Assert.All([ReportFormat.Html, ReportFormat.Svg, ReportFormat.Dxf], format =>
            Assert.DoesNotMatch(@"[\s""ML]NaN[\s""]", Encoding.UTF8.GetString(files[format]))
        );
    }

    [Fact]
    public void LibreOffice_recalculates_the_audit_sheet_to_the_librarys_distances()
    {
        using var scratch = new Scratch();
        var assessment = Check(CrowdedRoof.Text(7, 16, 5));

        // Saved without cached values, and with one input changed, so that only live formulas can give the answers.
        using (var workbook = new XLWorkbook(new MemoryStream(Report.Write(assessment, ReportFormat.Xlsx))))
        {
            var first = workbook.Worksheet("RP-1635").Column(4);
            foreach (
                var (row, value) in new[]
                {
                    (1, 10),
                    (2, 1),
                    (3, 1),
                    (5, 0.31),
                    (8, 0.142),
                    (9, 294.3),
                    (19, 0.15),
                    (20, 0),
                }
            )
            {
                first.Cell(5 + row).Value = value;
            }

            workbook
                .Worksheet("RP-1635")
                .CellsUsed(cell => cell.HasFormula)
                .ToList()
                .ForEach(cell => cell.InvalidateFormula());
            workbook.SaveAs(scratch.Path("in.xlsx"));
        }

        Tool.Run(
            "/usr/bin/soffice",
            $"-env:UserInstallation=file://{scratch.Path("profile")}",
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            scratch.Path("out"),
            scratch.Path("in.xlsx")
        );
        using var recalculated = new XLWorkbook(scratch.Path("out/in.xlsx"));
        var columns = recalculated.Worksheet("RP-1635").ColumnsUsed().Skip(3).ToList();

        // The paper's toilet example: √(12.875 − 33.37 × 0.31²).
        Assert.Equal(3.109, columns[0].Cell(23).CachedValue.GetNumber(), 0.001);
        Assert.True(columns.Count >= 60);
        Assert.All(columns.Skip(1), column =>
            Assert.Equal(
                assessment
                    .Pairs.Single(pair =>
                        pair.Exhaust == column.Cell(4).GetText() && pair.Intake == column.Cell(5).GetText()
                    )
                    .Pair.Separation.Required.Metres,
                column.Cell(23).CachedValue.GetNumber(),
                0.001
            )
        );
    }

    [Theory]
    [InlineData("-o out.docx", "not of a format")]
    [InlineData("-o no/such/folder/out.pdf", "out.pdf")]
    [InlineData("-o out.pdf --keep-out-for EF-11", "EF-1")]
    public void A_bad_request_is_refused(string flags, string cause)
    {
        var run = Run.Of(["report", Repository.File("examples/clinic.yaml"), .. flags.Split(' ')]);
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Errors);
    }

    internal static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(page => string.Join(" ", page.GetWords().Select(word => word.Text)))];
    }
}
