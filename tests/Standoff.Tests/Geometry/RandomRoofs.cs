using Standoff.Geometry;

namespace Standoff.Tests.Geometry;

/// <summary>Seeded scenes with every awkward feature. Odd seeds are on a 2 m grid, so that blocks abut, stack and share faces.</summary>
internal sealed class RandomRoofs
{
    private readonly Random random;
    private readonly bool onGrid;

    public RandomRoofs(int seed)
    {
        random = new(seed);
        onGrid = seed % 2 == 1;
        for (var buildings = random.Next(1, 4); buildings > 0; buildings--)
        {
            double x = Pick(0, 24),
                y = Pick(0, 24),
                width = Pick(10, 24),
                depth = Pick(10, 24),
                top = Pick(4, 14);
            Prisms.Add(Block(x, y, width, depth, 0, top));
            for (var units = random.Next(0, 4); units > 0; units--)
            {
                Prisms.Add(
                    Block(
                        x + Pick(-2, width - 2),
                        y + Pick(-2, depth - 2),
                        Pick(2, 10),
                        Pick(2, 10),
                        random.Next(2) * top,
                        top + Pick(2, 6)
                    )
                );
            }
        }
    }

    public List<Prism> Prisms { get; } = [];

    /// <summary>A point in the open, just above a roof or the ground or just off a wall.</summary>
    public Point3 Opening()
    {
        var solids = new BruteForceString(Prisms);
        while (true)
        {
            var prism = Prisms[random.Next(Prisms.Count)];
            var (start, end) = prism.Footprint.Sides[random.Next(prism.Footprint.Sides.Length)];
            var onWall = random.Next(2) == 0;
            var plan =
                start
                + (end - start) * random.NextDouble()
                + (end - start).Right.Unit * (onWall ? 0.01 : Between(-8, 3));
            var roof = prism.Top.HeightAt(plan);
            var point = plan.At(onWall ? Between(0.2, roof) : roof + Between(0.1, 1.2));
            if (
                point.Z > 0
                && new Point3[] { new(1, 1, 1), new(-1, 1, -1), new(1, -1, -1), new(-1, -1, 1), default }.All(nudge =>
                    !solids.IsInside(point + nudge * 0.005)
                )
            )
            {
                return point;
            }
        }
    }

    private Prism Block(double x, double y, double width, double depth, double bottom, double top)
    {
        var large = Math.Min(width, depth) >= 8;
        Footprint footprint = random.Next(large ? 6 : 2) switch
        {
            2 => new([new(0, 0), new(width, 0), new(width, 4), new(4, 4), new(4, depth), new(0, depth)]),
            3 => new(
                Footprint.Rectangle(0, 0, width, depth).Outline,
                [Footprint.Rectangle(2, 2, width - 4, depth - 2).Outline]
            ),
            4 => new(
                Enumerable
                    .Range(0, 7)
                    .Select(i =>
                        new Point2(width / 2, depth / 2) + Point2.Bearing(i * 2 * Math.PI / 7) * Between(3, width * 0.7)
                    )
            ),
            _ => Footprint.Rectangle(0, 0, width, depth),
        };
        var across = Point2.Bearing(onGrid ? Math.PI / 2 : Between(0, 2));
        footprint = footprint.Map(corner => new Point2(x, y) + across * corner.X - across.Right * corner.Y);
        var gradient = random.Next(4) == 0 ? Point2.Bearing(Between(0, 7)) * Between(0.1, 0.5) : default;
        var roof = new RoofPlane(footprint.Outline.MinBy(corner => corner.Dot(gradient)).At(top), gradient);
        return new(
            footprint,
            bottom,
            roof,
            random.Next(3) == 0 ? Pick(0.5, 2.5) : 0,
            random.Next(2) == 0 ? 0.002 : 0.3
        );
    }

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private double Pick(double low, double high) =>
        onGrid ? 2 * Math.Round(Between(low, high) / 2) : Between(low, high);
}
