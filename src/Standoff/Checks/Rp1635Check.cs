using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Judges a pair by RP-1635.</summary>
internal static class Rp1635Check
{
    public static MethodResult Judge(ExhaustPair pair, Length distance)
    {
        var exhaust = pair.Exhaust;
        if (pair.Separation is not { } separation)
        {
            return new(MethodNames.Rp1635, null, distance)
            {
                Notes =
                [
                    new(
                        "out-of-scope",
                        $"RP-1635 does not cover {(pair.SharesUnit ? "a packaged unit's own hoods" : $"{exhaust.Source.Keyword()} exhaust")}. To have the Handbook model judge it, give the exhaust a dilution target{(pair.SharesUnit ? "" : ", or an emission and a limit")}."
                    ),
                ],
            };
        }

        List<Note> notes =
        [
            .. separation.Notes,
            .. DilutionTargets.Notes(exhaust.Source, exhaust.Dilution, exhaust.NoxPpm, exhaust.FilterEfficiency),
        ];
        var result = new MethodResult(MethodNames.Rp1635, separation.Required, distance, () => separation.Steps)
        {
            Notes = notes,
            Target = exhaust.Target,
        };
        if (result.Verdict != Verdict.Pass || SeparationNotes.IsBeyondDoubt(separation.Input, distance.Metres))
        {
            return result;
        }

        List<Note> doubts =
        [
            .. Doubts(pair, separation.Input).Select(doubt => doubt.At(distance.Metres)).OfType<Note>(),
        ];
        notes.AddRange([
            .. doubts,
            .. PointIntake(pair, separation.Input, distance.Metres),
            .. SeparationNotes.NearFailure(separation.Input, distance.Metres),
        ]);
        return doubts.Count == 0 ? result : result with { Verdict = Verdict.Review };
    }

    public static bool IsHotJetAtIntake(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake) =>
        outlet.Item is { Outlet: OutletKind.Horizontal, Temperature: not null }
        && OutletDirection.AimOf(outlet, intake) == Aim.Toward;

    // A real intake's top is above its centre, which takes away height.
    private static IEnumerable<Note> PointIntake(ExhaustPair pair, SeparationCase input, double distance) =>
        pair.Intake.Item is { Diameter: null, Size: null }
        && pair.Override?.StackHeight is null
        && input.StackHeight.Metres > 0
        && new Doubt(
            "point-intake",
            "an intake with no size, whose top could well be 1 m (3 ft) above its centre",
            input with
            {
                StackHeight = new(Math.Max(0, input.StackHeight.Metres - 1)),
            }
        ).At(distance)
            is { } note
            ? [note]
            : [];

    private static IEnumerable<Doubt> Doubts(ExhaustPair pair, SeparationCase input)
    {
        var (outlet, intake) = (pair.Outlet, pair.Intake);
        var gap = Math.Max(0, outlet.Bottom - intake.Top) - Math.Max(0, intake.Bottom - outlet.Top);
        var heights = pair.Sighting.StackHeight.Value;
        if (
            !heights.Contains(gap)
            && Math.Abs(gap) < Math.Abs(heights.Clamp(gap)) - 1e-9
            && pair.Override?.StackHeight is null
        )
        {
            var widened = heights.Hull(new(gap, gap));
            yield return new(
                "level-with-intake",
                "more height than there is between the two openings' nearest edges",
                input with
                {
                    StackHeight = new(widened.From),
                    OtherStackHeight = new(widened.To),
                }
            );
        }

        if (
            pair.Override?.StackHeight is null
            && PairGeometry.HeightOverWall(pair.Layout.Massing, outlet, intake) is { } least
            && least < heights.From - 1e-6
        )
        {
            yield return new(
                "wall-above-intake",
                "height above the intake, though the plume meets the wall over it and can be carried down",
                input with
                {
                    StackHeight = new(least),
                }
            );
        }

        if (IsHotJetAtIntake(outlet, intake))
        {
            yield return new(
                "hot-jet",
                "the rise of hot exhaust, though it is blown straight at the intake",
                input with
                {
                    Temperature = null,
                }
            );
        }

        if (outlet.Cover is { } cover && (input.Outlet.IsUpwardJet() || input.Temperature is not null))
        {
            yield return new(
                "under-cover",
                $"a rising plume, though {cover.Block.Id} is overhead",
                input with
                {
                    Outlet = pair.Discharge,
                    Temperature = null,
                }
            );
        }

        foreach (var doubt in Doubt.Of(input, pair.Exhaust.Source, pair.Exhaust.Flow is null))
        {
            yield return doubt;
        }
    }
}
