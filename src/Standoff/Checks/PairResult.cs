using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Checks;

/// <summary>The measurements and verdict for one source and one intake.</summary>
public sealed class PairResult
{
    private static readonly Note NotCovered = new(
        "not-covered",
        $"No method in the basis covers this pair; add {MethodNames.Standard621}."
    );

    private readonly PairDistance distance;

    internal PairResult(
        string exhaust,
        string intake,
        PairDistance distance,
        ExhaustPair? pair,
        IReadOnlyList<MethodResult> methods,
        IReadOnlyList<Note> notes
    )
    {
        Exhaust = exhaust;
        Intake = intake;
        this.distance = distance;
        Pair = pair;
        Methods = methods;

        // Of two with the same verdict, the one with less margin governs.
        var inBasis = methods.Where(method => method.IsInBasis);
        Governing = inBasis.MaxBy(method => (method.Verdict, -method.Margin?.Metres));
        Notes = [.. notes, .. distance.Notes, .. inBasis.SelectMany(method => method.Notes)];
        if (Governing is null)
        {
            Notes = [.. Notes, NotCovered];
            Verdict = Verdict.Review;
            return;
        }

        var cannotPass = distance.Touches || notes.Any(note => note.Code == UnfinishedPairs.GuessedValue);
        Verdict = Governing.Verdict == Verdict.Pass && cannotPass ? Verdict.Review : Governing.Verdict;
    }

    /// <summary>A pair that lacks a value.</summary>
    internal PairResult(string exhaust, string intake, PairDistance distance, IReadOnlyList<Note> needs)
    {
        Exhaust = exhaust;
        Intake = intake;
        this.distance = distance;
        Methods = [];
        Notes = needs;
        Verdict = Verdict.Review;
        IsUnfinished = true;
    }

    /// <summary>The id of the exhaust or area source.</summary>
    public string Exhaust { get; }

    public string Intake { get; }

    /// <summary>The worst verdict of the methods in the project's basis.</summary>
    public Verdict Verdict { get; }

    /// <summary>
    /// The method in the basis with the worst verdict and the least margin; null if none of them covers the pair.
    /// </summary>
    public MethodResult? Governing { get; }

    /// <summary>Every method that applies, in the basis or not.</summary>
    public IReadOnlyList<MethodResult> Methods { get; }

    /// <summary>The stretched string between the nearest points of the two openings.</summary>
    public Length StringLength => distance.Length;

    /// <summary>
    /// The true string is at least <see cref="StringLength"/>, and <see cref="Path"/> is only the straight line.
    /// </summary>
    public bool IsLowerBound => distance.IsLowerBound;

    /// <summary>
    /// The ends and bends of the string, from the exhaust to the intake; none if either has no place yet.
    /// </summary>
    public IReadOnlyList<Point3> Path => distance.Path;

    /// <summary>Null for an area source.</summary>
    public Sites.LineOfSight? LineOfSight => Geometry?.LineOfSight.Value;

    public bool IsHidden => Geometry?.IsHidden.Value ?? false;

    public bool IsPointedAway => Geometry?.IsPointedAway.Value ?? false;

    /// <summary>
    /// The outlet's height above the top of the intake, or of what hides it; null for an area source.
    /// </summary>
    public Length? StackHeight { get; internal init; }

    /// <summary>Why the line of sight, hidden credit, stack height and direction were found as they were.</summary>
    public IReadOnlyList<Note> Reasons => Geometry?.Reasons ?? [];

    /// <summary>The notes on the pair itself, and those of the methods in the basis.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Null for an area source.</summary>
    internal ExhaustPair? Pair { get; }

    internal bool IsUnfinished { get; }

    private PairGeometry? Geometry => Pair?.Geometry;

    /// <summary>
    /// <see cref="Methods"/>, and then every other dilution method whose limits the pair is within. Calculated on each
    /// call.
    /// </summary>
    public IReadOnlyList<MethodResult> Compare()
    {
        if (Pair is null)
        {
            return Methods;
        }

        var hasHandbook = Methods.Any(method => method.Method == MethodNames.Handbook);
        var secondOpinions = Comparison.For(Pair, StringLength, hasHandbook);
        return [.. Methods, .. secondOpinions.Select(distance.AllowForLowerBound)];
    }
}
