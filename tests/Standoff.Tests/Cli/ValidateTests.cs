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

    public static TheoryData<string> Savings =>
        [
            Table,
            "Tracer test, March\n\n"
                + Table.Replace("flow_m3_s", "Flow (m³/s)").Replace("wind_m_s", "WIND [m/s]")
                + "\n,,,,,,\n",
            Table.Replace(',', ';').Replace('.', ','),
            Table.Replace(',', '\t').Replace("flow_m3_s", "flow_l_s").Replace("2.0", "2,000"),
        ];

    [Theory]
    [MemberData(nameof(Savings))]
    public void Scores_match_a_hand_calculation_however_the_file_was_saved(string text)
    {
        using var scratch = new Scratch();
        var score = Run.Of("validate", scratch.Write("m.csv", text), "--json").Json["methods"]["wilson-capped"];
        Assert.Equal((3, 2, 1), ((int)score["n"], (int)score["roof"]["n"], (int)score["sidewall"]["n"]));
        foreach (
            var (key, expected) in new[]
            {
                ("share_over_1_5", 1 / 3.0),
                ("share_0_5_to_1_5", 2 / 3.0),
                ("share_0_5_to_1", 1 / 3.0),
                ("fractional_bias", 2 * 15 / 235.0),
                ("nmse", (55 * 55 + 10 * 10 + 110 * 110) / 3.0 / (125 * 110)),
                ("normalised_bias", 1 - 3 / 110.0 / (1 / 55.0 + 1 / 100.0 + 1 / 220.0)),
            }
        )
        {
            Assert.Equal(expected, (double)score[key], 1e-9);
        }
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
        Assert.Contains(expected, Run.Of("validate", scratch.Write("m.csv", Table.Replace(before, after))).Errors);
    }

    [Fact]
    public void The_plot_has_a_mark_for_every_point()
    {
        using var scratch = new Scratch();
        var methods = Run.Of("validate", scratch.Write("m.csv", Table), "--json", "--plot", scratch.Path("p.svg"))
            .Json["methods"]
            .AsObject()
            .Count;
        Assert.Equal(
            3 * methods,
            XDocument.Load(scratch.Path("p.svg")).Descendants().Count(element => element.Name.LocalName == "circle")
        );
    }

    [Fact]
    public void The_manuals_scores_on_RP_805_are_the_programs()
    {
        var file = Repository.SharedData("measurements/rp805-normal-wind.csv");

        // Independently counted: 1, 80 and 60 of the 169 roof points.
        var roof = Run.Of("validate", file, "--json").Json["methods"]["rp1635"]["roof"];
        Assert.Equal(
            (1 / 169.0, 80 / 169.0, 60 / 169.0),
            ((double)roof["share_over_1_5"], (double)roof["share_0_5_to_1_5"], (double)roof["share_0_5_to_1"])
        );
        Assert.All(Run.Of("validate", file).Output.Split("\n\n")[1..3], table =>
            Assert.Contains(table, File.ReadAllText(Repository.File("docs/validation.md")))
        );
    }
}
