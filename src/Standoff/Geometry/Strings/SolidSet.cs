using System.Runtime.InteropServices;

namespace Standoff.Geometry.Strings;

/// <summary>The solids that one search has taken in. They are indexed only if a block has many corners.</summary>
internal sealed class SolidSet
{
    private readonly List<ConvexSolid> all = [];
    private List<ConvexSolid>? found;
    private BoxTree<ConvexSolid>? tree;

    public ReadOnlySpan<ConvexSolid> All => CollectionsMarshal.AsSpan(all);

    /// <summary>Whether any of the blocks has many corners.</summary>
    public bool HasCurves => tree is not null;

    public void Add(Obstacle obstacle)
    {
        all.AddRange(obstacle.Parts);
        if (HasCurves || obstacle.Prism.HasManyCorners)
        {
            tree = new(all, solid => solid.Bounds);
        }
    }

    /// <summary>At least those within the margin of the segment. The result is good until the next call.</summary>
    public ReadOnlySpan<ConvexSolid> Along(Point3 start, Point3 end, double margin = 0)
    {
        if (tree is null)
        {
            return All;
        }

        found ??= [];
        found.Clear();
        foreach (var solid in tree.Along(start, end, margin))
        {
            found.Add(solid);
        }

        return CollectionsMarshal.AsSpan(found);
    }

    public bool Blocks(Point3 start, Point3 end) => FirstBlocking(start, end) is not null;

    public ConvexSolid? FirstBlocking(Point3 start, Point3 end)
    {
        if (tree is not null)
        {
            return FirstBlocking(tree, start, end);
        }

        foreach (var solid in all)
        {
            if (solid.Cuts(start, end, out _, out _))
            {
                return solid;
            }
        }

        return null;
    }

    private static ConvexSolid? FirstBlocking(BoxTree<ConvexSolid> solids, Point3 start, Point3 end)
    {
        foreach (var solid in solids.Along(start, end))
        {
            if (solid.Cuts(start, end, out _, out _))
            {
                return solid;
            }
        }

        return null;
    }
}
