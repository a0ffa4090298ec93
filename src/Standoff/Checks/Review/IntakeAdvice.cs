using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Advice on a mechanical intake by itself. The chapter gives no distances, so these are Standoff's.</summary>
internal static class IntakeAdvice
{
    private const double NearGrade = 2;
    private const double NearCorner = 2;

    /// <summary>A bend of under 30° is a facet of a curved wall, and not a corner.</summary>
    private const double LeastBend = Math.PI / 6;

    public static IEnumerable<Departure> For(PlacedOpening<Intake> intake)
    {
        if (intake.Item.Kind != IntakeKind.Mechanical)
        {
            yield break;
        }

        if (intake.Bottom < NearGrade)
        {
            yield return new(AdviceKind.IntakeNearGrade, $"{new Length(Math.Max(0, intake.Bottom))} above grade");
        }

        if (intake.IsOnWall && intake.Wall?.Block is { Item.Kind: BlockKind.Building } building)
        {
            var distance = DistanceToCorner(intake, building);
            if (distance < NearCorner)
            {
                yield return new(AdviceKind.IntakeNearCorner, $"{new Length(distance)} from a corner of {building.Id}");
            }
        }
    }

    private static double DistanceToCorner(PlacedOpening<Intake> intake, PlacedBlock building)
    {
        var outline = building.Prism.Footprint.Outline;
        var nearest = double.PositiveInfinity;
        for (var i = 0; i < outline.Count; i++)
        {
            var arriving = outline[i] - outline[(i + outline.Count - 1) % outline.Count];
            var leaving = outline[(i + 1) % outline.Count] - outline[i];
            if (arriving.AngleTo(leaving) > LeastBend)
            {
                var corner = outline[i].At(intake.Centre.Z);
                nearest = Math.Min(nearest, (intake.Shape.Nearest(corner) - corner).Length);
            }
        }

        return nearest;
    }
}
