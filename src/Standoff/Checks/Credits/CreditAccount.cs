using System.Numerics;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Checks.Credits;

/// <summary>
/// The one account of a pair's doubtful credits, which the check, the remedies, the maps and exposure all read. A pair
/// is beyond doubt only if it passes whichever of them are withdrawn, since two may each cover for the other.
/// </summary>
internal sealed class CreditAccount
{
    private readonly List<IGrouping<string, Doubt>> causes;
    private readonly Func<SeparationCase, double> required;

    private CreditAccount(SeparationCase input, IEnumerable<Doubt?> doubts, Func<SeparationCase, double> required)
    {
        causes = [.. doubts.OfType<Doubt>().GroupBy(doubt => doubt.Code)];
        this.required = required;
        var cases = new List<SeparationCase> { input };
        foreach (var cause in causes)
        {
            cases.AddRange(cases.ConvertAll(before => cause.Aggregate(before, (now, doubt) => doubt.Withdraw(now))));
        }

        Cases = cases;
    }

    /// <summary>
    /// The paper's case, and then the case with each combination of causes withdrawn. Bit n of a case's index says
    /// whether cause n is.
    /// </summary>
    public IReadOnlyList<SeparationCase> Cases { get; }

    /// <summary>The distance, in metres, that rests on no doubtful credit.</summary>
    public double Required => Cases.Max(required);

    public static CreditAccount Of(ExhaustPair pair, SeparationCase input)
    {
        var exhaust = pair.Exhaust;
        Doubt?[] doubts =
        [
            PointedAwayCredit.TemperatureUnknown(input, exhaust.Source),
            PointedAwayCredit.AtWall(pair, input),
            PointedAwayCredit.InEnclosure(pair, input),
            HeightCredit.BelowIntake(pair, input),
            HeightCredit.BesideWall(pair, input),
            HeightCredit.UnderCover(pair),
            HeightCredit.InEnclosure(pair),
            HiddenCredit.InEnclosure(pair, input),
            PlumeRiseCredit.AssumedJet(input, exhaust.Source, isFlowAssumed: exhaust.Flow is null),
            PlumeRiseCredit.UnderCover(pair),
            PlumeRiseCredit.InEnclosure(pair),
            HeatCredit.ColdAmbient(input),
            HeatCredit.AmbientUnknown(input),
            HeatCredit.AimedAtIntake(pair, input),
        ];
        return new(input, doubts, pair.Rp1635Distance);
    }

    /// <summary>The doubts that need no model, for a case that the user has stated in figures.</summary>
    public static CreditAccount Of(SeparationCase input, SourceKind? source, bool isFlowAssumed)
    {
        Doubt?[] doubts =
        [
            PointedAwayCredit.TemperatureUnknown(input, source),
            HeightCredit.BelowIntake(input),
            PlumeRiseCredit.AssumedJet(input, source, isFlowAssumed),
            HeatCredit.ColdAmbient(input),
        ];
        return new(input, doubts, Procedure.Required);
    }

    /// <summary>A note for each doubt that a pass at this distance rests on, alone or with others.</summary>
    public IEnumerable<Note> NotesAt(double distance)
    {
        var failing = Enumerable.Range(1, Cases.Count - 1).Where(set => required(Cases[set]) > distance + 1e-6);
        var reported = 0;
        foreach (var set in failing.OrderBy(set => BitOperations.PopCount((uint)set)))
        {
            // A set that holds a cause already reported may be failing through that cause alone.
            if ((set & reported) != 0)
            {
                continue;
            }

            reported |= set;
            var needed = new Length(required(Cases[set]));
            var doubts = causes.Where((_, n) => (set & (1 << n)) != 0).Select(cause => cause.First()).ToList();
            foreach (var doubt in doubts)
            {
                yield return NoteOf(doubt, needed, isAlone: doubts.Count == 1);
            }
        }
    }

    private Note NoteOf(Doubt doubt, Length needed, bool isAlone)
    {
        var without = isAlone ? "it" : "it and the other doubtful credits";
        var withNone = new Length(Required);
        Sentence overall = $"";
        if (withNone.Metres > needed.Metres + 0.05)
        {
            overall = $", and with no doubtful credit at all, {withNone}";
        }

        return new(
            doubt.Code,
            $"The result rests on credit for {doubt.Credit}. "
                + $"Without {without}, the distance would be {needed}{overall}."
        )
        {
            NextStep = doubt.NextStep,
        };
    }
}
