using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Formats.WeatherFiles;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Web.Editing;

namespace Standoff.Tests.Web;

public class EditingTests
{
    private static readonly ProjectDocument EveryKey = ProjectDocument.Load(
        Repository.File("tests/Standoff.Tests/Formats/every-key.yaml")
    );

    [Theory]
    [InlineData("exhausts", "EF-1", "flow", "200", "flow: 200 L/s")]
    [InlineData("exhausts", "EF-1", "size", "300 x 200 mm", "size: [300 mm, 200 mm]")]
    [InlineData("exhausts", "EF-1", "size", "400", "diameter: 400 mm")]
    [InlineData("exhausts", "EF-1", "at.0", "3.048", "at: [10, 30]")]
    [InlineData("exhausts", "EF-1", "source", "boiler", "nox_ppm: missing")]
    [InlineData("exhausts", "B-1", "source", "class3", "flow: missing}")]
    [InlineData("exhausts", "G-1", "outlet", "capped", "outlet: capped, at: [140")]
    [InlineData("exhausts", "EF-9", "source", "toilet", "source: toilet, outlet: missing")]
    [InlineData("exhausts", "LAB-1", "source", "industrial", "source: industrial, emission: 0.1 g/s, limit:")]
    [InlineData("intakes", "AHU-1", "id", "a: b", "exhaust: Road, intake: \"a: b\"")]
    [InlineData("blocks", "Main", "rect.2", "160 ft", "rect: [0, 0, 160, 90]")]
    [InlineData("blocks", "Penthouse", "slope.rises_to", "", "top: 42}")]
    [InlineData(null, null, "title_block.client", "A & B", "client: \"A & B\"")]
    [InlineData(null, null, "basis", "rp1635, imc-401.4", "basis: [rp1635, imc-401.4]")]
    public void A_field_typed_in_si_is_written_into_a_project_in_feet(
        string list,
        string id,
        string key,
        string text,
        string expected
    )
    {
        Selection? item = list is null ? null : new Selection(list, id);
        var form = new Form(EveryKey.Site, item, UnitSystem.SI);

        var edited = form.Write(EveryKey, FieldOf(form, key), text);

        Assert.Contains(expected, edited.Text);
    }

    [Theory]
    [InlineData(UnitSystem.SI, "flow", "2359.7 L/s")]
    [InlineData(UnitSystem.SI, "size", "406.4 mm")]
    [InlineData(UnitSystem.IP, "flow", "5000 cfm")]
    [InlineData(UnitSystem.IP, "size", "16 in")]
    public void A_bare_number_is_in_the_unit_that_its_field_shows(UnitSystem units, string key, string shown)
    {
        var stack = new Selection("exhausts", "LAB-1");
        var form = new Form(EveryKey.Site, stack, units);
        var field = FieldOf(form, key);
        var bareNumber = shown.Split(' ')[0];

        var shownBefore = form.Read(field);
        var edited = form.Write(EveryKey, field, bareNumber);
        var shownAfter = new Form(edited.Site, stack, units).Read(field);

        Assert.Equal(shown, shownBefore);
        Assert.Equal(shown, shownAfter);
    }

    [Fact]
    public void A_block_takes_its_openings_along_and_a_moved_opening_loses_its_overrides()
    {
        var main = EveryKey.Site.Blocks[0];

        var shifted = Moves.Shift(EveryKey.Layout, main, new Point2(0, 0.5));
        var moved = Moves.WithoutStaleOverrides(EveryKey.Site, shifted);

        var louver = moved.Exhausts.Single(exhaust => exhaust.Id == "L-1");
        Assert.Equal(0.5, louver.At.Plan.Y);
        Assert.Empty(moved.Overrides);
    }

    [Fact]
    public void An_opening_that_a_reshaped_block_leaves_behind_is_reported()
    {
        var main = EveryKey.Site.Blocks[0];
        var narrower = main.Footprint.Map(corner => corner.Y == 0 ? corner with { Y = 2 } : corner);
        var reshaped = EveryKey.With(ItemEdits.Replace(EveryKey.Site, main, main with { Footprint = narrower }));

        var consequences = Moves.Consequences(EveryKey.Layout, reshaped.Layout);

        Assert.Equal(["L-1 is no longer on Main."], consequences);
    }

    [Theory]
    [InlineData("exhausts", "L-1", "at.0", "44", 1)]
    [InlineData("areas", "Road", "elevation", "1", 1)]
    [InlineData("exhausts", "L-1", "flow", "3000", 2)]
    public void A_move_typed_into_a_field_removes_the_overrides_that_it_outdates(
        string list,
        string id,
        string key,
        string text,
        int overridesLeft
    )
    {
        var form = new Form(EveryKey.Site, new Selection(list, id), UnitSystem.IP);

        var edited = form.Write(EveryKey, FieldOf(form, key), text);

        Assert.Equal(overridesLeft, edited.Site.Overrides.Count);
    }

    [Fact]
    public void Only_weather_is_taken_for_weather()
    {
        var weather = File.ReadAllBytes(Repository.File("examples/synthetic-wind.csv.gz"));
        var schedule = "Tag,CFM,Fan speed\nEF-1,300,900"u8.ToArray();

        Assert.True(WeatherFile.IsWeather(weather, "w"));
        Assert.False(WeatherFile.IsWeather(schedule, "s"));
    }

    [Fact]
    public void Whatever_is_typed_in_any_field_is_taken_or_refused_in_words()
    {
        var site = EveryKey.Site;
        Selection? project = null;
        Selection?[] selections =
        [
            project,
            .. site.Blocks.Select(Selection.Of),
            .. site.Exhausts.Select(Selection.Of),
            .. site.Areas.Select(Selection.Of),
            .. site.Intakes.Select(Selection.Of),
        ];

        foreach (var selection in selections)
        {
            var form = new Form(site, selection, UnitSystem.IP);
            Assert.All(form.Fields, field => AssertTakesOrRefusesAnyText(form, field));
        }
    }

    [Theory]
    [InlineData(20.03, 10.02, 20, 10, 1, true)]
    [InlineData(20.03, -0.3, 20, 0, 5, false)]
    [InlineData(20.03, -5, 20, -5, 1, true)]
    [InlineData(20.03, 0.06, 20.03, 0.06, 1, true)]
    public void An_opening_snaps_to_the_grid_or_to_a_wall(
        double pointerX,
        double pointerY,
        double expectedX,
        double expectedY,
        double expectedHeight,
        bool isAboveSurface
    )
    {
        var layout = ProjectFile.ParseLayout($"standoff: 1\nunits: si\nblocks: [{Projects.Roof}]", "p");
        var snapping = new Snapping(layout, metresPerPixel: 0.05, isOff: false);

        var at = snapping.Place(new Point2(pointerX, pointerY), current: null);

        Assert.Equal(expectedX, Math.Round(at.Plan.X, 6));
        Assert.Equal(expectedY, Math.Round(at.Plan.Y, 6));
        Assert.Equal(expectedHeight, Math.Round(at.Height.Metres, 6));
        Assert.Equal(isAboveSurface, at.IsAboveSurface);
    }

    [Theory]
    [InlineData(OutletKind.Capped, false, false, "--outlet Capped")]
    [InlineData(OutletKind.Vertical, true, false, "--outlet Vertical --hidden")]
    [InlineData(OutletKind.Horizontal, false, true, "--outlet Horizontal --pointed-away")]
    public void The_quick_check_gives_the_distance_of_the_command(
        OutletKind outlet,
        bool isHidden,
        bool isPointedAway,
        string flags
    )
    {
        var command = Run.Line($"distance --flow 300cfm --diameter 6in --height 1ft --source class4 --json {flags}");
        var quick = new QuickCase
        {
            Source = SourceKind.Class4,
            Outlet = outlet,
            IsHidden = isHidden,
            IsPointedAway = isPointedAway,
        };

        var pair = quick.Judge(UnitSystem.IP);

        Assert.Equal(command.Number("required_m"), pair.Needs(), 1e-9);
    }

    private static Field FieldOf(Form form, string key) => form.Fields.Single(field => field.Key == key);

    private static void AssertTakesOrRefusesAnyText(Form form, Field field)
    {
        string[] texts = [form.Read(field), "", "-1e99", "]: #"];
        foreach (var text in texts)
        {
            var error = Record.Exception(() => form.Write(EveryKey, field, text));

            Assert.True(error is null or InputException, $"'{text}' gave {error}");
        }
    }
}
