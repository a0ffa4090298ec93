using Standoff.Formats;
using Standoff.Formats.Project;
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
        var form = new Form(EveryKey.Site, list is null ? null : new(list, id), UnitSystem.SI);
        Assert.Contains(expected, form.Write(EveryKey, form.Fields.Single(field => field.Key == key), text).Text);
    }

    [Theory]
    [InlineData(UnitSystem.SI, "2359.7 L/s", "406.4 mm")]
    [InlineData(UnitSystem.IP, "5000 cfm", "16 in")]
    public void A_bare_number_is_in_the_unit_that_its_field_shows(UnitSystem units, string flow, string size)
    {
        var form = new Form(EveryKey.Site, new("exhausts", "LAB-1"), units);
        foreach (
            var (field, shown) in "flow size"
                .Split(' ')
                .Select(key => form.Fields.Single(field => field.Key == key))
                .Zip([flow, size])
        )
        {
            Assert.Equal(
                (shown, shown),
                (
                    form.Read(field),
                    new Form(
                        form.Write(EveryKey, field, shown.Split(' ')[0]).Site,
                        new("exhausts", "LAB-1"),
                        units
                    ).Read(field)
                )
            );
        }
    }

    [Fact]
    public void A_block_takes_its_openings_along_and_a_moved_opening_loses_its_overrides()
    {
        var (before, main) = (EveryKey.Layout, EveryKey.Site.Blocks[0]);
        var moved = Moves.WithoutStaleOverrides(before.Site, Moves.Shift(before, main, new(0, 0.5)));
        Assert.Equal(
            (0.5, 0),
            (moved.Exhausts.Single(exhaust => exhaust.Id == "L-1").At.Plan.Y, moved.Overrides.Count)
        );
        var shrunk = EveryKey.With(
            ItemEdits.Replace(
                before.Site,
                main,
                main with
                {
                    Footprint = main.Footprint.Map(corner => corner.Y == 0 ? corner with { Y = 2 } : corner),
                }
            )
        );
        Assert.Equal(["L-1 is no longer on Main."], Moves.Consequences(before, shrunk.Layout));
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
        int left
    )
    {
        var form = new Form(EveryKey.Site, new(list, id), UnitSystem.IP);
        Assert.Equal(
            left,
            form.Write(EveryKey, form.Fields.Single(field => field.Key == key), text).Site.Overrides.Count
        );
    }

    [Fact]
    public void Only_weather_is_taken_for_weather()
    {
        Assert.True(
            Standoff.Formats.WeatherFiles.WeatherFile.IsWeather(
                File.ReadAllBytes(Repository.File("examples/synthetic-wind.csv.gz")),
                "w"
            )
        );
        Assert.False(
            Standoff.Formats.WeatherFiles.WeatherFile.IsWeather("Tag,CFM,Fan speed\nEF-1,300,900"u8.ToArray(), "s")
        );
    }

    [Fact]
    public void Whatever_is_typed_in_any_field_is_taken_or_refused_in_words()
    {
        Selection?[] items =
        [
            null,
            .. new SiteValues(default)
                .Lists(EveryKey.Site)[..4]
                .SelectMany(list => list.Items.Select(item => new Selection(list.Key, item.Identity))),
        ];
        foreach (var form in items.Select(item => new Form(EveryKey.Site, item, UnitSystem.IP)))
        {
            Assert.All(
                from field in form.Fields
                from text in new[] { form.Read(field), "", "-1e99", "]: #" }
                select (field, text),
                trial =>
                    Assert.True(
                        Record.Exception(() => form.Write(EveryKey, trial.field, trial.text)) is null or InputException
                    )
            );
        }
    }

    [Theory]
    [InlineData(20.03, 10.02, 20, 10, 1, true)]
    [InlineData(20.03, -0.3, 20, 0, 5, false)]
    [InlineData(20.03, -5, 20, -5, 1, true)]
    [InlineData(20.03, 0.06, 20.03, 0.06, 1, true)]
    public void An_opening_snaps_to_the_grid_or_to_a_wall(
        double x,
        double y,
        double toX,
        double toY,
        double height,
        bool isAboveSurface
    )
    {
        var at = new Snapping(
            ProjectFile.ParseLayout($"standoff: 1\nunits: si\nblocks: [{Projects.Roof}]", "p"),
            0.05,
            isFree: false
        ).Place(new(x, y), null);
        Assert.Equal(
            (toX, toY, height, isAboveSurface),
            (Math.Round(at.Plan.X, 6), Math.Round(at.Plan.Y, 6), Math.Round(at.Height.Metres, 6), at.IsAboveSurface)
        );
    }

    [Theory]
    [InlineData(OutletKind.Capped, false, false)]
    [InlineData(OutletKind.Vertical, true, false)]
    [InlineData(OutletKind.Horizontal, false, true)]
    public void The_quick_check_gives_the_distance_of_the_command(OutletKind outlet, bool isHidden, bool isPointedAway)
    {
        var quick = new QuickCase
        {
            Source = SourceKind.Class4,
            Outlet = outlet,
            IsHidden = isHidden,
            IsPointedAway = isPointedAway,
        };
        var run = Run.Line(
            $"distance --flow 300cfm --diameter 6in --height 1ft --source class4 --json --outlet {outlet}{(isHidden ? " --hidden" : "")}{(isPointedAway ? " --pointed-away" : "")}"
        );
        Assert.Equal(run.Number("required_m"), quick.Judge(UnitSystem.IP).Needs(), 1e-9);
    }
}
