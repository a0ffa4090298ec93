using Standoff.Checks;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;

namespace Standoff.Exposure;

/// <summary>The winds that carry an outlet's plume to an intake, and how fast the load falls away from them. Angles are in turns.</summary>
/// <param name="From">The middle of the arc that those winds blow from, clockwise from true north.</param>
/// <param name="HalfWidth">Half of that arc.</param>
/// <param name="Decay">At an angle Δ outside the arc, the load is 2^(−Decay·Δ²) of the centreline's.</param>
/// <param name="Everywhere">The bits of the sectors in which direction earns no credit.</param>
internal readonly record struct WindSector(float From, float HalfWidth, float Decay, int Everywhere)
{
    /// <summary>The turbulence intensity behind RP-1635's constant of 13.6, which is 1/(π·i²).</summary>
    private static readonly double PapersIntensity = Math.Sqrt(1 / (Methods.Rp1635.Equations.F1(1, 1, 1) * Math.PI));

    /// <summary>Wilson's one-fifth power, from ten minutes to an hour: the plume wanders. The centreline gets no credit for it.</summary>
    private static readonly double Wander = Math.Pow(6, 0.2);

    public static WindSector Of(PairResult result, double roofHeight, double roughness, int sharedSectors)
    {
        var (pair, outlet) = (result.Pair!, result.Pair!.Outlet);
        var line = pair.Intake.Centre.Plan - outlet.Centre.Plan;
        var straight = Math.Atan2(line.X, line.Y);

        // The arc takes in the whole of both openings, and every bend of the string.
        var (least, most) = (0.0, 0.0);
        foreach (var target in pair.Intake.Shape.Hull.Concat(result.Path.Skip(1).SkipLast(1)))
        {
            var toward = target.Plan - outlet.Centre.Plan;
            var (angle, margin) = (
                Math.IEEERemainder(Math.Atan2(toward.X, toward.Y) - straight, Math.Tau),
                toward.Length > outlet.Shape.Reach ? Math.Asin(outlet.Shape.Reach / toward.Length) : Math.PI
            );
            (least, most) = (Math.Min(least, angle - margin), Math.Max(most, angle + margin));
        }

        // The plume spreads along the whole string, but the wind can push it aside only over the distance in plan.
        var intensity =
            Wander
            * Math.Max(PapersIntensity, GaussianPlume.LateralShare * BoundaryLayer.Turbulence(roofHeight, roughness));
        var narrowness =
            pair.Horizontal.Metres
            / Math.Max(1e-6, Math.Max(result.StringLength.Metres, pair.Horizontal.Metres))
            / intensity;
        return new(
            (float)HourGrid.Turns(straight + (least + most) / 2 + Math.PI - pair.Site.North.Radians),
            (float)((most - least) / 2 / Math.Tau),
            (float)(Math.Pow(Math.Tau * narrowness, 2) / 2 / Math.Log(2)),
            sharedSectors | HourGrid.Undirected
        );
    }
}
