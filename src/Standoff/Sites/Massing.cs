using Standoff.Geometry;

namespace Standoff.Sites;

/// <summary>The face of a block that an opening is on or beside.</summary>
internal readonly record struct Wall(PlacedBlock Block, Point2 Normal, double Distance);

/// <summary>Where a straight line passes through a block, as fractions of its length.</summary>
internal readonly record struct Obstruction(PlacedBlock Block, bool IsParapet, double Enter, double Leave)
{
    public double Parapet => IsParapet ? Block.Prism.Parapet : 0;

    public string Name => IsParapet ? $"the parapet of {Block.Item.Id}" : Block.Item.Id;
}

/// <summary>A surface on which something can stand.</summary>
/// <param name="Height">Above grade.</param>
/// <param name="Block">The block whose top it is; null for the ground.</param>
internal readonly record struct TopSurface(double Height, PlacedBlock? Block)
{
    public static TopSurface Ground => new(0, null);
}

/// <summary>A site's blocks, and the questions that placing and checking openings ask of them.</summary>
internal sealed class Massing
{
    /// <summary>A point must be this far below a wall's top to be on the wall, in metres.</summary>
    private const double BelowTop = 1e-6;

    /// <summary>A point this little inside a block is still on its wall.</summary>
    private const double InsideTolerance = 0.0015;

    /// <summary>A wall is exposed if there is open air this far out from the point.</summary>
    private const double OutsideWall = 0.01;

    private readonly PlacedBlock[] solids;
    private readonly PlacedBlock[] screens;
    private readonly Scene screenScene;
    private readonly BoxTree<PlacedBlock> plan;

    public Massing(IEnumerable<Block> blocks)
    {
        All = [.. blocks.Select(block => new PlacedBlock(block, block.ToPrism()))];
        solids = [.. All.Where(block => block.IsSolid)];
        screens = [.. All.Where(block => !block.IsSolid)];
        Scene = new([.. solids.Select(block => block.Prism)]);
        screenScene = new([.. screens.Select(block => block.Prism)]);
        plan = new(All, block => block.PlanBounds);
    }

    public IReadOnlyList<PlacedBlock> All { get; }

    /// <summary>The solid blocks: air passes through screens, so strings do too.</summary>
    public Scene Scene { get; }

    /// <summary>
    /// Every block, screens too, that a line crosses as seen from above, from where it first enters to where it last
    /// leaves.
    /// </summary>
    public List<Obstruction> InPlan(Point2 start, Point2 end)
    {
        var found = new List<Obstruction>();
        foreach (var block in plan.Along(start.At(0), end.At(0)))
        {
            var crossing = block.Prism.Footprint.Crossing(start, end);
            if (crossing.Length >= 0)
            {
                found.Add(new(block, IsParapet: false, crossing.From, crossing.To));
            }
        }

        return found;
    }

    /// <summary>The blocks, screens too, whose bounds come within <paramref name="margin"/> of a position.</summary>
    public List<PlacedBlock> Near(Point2 point, double margin) => [.. plan.Near(point.At(0), margin)];

    /// <summary>
    /// The highest solid top at a position and not above <paramref name="ceiling"/>; with none, the ground.
    /// </summary>
    public TopSurface Surface(Point2 point, double ceiling = double.PositiveInfinity)
    {
        var highest = TopSurface.Ground;
        foreach (var block in plan.Near(point.At(0), 0))
        {
            var height = block.Prism.Top.HeightAt(point);
            var isHigher = height > highest.Height && height <= ceiling;
            if (block.IsSolid && isHigher && block.Prism.Footprint.Contains(point))
            {
                highest = new TopSurface(height, block);
            }
        }

        return highest;
    }

    /// <summary>
    /// The nearest exposed wall that the point is on, or in front of by at most <paramref name="reach"/>.
    /// </summary>
    public Wall? WallAt(Point3 point, double reach)
    {
        Wall? nearest = null;
        foreach (var block in plan.Near(point.Plan.At(0), reach))
        {
            var (distance, normal) = block.Prism.Footprint.NearestSide(point.Plan);
            var wall = new Wall(block, normal, distance);
            var isNearer = distance <= (nearest?.Distance ?? reach);
            if (block.IsSolid && isNearer && IsInFrontOf(wall, point) && IsExposedAt(wall, point))
            {
                nearest = wall;
            }
        }

        return nearest;
    }

    /// <summary>No block within <paramref name="margin"/> of a line in plan is higher than this.</summary>
    public double HighestNear(Point2 start, Point2 end, double margin)
    {
        var highest = 0.0;
        foreach (var block in plan.Along(start.At(0), end.At(0), margin))
        {
            highest = Math.Max(highest, block.ParapetTop);
        }

        return highest;
    }

    /// <summary>A solid block that the point is inside.</summary>
    public PlacedBlock? SolidContaining(Point3 point)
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

        return found.Count == 0 ? null : screens[found[0].Prism].Item;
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
            var crossing = found[i];
            var blocks = i < solidCount ? solids : screens;
            obstructions.Add(new(blocks[crossing.Prism], crossing.IsParapet, crossing.Enter, crossing.Leave));
        }

        return obstructions;
    }

    private static bool IsInFrontOf(Wall wall, Point3 point)
    {
        var prism = wall.Block.Prism;
        var top = prism.Top.HeightAt(point.Plan) + prism.Parapet;
        var isWithinHeight = point.Z >= prism.Base && point.Z < top - BelowTop;
        return isWithinHeight && (wall.Distance < InsideTolerance || !prism.Footprint.Contains(point.Plan));
    }

    private bool IsExposedAt(Wall wall, Point3 point) =>
        SolidContaining(point + wall.Normal.At(0) * OutsideWall) is null;
}
