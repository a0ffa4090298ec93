using Standoff.Formats.Project;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Tests.Formats;

public class ProjectDocumentTests
{
    private const string Block = """
        # A roof
        standoff: 1
        units: ip   # feet
        blocks:
        - id: Main
          rect: [0, 0, 150, 90]
          top: 30
        exhausts:
          # The first fan
          - id: EF-1  # old
            source: toilet
            outlet: capped
            at:
              - 20
              - 30
            height: 36 in # curb
            flow: 150 L/s
            diameter: 6 in

          - {id: EF-2, source: toilet, outlet: capped, at: [40, 30], height: 3, flow: "1,250 cfm", diameter: 150 mm}  # spare
        intakes:
        # the end
        """;

    private const string Json = """
        {"standoff": 1, "units": "ip", "blocks": [{"id": "Main", "rect": [0, 0, 150, 90], "top": 30}],
         "exhausts": [
          {"id": "EF-1", "source": "toilet", "outlet": "capped", "at": [20, 30], "height": 3, "flow": "150 L/s", "diameter": "6 in"},
          {"id": "EF-2", "source": "toilet", "outlet": "capped", "at": [40, 30], "height": 3, "flow": "300 cfm", "diameter": "6 in" }
         ]
        }
        """;

    private const string Aliased = """
        standoff: 1
        units: ip
        blocks: [{id: Main, rect: [0, 0, 150, 90], top: 30}]
        exhausts:
          - &fan {id: EF-1, source: toilet, outlet: capped, at: [20, 30], flow: 300 cfm, diameter: 6 in, height: &curb 3}
          - {<<: *fan, id: EF-2, at: [40, 30], height: *curb}
        """;

    private static readonly Dictionary<string, string> Layouts = new()
    {
        ["block"] = Block,
        ["crlf"] = Block.ReplaceLineEndings("\r\n"),
        ["json"] = Json,
        ["aliased"] = Aliased,
    };

    private static readonly Dictionary<string, Func<Site, Site>> Changes = new()
    {
        ["raise first"] = site => Edit(site, 0, fan => fan with { At = Placement.Above(6.096, 9.144, 1.524) }),
        ["raise last"] = site => Edit(site, 1, fan => fan with { At = Placement.Above(12.192, 9.144, 1.524) }),
        ["give z"] = site => Edit(site, 0, fan => fan with { At = Placement.At(3.048, 9.144, 12.192) }),
        ["add a key"] = site =>
            Edit(Edit(site, 0, fan => fan with { System = "a: b # c" }), 1, fan => fan with { Dilution = 20 }),
        ["rename"] = site => Edit(site, 0, fan => fan with { Id = "Küche \"Δ\", [1]" }),
        ["remove last"] = site => site with { Exhausts = [site.Exhausts[0]] },
        ["remove first"] = site => site with { Exhausts = [site.Exhausts[1]] },
        ["remove all"] = site => site with { Exhausts = [] },
        ["replace all"] = site => site with { Exhausts = [site.Exhausts[0] with { Id = "New" }] },
        ["add items"] = site =>
            site with
            {
                Name = "yes",
                Exhausts = [.. site.Exhausts, site.Exhausts[0] with { Id = "3" }],
                Intakes = [new() { Id = "I", At = Placement.Above(30.48, 3.048, 0.9144) }],
            },
    };

    public static MatrixTheoryData<string, string> Cases => new(Layouts.Keys, Changes.Keys);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_change_reads_back_whatever_the_layout_unless_it_would_break_an_anchor(string layout, string change)
    {
        var document = ProjectDocument.Empty(UnitSystem.IP).WithText(Layouts[layout]);
        var wanted = Changes[change](document.Site);
        if (layout == "aliased" && change is "give z" or "add a key" or "remove first")
        {
            Assert.Contains(
                "alias",
                Assert.Throws<Standoff.Formats.InputException>(() => document.With(wanted)).Message
            );
            return;
        }

        var text = document.With(wanted).Text;
        Assert.Equal(Canonical(wanted), Canonical(ProjectFile.Parse(text)));
        Assert.Equal(layout == "crlf" ? text.ReplaceLineEndings("\r\n") : text.ReplaceLineEndings("\n"), text);
        Assert.True(layout != "json" || System.Text.Json.Nodes.JsonNode.Parse(text) is not null);
        Assert.Equal(
            Layouts[layout].Contains("# the end", StringComparison.Ordinal),
            text.Contains("# the end", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Only_the_value_changes_and_it_keeps_its_unit()
    {
        var document = ProjectDocument.Empty(UnitSystem.IP).WithText(Block);
        Assert.Equal(
            Block.Replace("36 in #", "60 in #", StringComparison.Ordinal),
            document.With(Changes["raise first"](document.Site)).Text
        );
    }

    [Fact]
    public void Every_key_survives_being_written_afresh()
    {
        var path = Repository.File("tests/Standoff.Tests/Formats/every-key.yaml");
        var document = ProjectDocument.Load(path);
        Assert.Equal(document.Text, document.With(document.Site).Text);
        var fresh = document
            .WithText($"standoff: 1\nunits: {document.Site.Units.ToString().ToLowerInvariant()}\n")
            .With(document.Site);
        Assert.Equal(Members(document.Site), Members(fresh.Site));
    }

    private static Site Edit(Site site, int index, Func<Exhaust, Exhaust> edit) =>
        site with
        {
            Exhausts = [.. site.Exhausts.Select((fan, i) => i == index ? edit(fan) : fan)],
        };

    private static string Canonical(Site site) => ProjectDocument.Empty(site.Units).With(site).Text;

    // By reflection, so that a member which the writer forgets is noticed.
    private static string Members(object value) =>
        value switch
        {
            null => "null",
            double number => number.ToString("G5", System.Globalization.CultureInfo.InvariantCulture),
            string or Enum or bool or int => value.ToString(),
            System.Collections.IEnumerable list => $"[{string.Join(",", list.Cast<object>().Select(Members))}]",
            _ =>
                $"{{{string.Join(",", value.GetType().GetFields(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic | System.Reflection.BindingFlags.Public).Select(field => $"{field.Name}={Members(field.GetValue(value))}"))}}}",
        };
}
