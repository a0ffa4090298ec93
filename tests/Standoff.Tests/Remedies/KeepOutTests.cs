using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Remedies.Maps;
using Standoff.Sites;

namespace Standoff.Tests.Remedies;

public class KeepOutTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5, 6];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_roof_map_agrees_with_a_check_at_random_cells(int seed)
    {
        var site = Projects.Check(CrowdedRoof.Text(seed, 4, 1));
        AssertAgrees([KeepOut.OnRoofs(site, new(1.2), 70)], seed, at =>
            site.Site with
            {
                Intakes = [new() { Id = "New", At = Placement.Above(at.X, at.Y, 1.2) }],
            }
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_wall_maps_agree_with_a_check_at_random_cells(int seed)
    {
        var site = Projects.Check(CrowdedRoof.Text(seed, 8, 1));
        AssertAgrees([.. KeepOut.OnWalls(site, "Main", 120), .. KeepOut.OnWalls(site, "Penthouse", 50)], seed, at =>
            site.Site with
            {
                Intakes = [new() { Id = "New", At = Placement.At(at.X, at.Y, at.Z) }],
            }
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_map_for_an_exhaust_agrees_with_a_check_at_random_cells(int seed)
    {
        var site = Projects.Check(CrowdedRoof.Text(seed, 1, 5));
        var outlet = site.Site.Exhausts[0];
        AssertAgrees([KeepOut.ForOpening(site, outlet.Id, 50)], seed, at =>
            site.Site with
            {
                Exhausts = [outlet with { At = Placement.Above(at.X, at.Y, outlet.At.Height.Metres) }],
            }
        );
    }

    [Fact]
    public void On_an_open_roof_the_zone_is_the_circle_that_the_paper_gives()
    {
        var map = KeepOut.OnRoofs(
            Projects.Check(
                Projects.Text(Projects.Roof, $"{Projects.Toilet}, at: [30, 20], height: 1", "at: [2, 2], height: 1")
            ),
            new(1),
            600
        );
        Assert.Equal(3.588 + 0.075, Math.Sqrt(map.Count(MapCell.KeepOut) * 0.01 / Math.PI), 0.01);
    }

    private static void AssertAgrees(KeepOutMap[] maps, int seed, Func<Point3, Site> siteWith)
    {
        var cells = maps.SelectMany(map =>
                Enumerable
                    .Range(0, map.Columns * map.Rows)
                    .Select(i =>
                        (Kind: map[i % map.Columns, i / map.Columns], At: map.Centre(i % map.Columns, i / map.Columns))
                    )
            )
            .ToArray();
        new Random(seed).Shuffle(cells);
        Assert.Contains(cells, cell => cell.Kind == MapCell.KeepOut);
        foreach (
            var (kind, at) in cells
                .Where(cell => cell.Kind != MapCell.None)
                .GroupBy(cell => cell.Kind)
                .SelectMany(group => group.Take(40))
        )
        {
            var passes = Assessment.Of(siteWith(at)).Pairs.All(pair => pair.Verdict == Verdict.Pass);
            Assert.True(passes == (kind == MapCell.Allowed), $"the map says {kind} at {at}");
        }
    }
}
