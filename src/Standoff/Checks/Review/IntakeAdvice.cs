using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Advice on a mechanical intake by itself. The chapter gives no distances, so these are Standoff's.</summary>
internal static class IntakeAdvice
{
    private const double NearGrade = 2;
    private const double NearCorner = 2;

    public static IEnumerable<(AdviceKind Kind, FormattableString Detail)> For(PlacedOpening<Intake> intake)
    {
        if (intake.Item.Kind != IntakeKind.Mechanical)
        {
            yield break;
        }

        if (intake.Bottom < NearGrade)
        {
            yield return (AdviceKind.IntakeNearGrade, $"{new Length(Math.Max(0, intake.Bottom))} above grade");
        }

        if (intake is { IsOnWall: true, Wall.Mass: { Block.Kind: BlockKind.Building } mass })
        {
            // A bend of under 30° is a facet of a curved wall.
            var ring = mass.Prism.Footprint.Outline;
            var corners = ring.Where(
                (corner, i) =>
                    (corner - ring[(i + ring.Count - 1) % ring.Count]).AngleTo(ring[(i + 1) % ring.Count] - corner)
                    > Math.PI / 6
            );
            var nearest = corners
                .Select(corner => corner.At(intake.Centre.Z))
                .Min(corner => (double?)(intake.Shape.Nearest(corner) - corner).Length);
            if (nearest < NearCorner)
            {
                yield return (
                    AdviceKind.IntakeNearCorner,
                    $"{new Length(nearest.Value)} from a corner of {mass.Block.Id}"
                );
            }
        }
    }
}
