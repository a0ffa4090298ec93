using Standoff.Checks;
using Standoff.Geometry;

namespace Standoff.Reports.Figures;

/// <summary>A pair's string, straightened in plan. A place on it is given by its distance along that plan.</summary>
internal sealed class UnfoldedString
{
    /// <summary>A leg that is shorter than this in plan, in metres, is upright and has no direction.</summary>
    private const double ShortestLeg = 0.02;

    /// <summary>A smaller turn, of up to 20°, is not worth marking.</summary>
    private const double LeastTurn = Math.PI / 9;

    private readonly List<Station> stations = [];
    private readonly List<Leg> legs = [];

    /// <summary>The way that the section runs if the whole string is upright.</summary>
    private readonly Point2 directionIfUpright;

    public UnfoldedString(PairResult pair)
    {
        directionIfUpright = pair.Pair?.Intake.Wall?.Normal ?? new Point2(1, 0);
        foreach (var point in pair.Path)
        {
            var along = stations.Count == 0 ? 0 : stations[^1].Along + (point - stations[^1].At).Plan.Length;
            stations.Add(new(along, point));
        }

        foreach (var (start, end) in stations.Zip(stations.Skip(1)))
        {
            if (end.Along - start.Along > ShortestLeg)
            {
                legs.Add(new(start, end));
            }
        }

        Profile = stations.ConvertAll(station => new Point2(station.Along, station.At.Z));
    }

    /// <summary>The string's ends and bends: x is the distance along, and y is the height.</summary>
    public List<Point2> Profile { get; }

    /// <summary>Where a place on the section is in plan. Beyond its ends, the section carries straight on.</summary>
    public Point2 PlanAt(double along)
    {
        if (legs.Count == 0)
        {
            return stations[0].At.Plan + directionIfUpright * along;
        }

        var (start, end) = legs.FirstOrDefault(leg => along <= leg.End.Along, legs[^1]);
        var direction = (end.At - start.At).Plan.Unit;
        return start.At.Plan + direction * (along - start.Along);
    }

    /// <summary>Whether the string turns in plan here, judged over a few centimetres on each side.</summary>
    public bool TurnsAt(double along)
    {
        const double Near = 0.05;
        const double Far = 0.1;
        if (along <= Far)
        {
            return false;
        }

        var before = PlanAt(along) - PlanAt(along - Near);
        var after = PlanAt(along + Far) - PlanAt(along + Near);
        return before.AngleTo(after) > LeastTurn;
    }

    private readonly record struct Station(double Along, Point3 At);

    private readonly record struct Leg(Station Start, Station End);
}
