using Standoff.Checks;
using Standoff.Quantities;
using Standoff.Remedies.Maps;
using Standoff.Reports.Figures;

namespace Standoff.Reports.Package;

/// <summary>An assessment with the choices that all its reports share.</summary>
internal sealed class ReportContext(Assessment assessment, ReportOptions options)
{
    /// <summary>More strings than this would hide the plan.</summary>
    private const int MostStrings = 60;

    public Assessment Assessment { get; } = assessment;

    public ReportOptions Options { get; } = options;

    public UnitSystem Units { get; } = options.Units ?? assessment.Site.Units;

    public string Title => Assessment.Site.Name.Length > 0 ? Assessment.Site.Name : "Untitled project";

    public string Footer =>
        Report.Program + (Options.Input is var (name, hash) ? $"  ·  SHA-256 {hash}  ·  {name}" : "");

    /// <summary>Each pair that does not pass, and each other source's tightest, worst first.</summary>
    public List<PairResult> KeyPairs => field ??= KeyPairsOf(Assessment);

    public List<PairResult> DrawnPairs =>
        field ??= [.. KeyPairs.Where(pair => !pair.IsUnfinished).Take(MostStrings).Select(Assessment.Exact)];

    public static List<PairResult> KeyPairsOf(Assessment assessment)
    {
        var seen = new HashSet<string>();
        return [.. assessment.Pairs.Where(pair => seen.Add(pair.Exhaust) || pair.Verdict != Verdict.Pass)];
    }

    public string Say(FormattableString sentence) => Phrase.In(Units, sentence);

    public PlanSheet Plan((double Width, double Height) size)
    {
        var height = Options.KeepOutHeight ?? (Units == UnitSystem.SI ? new(1) : Length.FromFeet(3));
        return new(
            Assessment,
            Units,
            size,
            DrawnPairs,
            Options.KeepOutFor is { } id
                ? (KeepOut.ForOpening(Assessment, id), $"Keep out: {id} would not pass on this part of a roof")
                : (
                    KeepOut.OnRoofs(Assessment, height),
                    Say($"Keep out: an intake {height} above this part of a roof would not pass")
                )
        );
    }
}
