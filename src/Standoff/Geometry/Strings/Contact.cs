namespace Standoff.Geometry.Strings;

/// <summary>A bend of a string on an edge: the stretch of the edge where it may lie, and where it lies now.</summary>
internal record struct Contact(ConvexEdge Edge, Interval Range, double Position)
{
    /// <summary>A range shorter than this is an outside corner of a block, and a string never bends over one.</summary>
    public const double ShortestRange = 1e-5;

    public readonly Point3 Point => Edge.At(Position);

    public readonly Point3 First => Edge.At(Range.From);

    public readonly Point3 Last => Edge.At(Range.To);

    public readonly bool IsPossible => Range.Length > ShortestRange;

    public static Contact Anywhere(ConvexEdge edge) => new(edge, new(0, edge.Length), Position: 0);
}
