using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>Judges a pair by RP-1635.</summary>
internal static class Rp1635Check
{
    /// <summary>How far above its centre the top of an intake with no size may well be, in metres.</summary>
    private const double UsualHalfHeight = 1;

    public static MethodResult Judge(ExhaustPair pair, Length distance)
    {
        var exhaust = pair.Exhaust;
        if (pair.Separation is not { } separation)
        {
            return new(MethodNames.Rp1635, required: null, distance) { Notes = [OutOfScope(pair)] };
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

        var input = separation.Input;
        var doubts = Doubts(pair, input).Select(doubt => doubt.At(distance.Metres)).OfType<Note>().ToList();
        notes.AddRange(doubts);
        if (PointIntake(pair, input)?.At(distance.Metres) is { } warning)
        {
            notes.Add(warning);
        }

        notes.AddRange(SeparationNotes.NearFailure(input, distance.Metres));
        return doubts.Count == 0 ? result : result with { Verdict = Verdict.Review };
    }

    public static bool IsHotJetAtIntake(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake) =>
        outlet.Item is { Outlet: OutletKind.Horizontal, Temperature: not null }
        && OutletDirection.AimOf(outlet, intake) == Aim.Toward;

    private static Note OutOfScope(ExhaustPair pair)
    {
        var what = pair.SharesUnit ? "a packaged unit's own hoods" : $"{pair.Exhaust.Source.Keyword()} exhaust";
        var alternative = pair.SharesUnit ? "" : ", or an emission and a limit";
        return new(
            "out-of-scope",
            $"RP-1635 does not cover {what}. "
                + $"To have the Handbook model judge it, give the exhaust a dilution target{alternative}."
        );
    }

    // A real intake's top is above its centre, which takes away height.
    private static Doubt? PointIntake(ExhaustPair pair, SeparationCase input)
    {
        var isPoint = pair.Intake.Item is { Diameter: null, Size: null };
        if (!isPoint || pair.Override?.StackHeight is not null || input.StackHeight.Metres <= 0)
        {
            return null;
        }

        var lower = input with { StackHeight = new(Math.Max(0, input.StackHeight.Metres - UsualHalfHeight)) };
        return new(
            "point-intake",
            "an intake with no size, whose top could well be 1 m (3 ft) above its centre",
            lower
        );
    }

    private static IEnumerable<Doubt> Doubts(ExhaustPair pair, SeparationCase input)
    {
        Doubt?[] ofGeometry =
        [
            LevelWithIntake(pair, input),
            WallAboveIntake(pair, input),
            HotJet(pair, input),
            UnderCover(pair, input),
        ];
        var ofExhaust = Doubt.Of(input, pair.Exhaust.Source, isFlowAssumed: pair.Exhaust.Flow is null);
        return ofGeometry.OfType<Doubt>().Concat(ofExhaust);
    }

    private static Doubt? LevelWithIntake(ExhaustPair pair, SeparationCase input)
    {
        var gapAboveIntake = Math.Max(0, pair.Outlet.Bottom - pair.Intake.Top);
        var gapBelowIntake = Math.Max(0, pair.Intake.Bottom - pair.Outlet.Top);
        var gap = gapAboveIntake - gapBelowIntake;
        var heights = pair.Geometry.StackHeight.Value;
        var isNearerThanCredited = Math.Abs(gap) < Math.Abs(heights.Clamp(gap)) - 1e-9;
        if (!isNearerThanCredited || pair.Override?.StackHeight is not null)
        {
            return null;
        }

        var widened = heights.Hull(new(gap, gap));
        var without = input with { StackHeight = new(widened.From), OtherStackHeight = new(widened.To) };
        return new("level-with-intake", "more height than there is between the two openings' nearest edges", without);
    }

    private static Doubt? WallAboveIntake(ExhaustPair pair, SeparationCase input)
    {
        if (pair.Override?.StackHeight is not null)
        {
            return null;
        }

        var overWall = PairGeometry.HeightOverWall(pair.Layout.Massing, pair.Outlet, pair.Intake);
        if (overWall is not { } height || height >= input.StackHeight.Metres - 1e-6)
        {
            return null;
        }

        const string Credit =
            "height above the intake, though the plume meets the wall over it and can be carried down";
        return new("wall-above-intake", Credit, input with { StackHeight = new(height) });
    }

    private static Doubt? HotJet(ExhaustPair pair, SeparationCase input)
    {
        if (!IsHotJetAtIntake(pair.Outlet, pair.Intake))
        {
            return null;
        }

        var cold = input with { Temperature = null };
        return new("hot-jet", "the rise of hot exhaust, though it is blown straight at the intake", cold);
    }

    private static Doubt? UnderCover(ExhaustPair pair, SeparationCase input)
    {
        var rises = input.Outlet.IsUpwardJet() || input.Temperature is not null;
        if (pair.Outlet.Cover is not { } cover || !rises)
        {
            return null;
        }

        var stopped = input with { Outlet = pair.Discharge, Temperature = null };
        return new("under-cover", $"a rising plume, though {cover.Id} is overhead", stopped);
    }
}
