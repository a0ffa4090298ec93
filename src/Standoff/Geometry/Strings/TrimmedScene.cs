namespace Standoff.Geometry.Strings;

/// <summary>The most that trimming can have taken off a string's length, and the most that it can have added.</summary>
internal readonly record struct TrimmingError(double Shortfall, double Excess);

/// <summary>The obstacles as one search sees them: those with many corners are trimmed by up to a depth.</summary>
internal sealed class TrimmedScene(Scene scene, Aperture from, Aperture to, double depth)
{
    /// <summary>The blocks given out so far whose footprints were changed, by index; null until there is one.</summary>
    private Dictionary<int, Prism>? trimmed;

    public Scene Whole => scene;

    /// <summary>Whether any obstacle given out so far was trimmed.</summary>
    public bool IsTrimmed => trimmed is not null;

    public Obstacle ObstacleAt(int index)
    {
        var whole = scene.Obstacles[index];
        if (!whole.Prism.HasManyCorners)
        {
            return whole;
        }

        var obstacle = scene.TrimmerOf(index).Trim(depth, [.. from.Parts, .. to.Parts]);
        if (obstacle.Prism.Footprint != whole.Prism.Footprint)
        {
            trimmed ??= [];
            trimmed[index] = obstacle.Prism;
        }

        return obstacle;
    }

    /// <summary>Moving a bend changes the length by at most the move times the string's turn there.</summary>
    public TrimmingError ErrorOf(Route route)
    {
        if (trimmed is null)
        {
            return default;
        }

        // One depth is for bends that are missing, where the string passes through what was trimmed off.
        var shortfall = depth;
        var excess = 0.0;
        for (var i = 1; i <= route.Contacts.Length; i++)
        {
            if (!trimmed.TryGetValue(route.Contacts[i - 1].Edge.Owner, out var prism))
            {
                continue;
            }

            // The inner face of a parapet is the only one that moves into open air.
            var change = depth * TurnInPlan(route, i);
            var isInsideParapet = prism.Parapet > 0 && prism.Footprint.Contains(route.Point(i).Plan);
            if (isInsideParapet)
            {
                excess += change;
            }
            else
            {
                shortfall += change;
            }
        }

        return new(shortfall, excess);
    }

    private static double TurnInPlan(Route route, int index)
    {
        var arriving = Direction(route.Point(index - 1), route.Point(index));
        var leaving = Direction(route.Point(index), route.Point(index + 1));
        return (leaving - arriving).Plan.Length;
    }

    private static Point3 Direction(Point3 start, Point3 end) => start == end ? default : (end - start).Unit;
}
