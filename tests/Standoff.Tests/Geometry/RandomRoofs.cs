using Standoff.Geometry;

namespace Standoff.Tests.Geometry;

/// <summary>
/// Seeded scenes with every awkward feature. Odd seeds are on a 2 m grid, so that blocks abut, stack and share faces.
/// </summary>
/// <remarks>Some seeds are chosen for the scenes they give, so the order of the random draws must not change.</remarks>
internal sealed class RandomRoofs
{
    private const double GridSpacing = 2;

    /// <summary>A block narrower than this is always a rectangle.</summary>
    private const double LeastSizeForShapes = 8;

    /// <summary>An opening must stay in the open when it is moved this far along each of the nudges.</summary>
    private const double NudgeSize = 0.005;

    private static readonly Point3[] Nudges = [new(1, 1, 1), new(-1, 1, -1), new(1, -1, -1), new(-1, -1, 1), default];

    private readonly Random random;
    private readonly bool onGrid;

    public RandomRoofs(int seed)
    {
        random = new(seed);
        onGrid = seed % 2 == 1;
        var buildings = random.Next(1, 4);
        for (var i = 0; i < buildings; i++)
        {
            AddBuilding();
        }
    }

    public List<Prism> Prisms { get; } = [];

    /// <summary>A point in the open, just above a roof or the ground or just off a wall.</summary>
    public Point3 Opening()
    {
        var solids = new BruteForceString(Prisms);
        while (true)
        {
            var point = PointNearSide();
            var isInOpen = Nudges.All(nudge => !solids.IsInside(point + nudge * NudgeSize));
            if (point.Z > 0 && isInOpen)
            {
                return point;
            }
        }
    }

    private Point3 PointNearSide()
    {
        var prism = Prisms[random.Next(Prisms.Count)];
        var (start, end) = prism.Footprint.Sides[random.Next(prism.Footprint.Sides.Length)];
        var isOnWall = OneIn(2);
        var onSide = start + (end - start) * random.NextDouble();
        var outward = isOnWall ? 0.01 : Between(-8, 3);
        var plan = onSide + (end - start).Right.Unit * outward;
        var roof = prism.Top.HeightAt(plan);
        var height = isOnWall ? Between(0.2, roof) : roof + Between(0.1, 1.2);
        return plan.At(height);
    }

    /// <summary>A main block, and up to three units that stand on it, overhang it or run through it.</summary>
    private void AddBuilding()
    {
        var corner = new Point2(Snapped(0, 24), Snapped(0, 24));
        var width = Snapped(10, 24);
        var depth = Snapped(10, 24);
        var top = Snapped(4, 14);
        Prisms.Add(Block(corner, width, depth, bottom: 0, top));

        var units = random.Next(0, 4);
        for (var i = 0; i < units; i++)
        {
            var unitCorner = corner + new Point2(Snapped(-2, width - 2), Snapped(-2, depth - 2));
            var unitWidth = Snapped(2, 10);
            var unitDepth = Snapped(2, 10);
            var unitBottom = OneIn(2) ? 0 : top;
            var unitTop = top + Snapped(2, 6);
            Prisms.Add(Block(unitCorner, unitWidth, unitDepth, unitBottom, unitTop));
        }
    }

    private Prism Block(Point2 origin, double width, double depth, double bottom, double top)
    {
        var shape = Shape(width, depth);
        var across = Point2.Bearing(onGrid ? Math.PI / 2 : Between(0, 2));
        var footprint = shape.Map(corner => origin + across * corner.X - across.Right * corner.Y);

        var gradient = OneIn(4) ? Point2.Bearing(Between(0, 7)) * Between(0.1, 0.5) : default;
        var lowestCorner = footprint.Outline.MinBy(corner => corner.Dot(gradient));
        var roof = new RoofPlane(lowestCorner.At(top), gradient);

        var parapet = OneIn(3) ? Snapped(0.5, 2.5) : 0;
        var parapetThickness = OneIn(2) ? 0.002 : 0.3;
        return new(footprint, bottom, roof, parapet, parapetThickness);
    }

    private Footprint Shape(double width, double depth)
    {
        var choices = Math.Min(width, depth) >= LeastSizeForShapes ? 6 : 2;
        return random.Next(choices) switch
        {
            2 => LShape(width, depth),
            3 => WithCourtyard(width, depth),
            4 => JaggedHeptagon(width, depth),
            _ => Footprint.Rectangle(0, 0, width, depth),
        };
    }

    private static Footprint LShape(double width, double depth) =>
        new([new(0, 0), new(width, 0), new(width, 4), new(4, 4), new(4, depth), new(0, depth)]);

    private static Footprint WithCourtyard(double width, double depth)
    {
        var outer = Footprint.Rectangle(0, 0, width, depth);
        var courtyard = Footprint.Rectangle(2, 2, width - 4, depth - 2);
        return new(outer.Outline, [courtyard.Outline]);
    }

    private Footprint JaggedHeptagon(double width, double depth)
    {
        var centre = new Point2(width / 2, depth / 2);
        var corners = new Point2[7];
        for (var i = 0; i < corners.Length; i++)
        {
            var direction = Point2.Bearing(i * 2 * Math.PI / corners.Length);
            corners[i] = centre + direction * Between(3, width * 0.7);
        }

        return new(corners);
    }

    private bool OneIn(int chances) => random.Next(chances) == 0;

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private double Snapped(double low, double high)
    {
        var value = Between(low, high);
        return onGrid ? GridSpacing * Math.Round(value / GridSpacing) : value;
    }
}
