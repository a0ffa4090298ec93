using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Reservations;

/// <summary>
/// An override stands for what the model leaves out. Where the model grossly contradicts it, it is likelier to be out
/// of date or mistyped, and a pass that rests on it is for review.
/// </summary>
internal static class ContradictedOverride
{
    /// <summary>A string may be half as long again as the model's, and a metre more.</summary>
    private const double LongestRatio = 1.5;
    private const double Allowance = 1;

    /// <summary>
    /// In metres. Two openings in clear view and nearer than this have no room for an obstacle between.
    /// </summary>
    private const double RoomToHide = 3;

    /// <param name="site">The site, for its basis.</param>
    /// <param name="change">The override.</param>
    /// <param name="stated">The pair with the override.</param>
    /// <param name="modelled">The same pair as the model alone has it.</param>
    public static Note? Against(Site site, PairOverride change, PairResult stated, PairResult modelled)
    {
        if (!RestsOnOverride(site, stated, modelled) || Contradiction(change, modelled) is not { } contradiction)
        {
            return null;
        }

        return new("override-contradicted", $"The pass rests on an override that {contradiction}.")
        {
            NextStep = $"Correct the override or the model, so that the two agree.",
        };
    }

    private static bool RestsOnOverride(Site site, PairResult stated, PairResult modelled)
    {
        if (stated.Verdict != Verdict.Fail)
        {
            return modelled.Verdict != Verdict.Pass;
        }

        // A pair that fails on air quality may still be said to meet the code, or the other way about.
        return Enum.GetValues<Question>().Any(question => Passes(stated, question) && !Passes(modelled, question));

        bool Passes(PairResult pair, Question question) => Answer.Of(site, pair, question)?.Verdict == Verdict.Pass;
    }

    private static Sentence? Contradiction(PairOverride change, PairResult modelled)
    {
        var length = modelled.StringLength;
        var longest = length.Metres < PairDistance.Touching ? 0 : LongestRatio * length.Metres + Allowance;
        if (change.StringLength is { } stated && stated.Metres > longest)
        {
            return $"gives a string of {stated}, where the model has {length}";
        }

        if (modelled.Pair is not { } pair)
        {
            return null;
        }

        var height = new Length(pair.Geometry.StackHeight.Value.To);
        if (change.StackHeight is { } statedHeight && statedHeight.Metres > height.Metres + Allowance)
        {
            return $"gives a stack height of {statedHeight}, where the model has at most {height}";
        }

        if (change.IsHidden == true && modelled.LineOfSight == LineOfSight.Clear && length.Metres < RoomToHide)
        {
            return $"calls the intake hidden, where the model has it in clear view {length} away";
        }

        // Each may be modest, and all together still make up for far too much.
        var isStacked =
            change.StringLength?.Metres > length.Metres && (change.StackHeight is not null || change.IsHidden == true);
        if (isStacked && modelled.Governing?.Required is { } required && required.Metres > 2 * length.Metres)
        {
            return $"takes several allowances at once, where the model has {length} and needs {required}";
        }

        // Within a right angle of the intake, it is not even pointed aside.
        var facing = pair.Exhaust.Facing?.Normal.Plan ?? pair.Outlet.Wall?.Normal;
        if (
            change.IsPointedAway == true
            && facing is { } jet
            && OutletDirection.LeastAngle(pair.Outlet, pair.Intake, jet) < Math.PI / 2
        )
        {
            return $"has the outlet point away, where the model has it face toward the intake";
        }

        return null;
    }
}
