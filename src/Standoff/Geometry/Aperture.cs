namespace Standoff.Geometry;

/// <summary>The part of an opening that is in open air, in a scene's own coordinates.</summary>
/// <param name="Parts">Convex parts, lifted clear of the skin of any block that the opening lies on.</param>
/// <param name="Lift">How far they were lifted: a millimetre or two, taken off again before a length is reported.</param>
internal sealed record Aperture(Patch[] Parts, Point3 Lift)
{
    /// <summary>Cuts away what is below ground or inside a solid.</summary>
    public static Aperture Expose(IEnumerable<Patch> patches, Point3 lift, BoxTree<ConvexSolid> solids) =>
        new([.. patches.SelectMany(patch => Expose(patch.Moved(lift), solids))], lift);

    private static IEnumerable<Patch> Expose(Patch patch, BoxTree<ConvexSolid> solids)
    {
        var underground = new HalfSpace(Point3.Up, -1e-9);
        var cutters = new List<HalfSpace[]>();
        if (underground.Distance(patch.Support(-Point3.Up)) < 0)
        {
            cutters.Add([underground]);
        }

        foreach (var solid in solids.Near(patch.Centre, patch.Reach + Obstacle.Skin))
        {
            var faces = Array.ConvertAll(solid.Faces, face => face.Grown(Obstacle.EdgeOffset - Obstacle.Skin));
            if (faces.All(face => face.Distance(patch.Support(-face.Normal)) < 0))
            {
                cutters.Add(faces);
            }
        }

        return cutters.Count == 0
            ? [patch]
            : cutters
                .Aggregate(patch.Facets(), (facets, faces) => [.. facets.SelectMany(facet => Subtract(facet, faces))])
                .Select(facet => new PolygonPatch(facet));
    }

    private static List<Point3[]> Subtract(Point3[] polygon, HalfSpace[] faces)
    {
        var outside = new List<Point3[]>();
        IReadOnlyList<Point3> remaining = polygon;
        foreach (var face in faces)
        {
            if (face.Opposite.Clip(remaining) is { Count: > 0 } part)
            {
                outside.Add([.. part]);
            }

            remaining = face.Clip(remaining);
        }

        return remaining.Count == 0 ? [polygon] : outside;
    }
}
