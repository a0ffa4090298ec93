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

    /// <summary>Text that means something to YAML, with which to damage a file.</summary>
    private static readonly string[] Fragments =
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
        var project = Good.Replace(before, after);

        var errors = Errors(project);

        var error = Assert.Single(errors);
        Assert.Contains(cause, error.Message);
        Assert.StartsWith($"p.yaml:{line}:{column}: ", error.ToString());
    }

    [Fact]
    public void Every_fault_is_reported_at_once_in_order()
    {
        var project = Good.Replace("top: 10", "top: 10, colour: red")
            .Replace("2000 m³/h", "2000")
            .Replace("150 mm", "-1 mm")
            .Replace("[30, 20, 11]", "[30, 20, 5]");

        var errors = Errors(project);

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
    public void Broken_text_is_refused_with_a_line(string text)
    {
        var errors = Errors(text);

        Assert.All(errors, error => Assert.True(error.Line > 0));
    }

    [Fact]
    public void Damaged_files_are_read_or_refused_and_never_crash()
    {
        const int Trials = 1000;
        var random = new Random(5);
        var house = Repository.Text("examples/house.yaml");
        var damagedFiles = Enumerable.Range(0, Trials).Select(_ => Damage(house, random));

        var outcomes = damagedFiles.Select(text => Record.Exception(() => Check(text)));
        var refusals = outcomes.OfType<Exception>().ToList();

        Assert.All(refusals, error => Assert.True(error is InputException, error.ToString()));
        Assert.InRange(refusals.Count, 1, Trials - 1);
    }

    [Theory]
    [InlineData("1,250 cfm", 0.589934304)]
    [InlineData("0,6 m3/s", 0.6)]
    public void A_comma_in_a_number_survives_between_braces(string flow, double expected)
    {
        var project = Good.Replace("2000 m³/h", flow);

        var site = ProjectFile.Parse(project);

        Assert.Equal(expected, site.Exhausts[0].Flow.Value.CubicMetresPerSecond, 1e-9);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_usual_encoding_reads_the_same(string name, bool hasByteOrderMark)
    {
        using var scratch = new Scratch();
        var path = scratch.Path("p.yaml");
        var encoding = Encoding.GetEncoding(name);
        var mark = hasByteOrderMark ? encoding.GetPreamble() : [];
        var body = encoding.GetBytes(Good.ReplaceLineEndings("\r\n"));
        File.WriteAllBytes(path, [.. mark, .. body]);

        var site = ProjectFile.Load(path);

        Assert.Equal("Küche", site.Name);
        Assert.Equal(2000 / 3600.0, site.Exhausts[0].Flow.Value.CubicMetresPerSecond, 1e-12);
    }

    [Fact]
    public void A_stray_byte_spoils_nothing_else()
    {
        const byte Latin1DegreeSign = 0xB0;
        byte[] bytes = [.. "Küche 70"u8, Latin1DegreeSign];

        var text = TextFile.Decode(bytes, "p");

        Assert.Equal("Küche 70°", text);
    }

    [Fact]
    public void Another_code_page_is_refused_at_its_line()
    {
        // The name is "Кухня" in Windows-1251.
        byte[] bytes = [.. "a\nname: "u8, 0xCA, 0xF3, 0xF5, 0xED, 0xFF];

        var refusal = Assert.Throws<InputException>(() => TextFile.Decode(bytes, "p"));

        Assert.StartsWith("p:2:", refusal.Message);
    }

    [Fact]
    public void Reads_JSON_indented_with_tabs()
    {
        const string Tab = "\t";
        var json = $$"""
            {
            {{Tab}}"standoff":1,
            {{Tab}}"units":"ip",
            {{Tab}}"intakes":[{"id":"I","at":[10,0,5]}]
            }
            """;

        var site = ProjectFile.Parse(json);

        Assert.Equal(3.048, site.Intakes[0].At.Plan.X, 1e-12);
    }

    [Fact]
    public void Anchors_and_merges_share_values()
    {
        var project = $$"""
            {{FlatRoof}}
            name: Küche
            exhausts:
              - &fan {id: E, source: toilet, outlet: capped, at: [20, 20], height: 1, flow: 2000 m³/h, diameter: 150 mm}
              - {<<: *fan, id: F, at: [5, 5]}
            intakes:
              - {id: I, at: [30, 20, 11]}
            """;

        var site = ProjectFile.Parse(project);

        var anchored = site.Exhausts[0];
        var merged = site.Exhausts[1];
        Assert.Equal("F", merged.Id);
        Assert.Equal(anchored.Flow, merged.Flow);
        Assert.Equal(5, merged.At.Plan.X);
    }

    [Fact]
    public void Aliases_that_expand_past_the_limit_are_refused()
    {
        // Each level is nine of the one before it.
        var text = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n";
        for (var level = 1; level <= 12; level++)
        {
            var aliases = string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 9));
            text += $"a{level}: &a{level} [{aliases}]\n";
        }

        var errors = Errors(text);

        Assert.Contains("more than 500000 values", errors.Single().Message);
    }

    [Fact]
    public void Brackets_nested_past_the_limit_are_refused()
    {
        var text = "a: " + Repeat("[", 100_000);

        var errors = Errors(text);

        Assert.Contains("nesting", errors.Single().Message);
    }

    [Fact]
    public void Lists_nested_past_the_limit_are_refused()
    {
        var text = Repeat("- ", 100);

        var errors = Errors(text);

        Assert.Contains("nesting", errors.Single().Message);
    }

    [Fact]
    public void Too_many_aliases_are_refused()
    {
        var text = "a: &a x\nb:\n" + Repeat("- *a\n", 20_001);

        var errors = Errors(text);

        Assert.Contains("aliases", errors.Single().Message);
    }

    [Fact]
    public void Too_many_intakes_are_refused()
    {
        var moreIntakes = Enumerable.Range(0, 5000).Select(i => $"  - {{id: I{i}, at: [1, 1, 20]}}\n");
        var project = Good + string.Concat(moreIntakes);

        var errors = Errors(project);

        Assert.Contains("limit is 5000", errors.Single().Message);
    }

    [Fact]
    public void Too_large_a_file_is_refused()
    {
        const int Megabyte = 1 << 20;
        using var scratch = new Scratch();
        var path = scratch.Write("big.yaml", new string('#', 9 * Megabyte));

        var refusal = Assert.Throws<InputException>(() => ProjectFile.Load(path));

        Assert.Contains("8 MB", refusal.Message);
    }

    /// <summary>Replaces up to three characters, somewhere in the text, with a fragment.</summary>
    private static string Damage(string text, Random random)
    {
        var start = random.Next(text.Length - 9);
        var fragment = Fragments[random.Next(Fragments.Length)];
        var length = random.Next(4);
        return text.Remove(start, length).Insert(start, fragment);
    }

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
