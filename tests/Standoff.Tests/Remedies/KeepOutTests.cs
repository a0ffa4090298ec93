using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Remedies.Maps;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Remedies;

public class KeepOutTests
{
    private const int SamplesOfEachKind = 40;

    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_roof_map_agrees_with_a_check_at_random_cells(int seed)
    {
        const double Height = 1.2;
        var assessment = Check(CrowdedRoof.Text(seed, exhausts: 4, intakes: 1));

        var map = KeepOut.OnRoofs(assessment, new(Height), cells: 70);

        AssertAgrees([map], seed, at => WithOnlyIntake(assessment.Site, Placement.Above(at.X, at.Y, Height)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_wall_maps_agree_with_a_check_at_random_cells(int seed)
    {
        var assessment = Check(CrowdedRoof.Text(seed, exhausts: 8, intakes: 1));

        var mainWalls = KeepOut.OnWalls(assessment, "Main", cells: 120);
        var penthouseWalls = KeepOut.OnWalls(assessment, "Penthouse", cells: 50);

        KeepOutMap[] maps = [.. mainWalls, .. penthouseWalls];
        AssertAgrees(maps, seed, at => WithOnlyIntake(assessment.Site, Placement.At(at.X, at.Y, at.Z)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_map_for_an_exhaust_agrees_with_a_check_at_random_cells(int seed)
    {
        var assessment = Check(CrowdedRoof.Text(seed, exhausts: 1, intakes: 5));
        var exhaust = assessment.Site.Exhausts[0];

        var map = KeepOut.ForOpening(assessment, exhaust.Id, cells: 50);

        AssertAgrees([map], seed, at =>
        {
            var moved = exhaust with { At = Placement.Above(at.X, at.Y, exhaust.At.Height.Metres) };
            return assessment.Site with { Exhausts = [moved] };
        });
    }

    [Fact]
    public void On_an_open_roof_the_zone_is_the_circle_that_the_paper_gives()
    {
        // 600 cells along the 60 m roof are 0.1 m square.
        const double CellArea = 0.01;
        const double OutletRadius = 0.075;
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [30, 20], height: 1}
            intakes:
              - {id: I, at: [2, 2], height: 1}
            """;

        var map = KeepOut.OnRoofs(Check(project), height: new(1), cells: 600);

        var area = map.Count(MapCell.KeepOut) * CellArea;
        var radius = Math.Sqrt(area / Math.PI);
        Assert.Equal(3.588 + OutletRadius, radius, 0.01);
    }

    private static Site WithOnlyIntake(Site site, Placement place) =>
        site with
        {
            Intakes = [new() { Id = "New", At = place }],
        };

    /// <summary>Puts an opening at random cells of each kind, and compares a full check with the map.</summary>
    private static void AssertAgrees(KeepOutMap[] maps, int seed, Func<Point3, Site> siteWithOpeningAt)
    {
        var cells = maps.SelectMany(CellsOf).ToArray();
        new Random(seed).Shuffle(cells);
        Assert.Contains(cells, cell => cell.Kind == MapCell.KeepOut);

        var cellsByKind = cells.Where(cell => cell.Kind != MapCell.None).GroupBy(cell => cell.Kind);
        var samples = cellsByKind.SelectMany(group => group.Take(SamplesOfEachKind));
        foreach (var cell in samples)
        {
            var pairs = Assessment.Of(siteWithOpeningAt(cell.Centre)).Pairs;
            var passes = pairs.All(pair => pair.Verdict == Verdict.Pass);
            var isAllowed = cell.Kind == MapCell.Allowed;
            Assert.True(passes == isAllowed, $"the map says {cell.Kind} at {cell.Centre}");
        }
    }

    private static IEnumerable<Cell> CellsOf(KeepOutMap map)
    {
        for (var row = 0; row < map.Rows; row++)
        {
            for (var column = 0; column < map.Columns; column++)
            {
                yield return new(map[column, row], map.Centre(column, row));
            }
        }
    }

    private readonly record struct Cell(MapCell Kind, Point3 Centre);
}
