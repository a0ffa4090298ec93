using Standoff.Geometry;

namespace Standoff.Tests.Geometry;

public class PatchDistanceTests
{
    private readonly Random random = new(7);

    [Fact]
    public void The_nearest_points_of_two_shapes_match_a_search_over_samples()
    {
        for (var i = 0; i < 300; i++)
        {
            var first = RandomPatch();
            var second = RandomPatch();
            var sampled = Enumerable.Range(0, 20).Min(_ => DistanceFromRandomStart(first, second));

            var (onFirst, onSecond) = PatchDistance.Between(first, second);

            Assert.InRange((onSecond - onFirst).Length, sampled - 0.02, sampled + 1e-5);
            Assert.Equal(0, DistanceTo(first, onFirst) + DistanceTo(second, onSecond), 1e-6);
        }
    }

    private static double DistanceTo(Patch patch, Point3 point) => (patch.Nearest(point) - point).Length;

    /// <summary>Projecting back and forth between two convex shapes closes in on their nearest points.</summary>
    private double DistanceFromRandomStart(Patch first, Patch second)
    {
        var point = RandomVector() * 9;
        for (var round = 0; round < 300; round++)
        {
            point = first.Nearest(second.Nearest(point));
        }

        return DistanceTo(second, point);
    }

    private Patch RandomPatch()
    {
        var centre = RandomVector() * 8;
        var axis = RandomVector().Unit;
        if (random.Next(2) == 0)
        {
            return new RoundPatch(centre, axis, radius: 1.5, halfDepth: random.Next(2));
        }

        var (across, rising) = axis.Perpendiculars();
        return Patch.Rectangle(centre, across * 2, rising);
    }

    private Point3 RandomVector() =>
        new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
}
