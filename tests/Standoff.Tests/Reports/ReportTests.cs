using System.Security.Cryptography;
using System.Text;
using Standoff.Reports;
using Standoff.Reports.Drawings;
using Standoff.Reports.Package;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Reports;

public class ReportTests
{
    private const string OneLaboratory = $$"""
        {{IpHeader}}
        intakes:
          - {id: I, at: [0, 0, 3]}
        exhausts:
          - {id: E, source: laboratory, outlet: vertical, flow: 900 cfm, diameter: 8 in, at: [0, 0, 9]}
        """;

    private static readonly string Clinic = Repository.File("examples/clinic.yaml");

    [Fact]
    public void A_site_many_kilometres_across_still_gets_a_plan()
    {
        const string Blocks = "{id: A, rect: [0, 0, 20, 20], top: 5}, {id: B, rect: [19000, 0, 19020, 20], top: 5}";
        var project = Projects.Text(Blocks, $"{Projects.Toilet}, at: [5, 5], height: 1", "at: [15, 5], height: 1");
        using var scratch = new Scratch();

        var run = Run.Of("report", scratch.Write("p.yaml", project), "-o", scratch.Path("r.html"));

        Assert.Equal(0, run.Code);
        Assert.Contains("1:125", File.ReadAllText(scratch.Path("r.html")));
    }

    [Fact]
    public void The_clinic_package_is_short_complete_and_traced_to_its_input()
    {
        using var scratch = new Scratch();
        var output = scratch.Path("c.pdf");
        var inputHash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Clinic)));

        var run = Run.Of("report", Clinic, "-o", output);

        Assert.Equal(0, run.Code);
        var pages = Pdf.Pages(File.ReadAllBytes(output));
        Assert.InRange(pages.Count, 5, 19);
        Assert.All(pages, page => Assert.Contains($"{Report.Program} · SHA-256 {inputHash}", page));
        var text = string.Join(" ", pages);
        Assert.Contains("3 fail", text);
        Assert.Contains("EF-2 to AHU-1", text);
        Assert.Contains("Raise EF-2 by 17 ft", text);
        Assert.Contains("Design review", text);
        Assert.Contains("Assumptions", text);
        Assert.Contains("Petersen", text);
        Assert.Contains("1 in = 30 ft", text);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Tags_on_a_crowded_plan_do_not_overlap(int seed)
    {
        var assessment = Check(CrowdedRoof.Text(seed, exhausts: 20, intakes: 10));

        var plan = new ReportContext(assessment, new()).Plan(new(510, 560));

        var tags = plan.Drawing.Marks.OfType<Label>().Where(label => label.Layer == "tags").ToList();
        Assert.Equal(30, tags.Count(NamesAnOpening));

        // Each overlaps itself alone.
        var frames = tags.ConvertAll(FrameOf);
        Assert.All(frames, frame => Assert.Single(frames, frame.Overlaps));
    }

    [Theory]
    [InlineData(SiHeader)]
    [InlineData(OneLaboratory)]
    public void A_project_with_little_in_it_is_reported_in_every_format(string project)
    {
        var assessment = Check(project);
        var formats = Enum.GetValues<ReportFormat>();

        var files = formats.ToDictionary(format => format, format => Report.Write(assessment, format));

        var firstPage = Pdf.Pages(files[ReportFormat.Pdf])[0];
        Assert.Contains(assessment.Summary, firstPage);

        // After a space, a quote, or an SVG path's M or L.
        const string NotANumber = @"[\s""ML]NaN[\s""]";
        ReportFormat[] textFormats = [ReportFormat.Html, ReportFormat.Svg, ReportFormat.Dxf];
        Assert.All(textFormats, format => Assert.DoesNotMatch(NotANumber, Encoding.UTF8.GetString(files[format])));
    }

    [Theory]
    [InlineData("-o out.docx", "not of a format")]
    [InlineData("-o no/such/folder/out.pdf", "out.pdf")]
    [InlineData("-o out.pdf --keep-out-for EF-11", "EF-1")]
    public void A_bad_request_is_refused(string flags, string cause)
    {
        var run = Run.Of(["report", Clinic, .. flags.Split(' ')]);

        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Errors);
    }

    private static bool NamesAnOpening(Label tag) => tag.Text is ['E' or 'I', >= '0' and <= '9', ..];

    private static Frame FrameOf(Label tag)
    {
        // As fractions of the font's size.
        const double Ascent = 0.75;
        const double Height = 0.9;

        // The anchors Start, Middle and End are 0, 1 and 2 half-widths from the left.
        var width = tag.Style.WidthOf(tag.Text);
        var left = tag.At.X - (int)tag.Anchor * width / 2;
        var top = tag.At.Y - Ascent * tag.Style.Size;
        return new(left, top, width, Height * tag.Style.Size);
    }
}
