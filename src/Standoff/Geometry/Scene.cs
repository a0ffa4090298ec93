namespace Standoff.Geometry;

/// <summary>Where a straight line passes through a prism, as fractions of the line's length.</summary>
internal readonly record struct Crossing(int Prism, bool IsParapet, double Enter, double Leave);

/// <summary>Solid prisms on level ground. Immutable, and safe to query from many threads.</summary>
internal sealed class Scene
{
    private const double Clearance = 0.0003;

    public Scene(IReadOnlyList<Prism> prisms)
    {
        // Work near the origin, so that survey coordinates lose no precision.
        Origin = prisms.Count == 0 ? default : prisms[0].Footprint.Outline[0].At(0);
        Obstacles = [.. prisms.Select((prism, i) => new Obstacle(prism.Moved(Origin.Plan * -1), i))];
        Solids = new(Obstacles.SelectMany(obstacle => obstacle.Parts), solid => solid.Bounds);
    }

    /// <summary>The site coordinates of the scene's own origin. Obstacles, solids and apertures are relative to it.</summary>
    public Point3 Origin { get; }

    public Obstacle[] Obstacles { get; }

    public BoxTree<ConvexSolid> Solids { get; }

    /// <summary>Prepares an opening, whose centre is in the open or on a surface, to be the end of a string.</summary>
    public Aperture Expose(Patch patch) => Expose([patch], Escape(patch.Centre, 5 * Obstacle.Skin) ?? default);

    /// <summary>Prepares level patches, which may lie on the ground or a roof, to be the end of a string.</summary>
    public Aperture ExposeLevel(IEnumerable<Patch> patches) => Expose(patches, Point3.Up * (Obstacle.Skin + Clearance));

    /// <summary>Whether a solid cuts the line between two points, given in the scene's own coordinates.</summary>
    public bool IsBlocked(Point3 start, Point3 end)
    {
        foreach (var solid in Solids.Along(start, end))
        {
            if (solid.Cuts(start, end, out _, out _))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds every place where the line between two points, given in site coordinates, passes through a solid.</summary>
    public void Crossings(Point3 start, Point3 end, List<Crossing> found)
    {
        (start, end) = (start - Origin, end - Origin);
        foreach (var solid in Solids.Along(start, end))
        {
            if (solid.Cuts(start, end, out var enter, out var leave))
            {
                found.Add(new(solid.Obstacle, solid.IsParapet, enter, leave));
            }
        }
    }

    /// <summary>The nearest point of a surface, for a point at most <paramref name="depth"/> inside; the point itself if it is in the open; otherwise null.</summary>
    public Point3? OntoSurface(Point3 point, double depth)
    {
        const double Margin = Obstacle.Skin + Clearance;
        return Escape(point, depth + Margin + 1e-6) is not { } move ? null
            : move.Length < 2 * Margin ? point
            : point + move - move.Unit * Margin;
    }

    private Aperture Expose(IEnumerable<Patch> patches, Point3 lift) =>
        Aperture.Expose(patches.Select(patch => patch.Moved(-Origin)), lift, Solids);

    // The shortest move, square to one face or out of a corner, that leaves the point clear of every solid's skin.
    private Point3? Escape(Point3 point, double reach)
    {
        point -= Origin;
        var near = new List<ConvexSolid>();
        foreach (var solid in Solids.Near(point, reach + Clearance))
        {
            if (Depth(solid, point) > -reach - Clearance)
            {
                near.Add(solid);
            }
        }

        if (IsClear(default))
        {
            return default(Point3);
        }

        var moves = near.SelectMany(solid => solid.Faces)
            .Where(face => face.Distance(point) > -reach && face.Distance(point) < Clearance)
            .Select(face => face.Normal * (Clearance - face.Distance(point)))
            .Distinct()
            .OrderBy(move => move.Length)
            .Take(12)
            .ToList();
        var combined = moves.SelectMany(a => moves.SelectMany(b => moves.Select(c => a + b + c).Prepend(a + b)));
        return moves
            .Concat(combined.OrderBy(move => move.Length))
            .Where(move => move.Length <= reach && IsClear(move))
            .Cast<Point3?>()
            .FirstOrDefault();

        bool IsClear(Point3 move) =>
            point.Z + move.Z >= -1e-9 && near.TrueForAll(solid => Depth(solid, point + move) < -0.9 * Clearance);

        static double Depth(ConvexSolid solid, Point3 at) => -solid.Faces.Max(face => face.Distance(at));
    }
}
