using System.Xml.Linq;

namespace Standoff.Tests.Cli;

public class ValidateTests
{
    // Eq. 11 predicts 0.11 × 5 × 20² / 2 = 110 on every row, so the ratios are 2, 1.1 and 0.5.
    private const string Table = """
        flow_m3_s,diameter_m,stack_height_m,wind_m_s,string_m,surface,dilution
        2.0,0.500,0,5,20,roof,55
        2.0,0.500,0,5,20,roof,100
        2.0,0.500,0,5,20,sidewall,220
        """;

    private static readonly string WithTitleAndBlankRow = $"""
        Tracer test, March

        {Table.Replace("flow_m3_s", "Flow (m³/s)").Replace("wind_m_s", "WIND [m/s]")}
        ,,,,,,

        """;

    private static readonly string WithDecimalCommas = Table.Replace(',', ';').Replace('.', ',');

    private static readonly string WithTabsAndThousands = Table
        .Replace(',', '\t')
        .Replace("flow_m3_s", "flow_l_s")
        .Replace("2.0", "2,000");

    public static TheoryData<string> Layouts => [Table, WithTitleAndBlankRow, WithDecimalCommas, WithTabsAndThousands];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Scores_match_a_hand_calculation_however_the_file_was_saved(string table)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("m.csv", table);

        var run = Run.Of("validate", path, "--json");

        var score = run.Json["methods"]["wilson-capped"];
        Assert.Equal(3, (int)score["n"]);
        Assert.Equal(2, (int)score["roof"]["n"]);
        Assert.Equal(1, (int)score["sidewall"]["n"]);
        Assert.Equal(1 / 3.0, (double)score["share_over_1_5"], 1e-9);
        Assert.Equal(2 / 3.0, (double)score["share_0_5_to_1_5"], 1e-9);
        Assert.Equal(1 / 3.0, (double)score["share_0_5_to_1"], 1e-9);
        Assert.Equal(2 * 15 / 235.0, (double)score["fractional_bias"], 1e-9);
        Assert.Equal((55 * 55 + 10 * 10 + 110 * 110) / 3.0 / (125 * 110), (double)score["nmse"], 1e-9);
        Assert.Equal(1 - 3 / 110.0 / (1 / 55.0 + 1 / 100.0 + 1 / 220.0), (double)score["normalised_bias"], 1e-9);
    }

    [Theory]
    [InlineData("flow_m3_s", "flow", "m.csv:1:1: the heading 'flow' has no unit")]
    [InlineData("wind_m_s", "speed", "no column of wind")]
    [InlineData("roof,100", "roof,n/a", "m.csv:3:7: dilution")]
    [InlineData("2.0,0.500,0,5,20,roof,55", "#VALUE!,0.500,0,5,20,roof,55", "m.csv:2:1: flow")]
    [InlineData("sidewall", "wall", "m.csv:4:6: surface")]
    [InlineData("roof,100", "roof,1,200", "m.csv:3:8: the row has more cells")]
    [InlineData("roof,55", "\"roof,55", "m.csv:2:1: a quotation mark")]
    public void A_fault_is_placed(string before, string after, string expected)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("m.csv", Table.Replace(before, after));

        var run = Run.Of("validate", path);

        Assert.Contains(expected, run.Errors);
    }

    [Fact]
    public void The_plot_has_a_mark_for_every_point()
    {
        const int Rows = 3;
        using var scratch = new Scratch();
        var table = scratch.Write("m.csv", Table);
        var plot = scratch.Path("p.svg");

        var run = Run.Of("validate", table, "--json", "--plot", plot);

        var methods = run.Json["methods"].AsObject().Count;
        var marks = XDocument.Load(plot).Descendants().Count(element => element.Name.LocalName == "circle");
        Assert.Equal(Rows * methods, marks);
    }

    [Fact]
    public void The_scores_on_RP_805_match_an_independent_count()
    {
        var path = Repository.SharedData("tunnel/rp805.csv");

        var run = Run.Of("validate", path, "--json");

        // Independently counted: 1, 80 and 60 of the 169 roof points.
        var roof = run.Json["methods"]["rp1635"]["roof"];
        Assert.Equal(1 / 169.0, (double)roof["share_over_1_5"]);
        Assert.Equal(80 / 169.0, (double)roof["share_0_5_to_1_5"]);
        Assert.Equal(60 / 169.0, (double)roof["share_0_5_to_1"]);

        // The stack is downwind of the roof's zone. An independent calculation with htop = 0 is unsafe at 21 points.
        var zoneInPlace = run.Json["methods"]["handbook-zone-in-place"]["roof"];
        Assert.Equal(21 / 169.0, (double)zoneInPlace["share_over_1_5"]);
    }

    [Fact]
    public void The_manuals_scores_on_RP_805_are_the_programs()
    {
        var path = Repository.SharedData("tunnel/rp805.csv");
        var manual = Repository.Text("docs/validation.md");

        var run = Run.Of("validate", path);

        var paragraphs = run.Output.Split("\n\n");
        var tables = paragraphs[1..3];
        Assert.All(tables, table => Assert.Contains(table, manual));
    }
}
