using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>The face of a block that an opening is on or beside.</summary>
internal readonly record struct Wall(PlacedBlock Mass, Point2 Normal, double Distance);

/// <summary>Where a straight line passes through a block, as fractions of its length.</summary>
internal readonly record struct Obstruction(PlacedBlock Mass, bool IsParapet, double Enter, double Leave)
{
    public double Parapet => IsParapet ? Mass.Prism.Parapet : 0;

    public string Name => IsParapet ? $"the parapet of {Mass.Block.Id}" : Mass.Block.Id;
}

/// <summary>A site's blocks, and the questions that placing and checking openings ask of them.</summary>
internal sealed class Massing
{
    private readonly PlacedBlock[] solids;
    private readonly PlacedBlock[] screens;
    private readonly Scene screenScene;
    private readonly BoxTree<PlacedBlock> plan;

    public Massing(IEnumerable<Block> blocks)
    {
        All = [.. blocks.Select(block => new PlacedBlock(block, block.ToPrism()))];
        solids = [.. All.Where(mass => mass.Block.Kind != BlockKind.Screen)];
        screens = [.. All.Where(mass => mass.Block.Kind == BlockKind.Screen)];
        Scene = new([.. solids.Select(mass => mass.Prism)]);
        screenScene = new([.. screens.Select(mass => mass.Prism)]);
        plan = new(All, mass => Box.Around(mass.Prism.Footprint.Outline.Select(corner => corner.At(0))));
    }

    public IReadOnlyList<PlacedBlock> All { get; }

    /// <summary>The solid blocks: air passes through screens, so strings do too.</summary>
    public Scene Scene { get; }

    /// <summary>Every block, screens too, that a line crosses as seen from above, from where it first enters to where it last leaves.</summary>
    public List<Obstruction> InPlan(Point2 start, Point2 end)
    {
        var found = new List<Obstruction>();
        foreach (var mass in plan.Along(start.At(0), end.At(0)))
        {
            if (mass.Prism.Footprint.Crossing(start, end) is { Length: >= 0 } crossing)
            {
                found.Add(new(mass, IsParapet: false, crossing.From, crossing.To));
            }
        }

        return found;
    }

    /// <summary>The blocks, screens too, whose bounds come within <paramref name="margin"/> of a position.</summary>
    public List<PlacedBlock> Near(Point2 point, double margin) => [.. plan.Near(point.At(0), margin)];

    /// <summary>The highest solid top at a position and not above <paramref name="ceiling"/>; with no mass, the ground.</summary>
    public (double Height, PlacedBlock? Mass) Surface(Point2 point, double ceiling = double.PositiveInfinity)
    {
        (double Height, PlacedBlock? Mass) surface = (0, null);
        foreach (var mass in plan.Near(point.At(0), 0))
        {
            var height = mass.Prism.Top.HeightAt(point);
            if (
                mass.Block.Kind != BlockKind.Screen
                && height > surface.Height
                && height <= ceiling
                && mass.Prism.Footprint.Contains(point)
            )
            {
                surface = (height, mass);
            }
        }

        return surface;
    }

    /// <summary>The nearest exposed wall that the point is on, or in front of by at most <paramref name="reach"/>.</summary>
    public Wall? WallAt(Point3 point, double reach)
    {
        Wall? nearest = null;
        foreach (var mass in plan.Near(point.Plan.At(0), reach))
        {
            var prism = mass.Prism;
            var (distance, normal) = prism.Footprint.NearestSide(point.Plan);
            if (
                mass.Block.Kind != BlockKind.Screen
                && distance <= (nearest?.Distance ?? reach)
                && point.Z >= prism.Base
                && point.Z < prism.Top.HeightAt(point.Plan) + prism.Parapet - 1e-6
                && (distance < 0.0015 || !prism.Footprint.Contains(point.Plan))
                && Holding(point + normal.At(0) * 0.01) is null
            )
            {
                nearest = new(mass, normal, distance);
            }
        }

        return nearest;
    }

    /// <summary>A solid block that the point is inside.</summary>
    public PlacedBlock? Holding(Point3 point)
    {
        var found = new List<Crossing>();
        Scene.Crossings(point, point, found);
        return found.Count == 0 ? null : solids[found[0].Prism];
    }

    /// <summary>A screen that the path passes through.</summary>
    public Block? ScreenOn(Point3[] path)
    {
        var found = new List<Crossing>();
        for (var i = 1; i < path.Length; i++)
        {
            screenScene.Crossings(path[i - 1], path[i], found);
        }

        return found.Count == 0 ? null : screens[found[0].Prism].Block;
    }

    /// <summary>Every block, screens too, that cuts a straight line.</summary>
    public List<Obstruction> Between(Point3 start, Point3 end)
    {
        var found = new List<Crossing>();
        Scene.Crossings(start, end, found);
        var solidCount = found.Count;
        screenScene.Crossings(start, end, found);
        var obstructions = new List<Obstruction>(found.Count);
        for (var i = 0; i < found.Count; i++)
        {
            obstructions.Add(
                new(
                    (i < solidCount ? solids : screens)[found[i].Prism],
                    found[i].IsParapet,
                    found[i].Enter,
                    found[i].Leave
                )
            );
        }

        return obstructions;
    }
}
