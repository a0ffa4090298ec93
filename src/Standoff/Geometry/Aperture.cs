namespace Standoff.Geometry;

/// <summary>The part of an opening that is in open air, in a scene's own coordinates.</summary>
/// <param name="Parts">Convex parts, lifted clear of the skin of any block that the opening lies on.</param>
/// <param name="Lift">
/// How far they were lifted: a millimetre or two, taken off again before a length is reported.
/// </param>
internal sealed record Aperture(Patch[] Parts, Point3 Lift)
{
    /// <summary>The ground is lowered by this much, so that a patch which lies on it is not cut away.</summary>
    private const double GroundTolerance = 1e-9;

    /// <summary>Cuts away what is below ground or inside a solid.</summary>
    public static Aperture Expose(IEnumerable<Patch> patches, Point3 lift, BoxTree<ConvexSolid> solids)
    {
        var parts = patches.SelectMany(patch => ExposedParts(patch.Moved(lift), solids));
        return new([.. parts], lift);
    }

    private static IEnumerable<Patch> ExposedParts(Patch patch, BoxTree<ConvexSolid> solids)
    {
        var overlapping = OverlappingRegions(patch, solids);
        if (overlapping.Count == 0)
        {
            return [patch];
        }

        var facets = patch.Facets();
        foreach (var faces in overlapping)
        {
            facets = [.. facets.SelectMany(facet => Subtract(facet, faces))];
        }

        return facets.Select(facet => new PolygonPatch(facet));
    }

    /// <summary>The faces of each convex region that the patch may reach into: the ground, and solids.</summary>
    private static List<HalfSpace[]> OverlappingRegions(Patch patch, BoxTree<ConvexSolid> solids)
    {
        var regions = new List<HalfSpace[]>();
        var underground = new HalfSpace(Point3.Up, -GroundTolerance);
        if (ReachesInto(patch, underground))
        {
            regions.Add([underground]);
        }

        foreach (var solid in solids.Near(patch.Centre, patch.Reach + Obstacle.Skin))
        {
            var faces = Array.ConvertAll(solid.Faces, face => face.Grown(Obstacle.EdgeOffset - Obstacle.Skin));
            if (faces.All(face => ReachesInto(patch, face)))
            {
                regions.Add(faces);
            }
        }

        return regions;
    }

    private static bool ReachesInto(Patch patch, HalfSpace space)
    {
        var deepest = patch.Support(-space.Normal);
        return space.Distance(deepest) < 0;
    }

    /// <summary>The convex parts of a polygon that are outside the region which the faces enclose.</summary>
    private static List<Point3[]> Subtract(Point3[] polygon, HalfSpace[] faces)
    {
        var outside = new List<Point3[]>();
        IReadOnlyList<Point3> inside = polygon;
        foreach (var face in faces)
        {
            var inFront = face.Opposite.Clip(inside);
            if (inFront.Count > 0)
            {
                outside.Add([.. inFront]);
            }

            inside = face.Clip(inside);
        }

        // A polygon that misses the region stays in one piece.
        return inside.Count == 0 ? [polygon] : outside;
    }
}
