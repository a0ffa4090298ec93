using Standoff.Geometry;
using Standoff.Quantities;

namespace Standoff.Sites;

/// <summary>
/// Turns a height above "the surface beneath" into one above grade, and refuses it where two surfaces could be meant.
/// Distances are in metres.
/// </summary>
internal static class OpeningHeight
{
    /// <summary>A roof's edge is found by sampling the surface at this many points round the opening.</summary>
    private const int Samples = 8;

    private const double SampleRadius = 0.002;

    /// <summary>In radians. It keeps the samples off walls that run along the plan's axes or diagonals.</summary>
    private const double FirstSampleBearing = 0.3;

    /// <summary>
    /// Puts a point just below a block's top, so that a search from there finds the next surface down.
    /// </summary>
    private const double BelowTop = 1e-6;

    /// <summary>Puts a point clear of the surface that it may be lying on.</summary>
    private const double AboveSurface = 0.01;

    /// <returns>
    /// The opening's centre; null if that is in doubt, which is then among the problems if they are wanted.
    /// </returns>
    public static Point3? Locate(Opening opening, Massing massing, ProblemList? problems)
    {
        var plan = opening.At.Plan;
        var height = opening.At.Height.Metres;
        if (!opening.At.IsAboveSurface)
        {
            return plan.At(height);
        }

        var around = SurfacesAround(plan, massing);
        var lowest = around[0];
        var highest = around[^1];
        var beneath = massing.Surface(plan);
        var surface = beneath.Block is null ? highest : beneath;
        var doubt = AtRoofEdge(lowest, highest) ?? OverOpenAir(surface.Block, plan, height, massing);
        if (doubt is null)
        {
            return plan.At(surface.Height + height);
        }

        problems?.Add(
            opening,
            "height",
            $"the opening is {doubt.Where}, so its height could be from {new Length(highest.Height)} "
                + $"or from {new Length(doubt.OtherSurface)}; write at: [x, y, z] with z from grade"
        );
        return null;
    }

    /// <summary>The lowest first.</summary>
    private static List<TopSurface> SurfacesAround(Point2 plan, Massing massing)
    {
        var bearings = Enumerable.Range(0, Samples).Select(i => FirstSampleBearing + i * Math.Tau / Samples);
        var surfaces = bearings.Select(bearing => massing.Surface(plan + Point2.Bearing(bearing) * SampleRadius));
        return [.. surfaces.OrderBy(surface => surface.Height)];
    }

    private static Doubt? AtRoofEdge(TopSurface lowest, TopSurface highest)
    {
        var isEdge = highest.Height - lowest.Height > Placer.Snap;
        return isEdge ? new Doubt($"on the edge of {highest.Block!.Id}", lowest.Height) : null;
    }

    /// <summary>Goes down through the stacked blocks, looking for a gap that the opening would fit in.</summary>
    private static Doubt? OverOpenAir(PlacedBlock? roof, Point2 plan, double height, Massing massing)
    {
        var block = roof;
        while (block is not null)
        {
            var ceiling = Math.Min(block.Prism.Base + Placer.Snap, block.Prism.Top.HeightAt(plan) - BelowTop);
            var floor = massing.Surface(plan, ceiling);
            var z = floor.Height + height;
            var fitsBeneath = z + Placer.Snap < block.Prism.Base;
            if (fitsBeneath && massing.SolidContaining(plan.At(z + AboveSurface)) is null)
            {
                return new Doubt($"where {block.Id} has open air beneath it", floor.Height);
            }

            block = floor.Block;
        }

        return null;
    }

    /// <summary>A second surface from which the height could be measured.</summary>
    /// <param name="Where">The opening's position, in words.</param>
    /// <param name="OtherSurface">That surface's height above grade.</param>
    private sealed record Doubt(string Where, double OtherSurface);
}
