using Standoff.Geometry;

namespace Standoff.Reports.Figures;

/// <summary>
/// Orders faces from back to front by binary space partition, cutting those that pass through each other.
/// </summary>
internal static class DepthOrder
{
    /// <summary>A corner this near a plane, in metres, is on it.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>Past this, cutting costs more than the odd face out of order.</summary>
    private const int MostFacesToCut = 4000;

    /// <param name="faces">All turned toward the viewer.</param>
    /// <param name="toViewer">The direction of the viewer.</param>
    public static List<Face> Of(List<Face> faces, Point3 toViewer)
    {
        if (faces.Count > MostFacesToCut)
        {
            return [.. faces.OrderBy(face => face.Corners.Average(corner => corner.At.Dot(toViewer)))];
        }

        var ordered = new List<Face>();
        var pending = new Stack<Group>();
        pending.Push(new(faces, IsOrdered: false));
        while (pending.TryPop(out var group))
        {
            if (group.IsOrdered || group.Faces.Count <= 1)
            {
                ordered.AddRange(group.Faces);
                continue;
            }

            // The farthest faces go on last, so that they come off first.
            var partition = Split(group.Faces);
            pending.Push(new(partition.Ahead, IsOrdered: false));
            pending.Push(new(partition.InPlane, IsOrdered: true));
            pending.Push(new(partition.Behind, IsOrdered: false));
        }

        return ordered;
    }

    /// <summary>Divides faces by the plane of the middle one.</summary>
    private static Partition Split(List<Face> faces)
    {
        var splitter = faces[faces.Count / 2];
        var plane = splitter.Plane;
        var partition = new Partition(Behind: [], InPlane: [], Ahead: []);
        foreach (var face in faces)
        {
            var isBehind = face != splitter && face.Corners.Exists(corner => plane.Distance(corner.At) < -Tolerance);
            var isAhead = face != splitter && face.Corners.Exists(corner => plane.Distance(corner.At) > Tolerance);
            if (isBehind && isAhead)
            {
                partition.Behind.Add(face.ClippedTo(plane));
                partition.Ahead.Add(face.ClippedTo(plane.Opposite));
            }
            else if (isBehind)
            {
                partition.Behind.Add(face);
            }
            else if (isAhead)
            {
                partition.Ahead.Add(face);
            }
            else
            {
                partition.InPlane.Add(face);
            }
        }

        return partition;
    }

    private readonly record struct Group(List<Face> Faces, bool IsOrdered);

    private readonly record struct Partition(List<Face> Behind, List<Face> InPlane, List<Face> Ahead);
}
