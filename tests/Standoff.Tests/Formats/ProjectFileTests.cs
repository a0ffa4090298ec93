using System.Text;
using Standoff.Formats;
using Standoff.Formats.Project;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Formats;

public class ProjectFileTests
{
    private const string Good = """
        standoff: 1
        name: Küche
        units: si
        blocks:
          - {id: Main, rect: [0, 0, 60, 40], top: 10}
        exhausts:
          - {id: E, source: toilet, outlet: capped, at: [20, 20], height: 1, flow: 2000 m³/h, diameter: 150 mm}
        intakes:
          - {id: I, at: [30, 20, 11]}

        """;

    [Theory]
    [InlineData("2000 m³/h", "2000", 7, 76, "has no unit")]
    [InlineData("2000 m³/h", "2000 m", 7, 76, "is a length, not a flow")]
    [InlineData("2000 m³/h", "-5 L/s", 7, 76, "must be more than zero")]
    [InlineData("150 mm", "0 mm", 7, 97, "must be more than zero")]
    [InlineData("flow: 2000 m³/h, ", "", 7, 5, "flow is missing")]
    [InlineData("flow:", "flwo:", 7, 70, "did you mean 'flow'?")]
    [InlineData("outlet: capped", "outlett: capped", 7, 29, "did you mean 'outlet'?")]
    [InlineData("toilet", "toilets", 7, 21, "did you mean 'toilet'?")]
    [InlineData("toilet", "boiler", 7, 5, "nox_ppm")]
    [InlineData("height: 1, ", "", 7, 5, "has no height")]
    [InlineData("height: 1,", "height: 1, height: 2,", 7, 70, "given twice")]
    [InlineData("[20, 20], height", "[0, 20], height", 7, 66, "on the edge of Main")]
    [InlineData("top: 10", "base: 4, top: 10", 7, 67, "open air beneath it")]
    [InlineData("outlet: capped", "outlet: vertical, facing: 90", 7, 55, "contradicts")]
    [InlineData("id: I", "id: E", 9, 10, "duplicate id")]
    [InlineData("[30, 20, 11]", "[30, 20, .nan]", 9, 26, "not a length")]
    [InlineData("[30, 20, 11]", "[30, 20, 1]", 9, 17, "inside block Main")]
    [InlineData("[30, 20, 11]", "[0.06, 20, 1]", 9, 17, "inside block Main")]
    [InlineData("[30, 20, 11]", "[70, 20, -1]", 9, 17, "out of range")]
    [InlineData("top: 10", "top: 10, base: 12", 5, 43, "not above base")]
    [InlineData("rect: [0, 0, 60, 40]", "rect: [0, 0, 0, 40]", 5, 22, "zero width")]
    [InlineData(
        "rect: [0, 0, 60, 40]",
        "footprint: [[0, 0], [60, 40], [60, 0], [0, 40]]",
        5,
        27,
        "crosses itself near (30, 20) m"
    )]
    [InlineData("top: 10", "holes: [[70, 0, 80, 9]], top: 10", 5, 22, "hole outside")]
    [InlineData("standoff: 1", "standoff: 2\nfuture: key", 1, 11, "newer Standoff")]
    [InlineData("units: si\n", "", 1, 1, "has no units")]
    [InlineData("units: si", "units: si\nbasis: [rp1365]", 4, 8, "did you mean 'rp1635'?")]
    [InlineData("units: si", "units: si\nbasis: []", 4, 8, "basis is empty")]
    [InlineData("units: si", "units: si\noverrides: [{exhaust: E, intake: I, hidden: true}]", 4, 13, "needs a reason")]
    [InlineData(
        "units: si",
        "units: si\noverrides: [{exhaust: F, intake: I, reason: x}]",
        4,
        23,
        "no exhaust or area 'F'"
    )]
    public void One_fault_gives_one_error_at_its_place(string before, string after, int line, int column, string cause)
    {
        var error = Assert.Single(Errors(Good.Replace(before, after)));
        Assert.Contains(cause, error.Message);
        Assert.StartsWith($"p.yaml:{line}:{column}: ", error.ToString());
    }

    [Fact]
    public void Every_fault_is_reported_at_once_in_order()
    {
        var errors = Errors(
            Good.Replace("top: 10", "top: 10, colour: red")
                .Replace("2000 m³/h", "2000")
                .Replace("150 mm", "-1 mm")
                .Replace("[30, 20, 11]", "[30, 20, 5]")
        );
        Assert.Equal([5, 7, 7, 9], errors.Select(error => error.Line));
    }

    [Theory]
    [InlineData("")]
    [InlineData("just text")]
    [InlineData("a: [1, 2")]
    [InlineData("a: {b: 1\nc: 2")]
    [InlineData("a:\n\t- b")]
    [InlineData("a: *nowhere")]
    [InlineData("a: 1\n---\nb: 2")]
    [InlineData("? [a]\n: b")]
    public void Broken_text_is_refused_with_a_line(string text) =>
        Assert.All(Errors(text), error => Assert.True(error.Line > 0));

    [Fact]
    public void Damaged_files_are_read_or_refused_and_never_crash()
    {
        var (random, text) = (new Random(5), File.ReadAllText(Repository.File("examples/house.yaml")));
        string[] pieces =
        [
            "",
            "[",
            "]",
            "{",
            "}",
            ",",
            ":",
            "\n",
            "-",
            "0",
            "1e30",
            "'",
            "\"",
            "&a ",
            "*a",
            "!x ",
            " ",
            "#",
            "\\",
        ];
        var refused = Enumerable
            .Range(0, 1000)
            .Count(_ =>
            {
                var at = random.Next(text.Length - 9);
                var error = Record.Exception(() =>
                    Check(text[..at] + pieces[random.Next(pieces.Length)] + text[(at + random.Next(4))..])
                );
                Assert.True(error is null or InputException, error?.ToString());
                return error is not null;
            });
        Assert.InRange(refused, 1, 999);
    }

    [Theory]
    [InlineData("1,250 cfm", 0.589934304)]
    [InlineData("0,6 m3/s", 0.6)]
    public void A_comma_in_a_number_survives_between_braces(string flow, double expected) =>
        Assert.Equal(
            expected,
            ProjectFile.Parse(Good.Replace("2000 m³/h", flow)).Exhausts[0].Flow.Value.CubicMetresPerSecond,
            1e-9
        );

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_usual_encoding_reads_the_same(string name, bool hasMark)
    {
        using var scratch = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            scratch.Path("p.yaml"),
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Good.ReplaceLineEndings("\r\n"))]
        );
        var site = ProjectFile.Load(scratch.Path("p.yaml"));
        Assert.Equal("Küche", site.Name);
        Assert.Equal(2000 / 3600.0, site.Exhausts[0].Flow.Value.CubicMetresPerSecond, 1e-12);
    }

    [Fact]
    public void A_stray_byte_spoils_nothing_else_and_another_code_page_is_named()
    {
        Assert.Equal("Küche 70°", TextFile.Decode([.. "Küche 70"u8, 0xB0], "p"));
        Assert.StartsWith(
            "p:2:",
            Assert
                .Throws<InputException>(() => TextFile.Decode([.. "a\nname: "u8, 0xCA, 0xF3, 0xF5, 0xED, 0xFF], "p"))
                .Message
        );
    }

    [Fact]
    public void Reads_JSON_indented_with_tabs() =>
        Assert.Equal(
            3.048,
            ProjectFile
                .Parse("{\n\t\"standoff\":1,\n\t\"units\":\"ip\",\n\t\"intakes\":[{\"id\":\"I\",\"at\":[10,0,5]}]\n}")
                .Intakes[0]
                .At.Plan.X,
            1e-12
        );

    [Fact]
    public void Anchors_and_merges_share_values()
    {
        var site = ProjectFile.Parse(
            Good.Replace("- {id: E,", "- &fan {id: E,")
                .Replace("intakes:", "  - {<<: *fan, id: F, at: [5, 5]}\nintakes:")
        );
        Assert.Equal(
            ("F", site.Exhausts[0].Flow, 5),
            (site.Exhausts[1].Id, site.Exhausts[1].Flow, site.Exhausts[1].At.Plan.X)
        );
    }

    [Fact]
    public void Files_past_the_limits_are_refused()
    {
        var bomb =
            "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
            + string.Concat(
                Enumerable
                    .Range(1, 12)
                    .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
            );
        Assert.Contains("more than 500000 values", Errors(bomb).Single().Message);
        Assert.Contains("nesting", Errors("a: " + new string('[', 100_000)).Single().Message);
        Assert.Contains("nesting", Errors(string.Concat(Enumerable.Repeat("- ", 100))).Single().Message);
        Assert.Contains(
            "aliases",
            Errors("a: &a x\nb:\n" + string.Concat(Enumerable.Repeat("- *a\n", 20_001))).Single().Message
        );
        Assert.Contains(
            "limit is 5000",
            Errors(Good + string.Concat(Enumerable.Range(0, 5000).Select(i => $"  - {{id: I{i}, at: [1, 1, 20]}}\n")))
                .Single()
                .Message
        );

        using var scratch = new Scratch();
        Assert.Contains(
            "8 MB",
            Assert.Throws<InputException>(() => ProjectFile.Load(scratch.Write("big.yaml", new('#', 9 << 20)))).Message
        );
    }
}
