using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>The weather station, and where to report progress.</summary>
public sealed record ExposureOptions
{
    /// <summary>The anemometer's height, where the weather does not give it.</summary>
    public Length StationHeight { get; init; } = new(10);

    /// <summary>The ground round the station.</summary>
    public Terrain StationTerrain { get; init; } = Terrain.Open;

    /// <summary>Told the share that is done, from 0 to 1, on any thread.</summary>
    public IProgress<double>? Progress { get; init; }
}

/// <summary>
/// How often each intake breathes exhaust, hour by hour. This is Standoff's own extension of the published methods, and
/// gives no verdict.
/// </summary>
public sealed class ExposureStudy
{
    internal const string Caveat =
        "This is Standoff's own extension of the published methods. "
        + "It estimates how often, and never turns a failed check into a pass.";

    private readonly HourGrid grid;
    private readonly KernelInputBuilder builder;
    private readonly ILookup<string, PairResult> pairsByIntake;

    private ExposureStudy(
        Assessment assessment,
        Weather weather,
        ExposureOptions options,
        CancellationToken cancellation
    )
    {
        Assessment = assessment;
        Weather = weather;
        grid = new HourGrid(weather, options.StationHeight.Metres, options.StationTerrain);
        builder = new KernelInputBuilder(assessment.Layout, grid);
        pairsByIntake = assessment.Pairs.Where(KernelInputBuilder.Covers).ToLookup(pair => pair.Intake);
        NotAssessed = [.. assessment.Pairs.Where(pair => !KernelInputBuilder.Covers(pair))];

        var results = StudyEveryIntake(options.Progress, cancellation);
        Pairs = WorstFirst(results.SelectMany(result => result.Pairs));
        Intakes = WorstFirst(results.Select(result => result.Intake));
        Notes = [.. ExposureNotes.Of(this, options, builder.Terrain)];
    }

    public Assessment Assessment { get; }

    public Weather Weather { get; }

    /// <summary>Worst first.</summary>
    public IReadOnlyList<PairExposure> Pairs { get; }

    /// <summary>Worst first.</summary>
    public IReadOnlyList<IntakeExposure> Intakes { get; }

    /// <summary>
    /// The pairs that no method gives a dilution for: area sources, and exhausts outside RP-1635 that have no target.
    /// </summary>
    public IReadOnlyList<PairResult> NotAssessed { get; }

    /// <summary>What the study assumes, and what it leaves out.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Runs on all cores.</summary>
    /// <exception cref="ArgumentException">
    /// The site has schedules, and the weather's local time is not known.
    /// </exception>
    public static ExposureStudy Of(
        Assessment assessment,
        Weather weather,
        ExposureOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(assessment);
        ArgumentNullException.ThrowIfNull(weather);
        Bounds.StationHeight.Require(options?.StationHeight.Metres);
        if (NeedsOffset(assessment.Site, weather))
        {
            throw new ArgumentException(
                "the site has schedules and the weather is in UTC; load it with its offset",
                nameof(weather)
            );
        }

        return new ExposureStudy(assessment, weather, options ?? new ExposureOptions(), cancellation);
    }

    /// <summary>
    /// The pair's dilution in each of the weather's hours; null where the wind is unusable or either fan is off.
    /// </summary>
    public IReadOnlyList<double?> Hourly(PairExposure pair)
    {
        ArgumentNullException.ThrowIfNull(pair);
        var input = builder.Build(pair.Check);
        var loads = ScalarKernel.Loads(grid, input);
        return InTimeOrder(slot => BothRun(slot) ? Dilution(pair.Target, loads[slot]) : null);

        bool BothRun(int slot) => Array.Exists(input.Modes, mode => mode.Mask[slot] > 0);
    }

    /// <summary>
    /// The intake's summed load in each of the weather's hours; null where the wind is unusable or it is off.
    /// </summary>
    public IReadOnlyList<double?> Hourly(IntakeExposure intake)
    {
        ArgumentNullException.ThrowIfNull(intake);
        var opening = Assessment.Site.Intakes.First(item => item.Id == intake.Intake);
        var mask = builder.Running(opening).Mask;
        var kernel = new VectorKernel(grid);
        foreach (var pair in pairsByIntake[intake.Intake])
        {
            kernel.Add(builder.Build(pair));
        }

        return InTimeOrder(slot => mask[slot] > 0 ? kernel.IntakeLoads[slot] : null);
    }

    internal static bool NeedsOffset(Site site, Weather weather) => weather.IsUtc && HasSchedules(site);

    internal static bool HasSchedules(Site site) => site.Openings.Any(opening => opening.Schedule.Count > 0);

    private static double Dilution(double target, double load) => Math.Clamp(target / load, 1, DilutionModel.Ceiling);

    private static List<PairExposure> WorstFirst(IEnumerable<PairExposure> pairs) =>
        [.. pairs.OrderByDescending(pair => pair.HoursBelowTarget).ThenBy(pair => pair.LowestDilution / pair.Target)];

    private static List<IntakeExposure> WorstFirst(IEnumerable<IntakeExposure> intakes)
    {
        var byHours = intakes.OrderByDescending(intake => intake.HoursBelowTarget);
        return [.. byHours.ThenByDescending(intake => intake.GreatestLoad)];
    }

    private static List<SourceShare> Shares(List<PairExposure> pairs)
    {
        var total = pairs.Sum(pair => pair.Total);
        var greatestFirst = pairs.OrderByDescending(pair => pair.Total);
        return [.. greatestFirst.Select(pair => new SourceShare(pair.Exhaust, total > 0 ? pair.Total / total : 0))];
    }

    private IntakeResult[] StudyEveryIntake(IProgress<double>? progress, CancellationToken cancellation)
    {
        var intakes = Assessment.Site.Intakes.Where(intake => intake.Missing == OpeningKeys.None).ToList();
        var results = new IntakeResult[intakes.Count];
        var done = 0;
        Parallel.For(
            0,
            intakes.Count,
            new ParallelOptions { CancellationToken = cancellation },
            localInit: () => new VectorKernel(grid),
            body: (i, _, kernel) =>
            {
                results[i] = StudyIntake(intakes[i], kernel, cancellation);
                progress?.Report((double)Interlocked.Increment(ref done) / intakes.Count);
                return kernel;
            },
            localFinally: _ => { }
        );
        return results;
    }

    private IntakeResult StudyIntake(Intake intake, VectorKernel kernel, CancellationToken cancellation)
    {
        kernel.StartIntake();
        var pairs = new List<PairExposure>();
        foreach (var pair in pairsByIntake[intake.Id])
        {
            cancellation.ThrowIfCancellationRequested();
            pairs.Add(StudyPair(pair, kernel));
        }

        var sums = kernel.IntakeSums();
        var exposure = new IntakeExposure(intake.Id)
        {
            RunningHours = builder.Running(intake).Hours,
            HoursBelowTarget = sums.HoursOver,
            GreatestLoad = sums.GreatestLoad,
            LowestDilution = Dilution(target: 1, sums.GreatestShare),
            Shares = Shares(pairs),
        };
        return new IntakeResult(exposure, pairs);
    }

    private PairExposure StudyPair(PairResult pair, VectorKernel kernel)
    {
        var input = builder.Build(pair);
        var sums = kernel.Add(input);
        return new PairExposure(pair)
        {
            Target = input.Target,
            RunningHours = input.Hours,
            HoursBelowTarget = sums.HoursOver,
            LowestDilution = Dilution(input.Target, sums.Greatest),
            FirstPercentileDilution = Dilution(input.Target, sums.Percentile),
            Winds = sums.HoursOver == 0 ? [] : WindTally.Causes(grid, kernel.Loads),
            Total = sums.Total,
        };
    }

    private double?[] InTimeOrder(Func<int, double?> valueInSlot)
    {
        var hours = new double?[Weather.Hours.Count];
        foreach (var (slot, hour) in grid.Hour.Index())
        {
            if (hour != HourGrid.Padding)
            {
                hours[hour] = valueInSlot(slot);
            }
        }

        return hours;
    }

    private sealed record IntakeResult(IntakeExposure Intake, List<PairExposure> Pairs);
}
