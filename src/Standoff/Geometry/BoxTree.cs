namespace Standoff.Geometry;

/// <summary>A bounding-volume tree, so that a query costs the same on a large campus as on a small one.</summary>
internal sealed class BoxTree<T>
{
    // In depth-first order, so that a node's descendants follow it.
    private readonly Node[] nodes;

    public BoxTree(IEnumerable<T> items, Func<T, Box> bounds)
    {
        var leaves = items.Select(item => new Leaf(bounds(item), item)).ToArray();
        nodes = new Node[NodeCount(leaves.Length)];
        if (leaves.Length > 0)
        {
            Build(leaves, 0);
        }
    }

    /// <summary>The items whose boxes come within <paramref name="margin"/> of the segment.</summary>
    public Query Along(Point3 start, Point3 end, double margin = 0) => new(this, start, end, margin);

    public Query Near(Point3 point, double margin) => new(this, point, point, margin);

    private static int NodeCount(int leafCount) => Math.Max(0, 2 * leafCount - 1);

    private void Build(Span<Leaf> leaves, int index)
    {
        var bounds = leaves[0].Bounds;
        foreach (var leaf in leaves)
        {
            bounds = bounds.Union(leaf.Bounds);
        }

        var skip = index + NodeCount(leaves.Length);
        if (leaves.Length == 1)
        {
            nodes[index] = new(bounds, skip, leaves[0].Item);
            return;
        }

        nodes[index] = new(bounds, skip, Item: default);
        var longerAxis = bounds.Size.X > bounds.Size.Y ? new Point3(1, 0, 0) : new Point3(0, 1, 0);
        leaves.Sort((first, second) => first.Along(longerAxis).CompareTo(second.Along(longerAxis)));
        var half = leaves.Length / 2;
        Build(leaves[..half], index + 1);
        Build(leaves[half..], index + 1 + NodeCount(half));
    }

    private readonly record struct Leaf(Box Bounds, T Item)
    {
        public double Along(Point3 axis) => Bounds.Centre.Dot(axis);
    }

    /// <param name="Bounds">Of all the items beneath it.</param>
    /// <param name="Skip">Where a miss jumps to: the index past the node's descendants.</param>
    /// <param name="Item">Only a leaf has one.</param>
    private readonly record struct Node(Box Bounds, int Skip, T? Item);

    /// <summary>Lists the items in a <c>foreach</c> without allocating.</summary>
    public struct Query(BoxTree<T> tree, Point3 start, Point3 end, double margin)
    {
        private int next;

        public readonly T Current => tree.nodes[next - 1].Item!;

        public readonly Query GetEnumerator() => this;

        public bool MoveNext()
        {
            while (next < tree.nodes.Length)
            {
                ref var node = ref tree.nodes[next];
                if (!node.Bounds.Meets(start, end, margin))
                {
                    next = node.Skip;
                    continue;
                }

                next++;
                var isLeaf = next == node.Skip;
                if (isLeaf)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
