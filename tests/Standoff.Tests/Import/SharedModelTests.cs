using System.Globalization;
using System.Text.Json.Nodes;
using Standoff.Checks;
using Standoff.Formats.Ifc;
using Standoff.Formats.Import;
using Standoff.Geometry;
using Standoff.Reports;
using Standoff.Sites;

namespace Standoff.Tests.Import;

public class SharedModelTests
{
    private static JsonNode Facts => JsonNode.Parse(File.ReadAllText(Repository.SharedData("facts.json")));

    [Theory]
    [InlineData("11_Jay_St.xml", 0.31)]
    [InlineData("Urban_House_MEP.xml", 0.002)]
    [InlineData("seb.xml", 0.002)]
    [InlineData("tas_8-a.xml", 0.002)]
    [InlineData("ZNETH.xml", 1.82)] // Its box takes in a basement, whose roof is 0.15 m above grade.
    public void A_gbxml_model_has_its_roofs_heights_and_lies_within_its_envelope(string name, double shortfall)
    {
        using var scratch = new Scratch();
        var facts = Facts["gbxml"][name];
        var json = Run.Of(
            "import",
            Repository.SharedData($"gbxml/{name}"),
            "-o",
            scratch.Path("p.yaml"),
            "--windows",
            "--json"
        ).Json;
        var site = Standoff.Formats.Project.ProjectFile.Load(scratch.Path("p.yaml"));
        Assert.Equal((double)facts["bbox_m"]["max"][2], (double)json["max_top_m"], 0.002);
        for (var axis = 0; axis < 2; axis++)
        {
            Assert.InRange((double)json["bounds_m"][axis] - (double)facts["bbox_m"]["min"][axis], -0.002, shortfall);
            Assert.InRange(
                (double)facts["bbox_m"]["max"][axis] - (double)json["bounds_m"][axis + 2],
                -0.002,
                shortfall
            );
        }

        // ZNETH has two slopes of a few square feet between these levels.
        Assert.All(
            facts["roof_top_elevations_m"]
                .AsArray()
                .Select(top => (double)top)
                .Where(top => top is > 0.3 and not (6.453 or 6.555)),
            top =>
                Assert.Contains(site.Blocks, block =>
                    Math.Abs((block.Slope?.RisesTo ?? block.Top).Metres - top) < 0.002
                )
        );
        Assert.Equal((360 - ((double?)facts["CADModelAzimuth"] ?? 0)) % 360, site.North.Degrees, 1e-6);
        Assert.All(site.Intakes, intake => Assert.Equal(OpeningKeys.None, intake.Missing));
        Assert.NotEmpty(Report.Write(Assessment.Of(site), ReportFormat.Pdf));
    }

    [Fact]
    public void Every_wall_slab_fan_and_terminal_has_the_extent_that_web_ifc_finds()
    {
        var rows = File.ReadAllLines(Repository.File("tests/Standoff.Tests/Import/web-ifc-extents.csv"))
            .Skip(2)
            .Select(line => line.Split(','))
            .ToList();
        Assert.True(rows.Count > 100);
        foreach (var file in rows.GroupBy(row => row[0]))
        {
            var model = new StepFile(File.ReadAllBytes(Repository.SharedData($"ifc/{file.Key}")), file.Key);
            var (units, facts) = (ModelUnits.Of(model.All("IFCPROJECT").Single()), Facts["ifc"][file.Key]);
            Assert.Equal(((string)facts["schema"], (double)facts["metres_per_unit"]), (model.Schema, units.Length));
            Assert.All(facts["counts"].AsObject().Where(count => !count.Key.EndsWith('*')), count =>
                Assert.Equal((int)count.Value, model.IdsOf(count.Key.ToUpperInvariant()).Count())
            );
            Assert.All(file, row =>
            {
                var (min, max) = Box.Around(
                    Bodies
                        .Of(model[long.Parse(row[1], CultureInfo.InvariantCulture)], units)
                        .SelectMany(face => face.Outline)
                );
                Assert.All(new[] { min.X, min.Y, min.Z, max.X, max.Y, max.Z }.Zip(row[2..]), value =>
                    Assert.Equal(double.Parse(value.Second, CultureInfo.InvariantCulture), value.First, 0.005)
                );
            });
        }
    }

    [Fact]
    public void The_duplex_models_combine_with_two_fans_standing_on_the_roof()
    {
        var import = ProjectImport.Of([
            Repository.SharedData("ifc/Duplex_Electrical.ifc"),
            Repository.SharedData("ifc/Duplex_Architecture.ifc"),
        ]);
        var layout = import.Document.Layout;
        Assert.Equal("0 -17.8 8.8 0 0 6.457", layout.Site.Boxes());
        Assert.Equal(2, layout.Unfinished.Length);

        // Each is 0.3 m tall. Its flow is a bare number in the file, so it is not taken.
        Assert.All(layout.Unfinished, fan =>
            Assert.Equal(
                (0.3, true, OpeningKeys.Source | OpeningKeys.Flow),
                (Math.Round(fan.HeightAboveSurface, 3), fan.Roof is not null, fan.Item.Missing)
            )
        );
        Assert.Equal(2, import.Skipped.Count(item => item.Item.Contains("Pump", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_pitched_house_has_two_slopes_within_its_walls_and_its_north()
    {
        var site = ProjectImport.Of([Repository.SharedData("ifc/AC20-FZK-Haus.ifc")]).Document.Site;
        Assert.Equal("0 0 12 5 0 3.431; 0 5 12 10 0 3.431", site.Boxes());
        Assert.Equal(
            (6.318, 50),
            (site.Blocks.Max(block => block.Slope.RisesTo.Metres), Math.Round(site.North.Degrees, 2))
        );
    }

    [Fact]
    public void In_the_millimetre_model_only_what_is_outdoors_is_taken()
    {
        var import = ProjectImport.Of([Repository.SharedData("ifc/AHUheating_with_Space.ifc")]);
        var site = import.Document.Site;
        Assert.Equal("-5.907 -6.526 -1.927 -0.959 0 3.209", site.Boxes());
        Assert.Equal(
            0.70792,
            site.Exhausts.Single(exhaust => exhaust.Id == "Fan 905695").Flow.Value.CubicMetresPerSecond,
            1e-9
        );
        Assert.Equal(
            ["Terminal 905688", "Terminal 905693"],
            import
                .Skipped.Where(item => item.Cause.Contains("indoors", StringComparison.Ordinal))
                .Select(item => item.Item)
                .Order()
        );
    }

    [Theory]
    [InlineData("nrel_stm_footprints.geojson")]
    [InlineData("osm_new_york.geojson")]
    public void A_map_gives_a_block_for_each_footprint_with_a_height(string name)
    {
        var (import, facts) = (ProjectImport.Of([Repository.SharedData($"geojson/{name}")]), Facts["geojson"][name]);
        List<double> tops = [.. import.Document.Site.Blocks.Select(block => block.Top.Metres)];
        Assert.Equal(
            ((int)facts["with_height"], (int)facts["features"]),
            (tops.Count, tops.Count + import.Skipped.Count)
        );
        Assert.Equal(
            ((double)facts["height_range_as_written"][0], (double)facts["height_range_as_written"][1]),
            (tops.Min(), tops.Max())
        );
    }

    [Fact]
    public void A_cobie_workbook_gives_its_two_fans_and_nothing_from_its_pick_lists() =>
        Assert.Equal(
            ["Exhaust Fan-1", "Exhaust Fan-2"],
            ProjectImport
                .Of([Repository.SharedData("schedules/Duplex-Design-COBie.xlsx")])
                .Document.Site.Openings.Select(opening => opening.Id)
        );
}
