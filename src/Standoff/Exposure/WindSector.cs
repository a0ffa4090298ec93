using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;

namespace Standoff.Exposure;

/// <summary>
/// The winds that carry an outlet's plume to an intake, and how fast the load falls away from them. Angles are in
/// turns.
/// </summary>
/// <param name="From">The middle of the arc that those winds blow from, clockwise from true north.</param>
/// <param name="HalfWidth">Half of that arc.</param>
/// <param name="Decay">At an angle Δ outside the arc, the load is 2^(−Decay·Δ²) of the centreline's.</param>
/// <param name="NoCreditBits">The bits of the sectors in which direction earns no credit.</param>
internal readonly record struct WindSector(float From, float HalfWidth, float Decay, int NoCreditBits)
{
    /// <summary>In metres. It keeps a pair that touches from dividing by zero.</summary>
    private const double ShortestString = 1e-6;

    /// <summary>The turbulence intensity behind RP-1635's constant of 13.6, which is 1/(π·i²).</summary>
    private static readonly double Rp1635Intensity = Math.Sqrt(1 / (Methods.Rp1635.Equations.F1(1, 1, 1) * Math.PI));

    /// <summary>
    /// Wilson's one-fifth power, from ten minutes to an hour: the plume wanders. The centreline gets no credit for it.
    /// </summary>
    private static readonly double HourlyWidening = Math.Pow(60.0 / 10, 0.2);

    public static WindSector Of(PairResult result, double roofHeight, double roughness, int sharedSectors)
    {
        var pair = result.Pair!;
        var bearingToIntake = BearingOf(pair.Intake.Centre.Plan - pair.Outlet.Centre.Plan);
        var arc = ArcAbout(bearingToIntake, pair, result.Path);

        // The wind comes from the opposite side to the one that it blows toward.
        var blowsToward = bearingToIntake + (arc.From + arc.To) / 2;
        var blowsFrom = blowsToward + Math.PI - pair.Site.North.Radians;
        return new WindSector(
            From: (float)HourGrid.Turns(blowsFrom),
            HalfWidth: (float)(arc.Length / 2 / Math.Tau),
            Decay: (float)DecayOf(pair.Horizontal.Metres, result.StringLength.Metres, roofHeight, roughness),
            NoCreditBits: sharedSectors | HourGrid.Undirected
        );
    }

    private static double BearingOf(Point2 direction) => Math.Atan2(direction.X, direction.Y);

    /// <summary>
    /// In radians either side of a bearing. It takes in the whole of both openings, and every bend of the string.
    /// </summary>
    private static Interval ArcAbout(double bearing, ExhaustPair pair, IEnumerable<Point3> path)
    {
        var outletRadius = pair.Outlet.Shape.Reach;
        var bends = path.Skip(1).SkipLast(1);
        var least = 0.0;
        var most = 0.0;
        foreach (var point in pair.Intake.Shape.Hull.Concat(bends))
        {
            var toward = point.Plan - pair.Outlet.Centre.Plan;
            var angle = Math.IEEERemainder(BearingOf(toward) - bearing, Math.Tau);
            var outletHalfAngle = toward.Length > outletRadius ? Math.Asin(outletRadius / toward.Length) : Math.PI;
            least = Math.Min(least, angle - outletHalfAngle);
            most = Math.Max(most, angle + outletHalfAngle);
        }

        return new Interval(least, most);
    }

    // The plume spreads along the whole string, but the wind can push it aside only over the distance in plan.
    private static double DecayOf(double horizontal, double stringLength, double roofHeight, double roughness)
    {
        var lateralIntensity = GaussianPlume.LateralShare * BoundaryLayer.Turbulence(roofHeight, roughness);
        var intensity = HourlyWidening * Math.Max(Rp1635Intensity, lateralIntensity);
        var travelled = Math.Max(ShortestString, Math.Max(stringLength, horizontal));
        var sigmasPerRadian = horizontal / travelled / intensity;

        // The Gaussian exp(−y²/2σ²), for an angle in turns and as a power of 2.
        return Math.Pow(Math.Tau * sigmasPerRadian, 2) / 2 / Math.Log(2);
    }
}
