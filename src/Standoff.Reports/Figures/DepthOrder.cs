using Standoff.Geometry;

namespace Standoff.Reports.Figures;

/// <summary>A convex face. Each corner says whether the side that leaves it is a real edge, rather than a cut.</summary>
internal sealed record Face(List<(Point3 At, bool IsEdge)> Corners, Point3 Normal, bool IsScreen)
{
    public HalfSpace Plane => HalfSpace.Behind(Corners[0].At, Normal);
}

/// <summary>Orders faces from back to front by binary space partition, cutting those that pass through each other.</summary>
internal static class DepthOrder
{
    private const double Tolerance = 1e-4;

    /// <summary>Past this, cutting costs more than the odd face out of order.</summary>
    private const int MostCut = 4000;

    /// <param name="faces">All turned toward the viewer.</param>
    /// <param name="toViewer">The direction of the viewer.</param>
    public static List<Face> Of(List<Face> faces, Point3 toViewer)
    {
        if (faces.Count > MostCut)
        {
            return [.. faces.OrderBy(face => face.Corners.Average(corner => corner.At.Dot(toViewer)))];
        }

        var (ordered, pending) = (new List<Face>(), new Stack<(List<Face> Faces, bool IsSettled)>([(faces, false)]));
        while (pending.TryPop(out var group))
        {
            if (group.IsSettled || group.Faces.Count <= 1)
            {
                ordered.AddRange(group.Faces);
                continue;
            }

            var splitter = group.Faces[group.Faces.Count / 2];
            var plane = splitter.Plane;
            List<Face> behind = [],
                level = [],
                ahead = [];
            foreach (var face in group.Faces)
            {
                var isBehind =
                    face != splitter && face.Corners.Exists(corner => plane.Distance(corner.At) < -Tolerance);
                var isAhead = face != splitter && face.Corners.Exists(corner => plane.Distance(corner.At) > Tolerance);
                behind.AddRange(isBehind ? [isAhead ? Cut(face, plane) : face] : []);
                ahead.AddRange(isAhead ? [isBehind ? Cut(face, plane.Opposite) : face] : []);
                level.AddRange(isBehind || isAhead ? [] : [face]);
            }

            pending.Push((ahead, false));
            pending.Push((level, true));
            pending.Push((behind, false));
        }

        return ordered;
    }

    private static Face Cut(Face face, HalfSpace keep)
    {
        var corners = new List<(Point3, bool)>();
        foreach (var (i, (here, isEdge)) in face.Corners.Index())
        {
            var next = face.Corners[(i + 1) % face.Corners.Count].At;
            double from = keep.Distance(here),
                to = keep.Distance(next);
            corners.AddRange(from <= 0 ? [(here, isEdge)] : []);
            corners.AddRange(
                from <= 0 != to <= 0 ? [(here + (next - here) * (from / (from - to)), from > 0 && isEdge)] : []
            );
        }

        return face with
        {
            Corners = corners,
        };
    }
}
