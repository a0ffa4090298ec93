using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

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

/// <summary>How often each intake breathes exhaust, hour by hour. This is Standoff's own extension of the published methods, and gives no verdict.</summary>
public sealed class ExposureStudy
{
    internal const string Caveat =
        "This is Standoff's own extension of the published methods. It estimates how often, and never turns a failed check into a pass.";

    private readonly HourGrid grid;
    private readonly KernelInputBuilder builder;
    private readonly ILookup<string, PairResult> covered;

    private ExposureStudy(
        Assessment assessment,
        Weather weather,
        ExposureOptions options,
        CancellationToken cancellation
    )
    {
        (Assessment, Weather) = (assessment, weather);
        grid = new(weather, options.StationHeight.Metres, options.StationTerrain);
        builder = new(assessment.Layout, grid);
        covered = assessment.Pairs.Where(KernelInputBuilder.Covers).ToLookup(pair => pair.Intake);
        NotAssessed = [.. assessment.Pairs.Where(pair => !KernelInputBuilder.Covers(pair))];
        List<Sites.Intake> intakes = [.. assessment.Site.Intakes.Where(intake => intake.Missing == default)];
        var (results, done) = (new (IntakeExposure Intake, List<PairExposure> Pairs)[intakes.Count], 0);
        Parallel.For(
            0,
            intakes.Count,
            new() { CancellationToken = cancellation },
            () => new VectorKernel(grid),
            (i, _, kernel) =>
            {
                results[i] = Run(intakes[i], kernel, cancellation);
                options.Progress?.Report((double)Interlocked.Increment(ref done) / intakes.Count);
                return kernel;
            },
            _ => { }
        );
        Pairs =
        [
            .. results
                .SelectMany(result => result.Pairs)
                .OrderByDescending(pair => pair.HoursBelowTarget)
                .ThenBy(pair => pair.LowestDilution / pair.Target),
        ];
        Intakes =
        [
            .. results
                .Select(result => result.Intake)
                .OrderByDescending(intake => intake.HoursBelowTarget)
                .ThenByDescending(intake => intake.GreatestLoad),
        ];
        Notes = [.. Assumptions(options)];
    }

    public Assessment Assessment { get; }

    public Weather Weather { get; }

    /// <summary>Worst first.</summary>
    public IReadOnlyList<PairExposure> Pairs { get; }

    /// <summary>Worst first.</summary>
    public IReadOnlyList<IntakeExposure> Intakes { get; }

    /// <summary>The pairs that no method gives a dilution for: area sources, and exhausts outside RP-1635 that have no target.</summary>
    public IReadOnlyList<PairResult> NotAssessed { get; }

    /// <summary>What the study assumes, and what it leaves out.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>Runs on all cores.</summary>
    /// <exception cref="ArgumentException">The site has schedules, and the weather's local time is not known.</exception>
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
        return NeedsOffset(assessment.Site, weather)
            ? throw new ArgumentException(
                "the site has schedules and the weather is in UTC; load it with its offset",
                nameof(weather)
            )
            : new(assessment, weather, options ?? new(), cancellation);
    }

    /// <summary>The pair's dilution in each of the weather's hours; null where the wind is unusable or either fan is off.</summary>
    public IReadOnlyList<double?> Hourly(PairExposure pair)
    {
        ArgumentNullException.ThrowIfNull(pair);
        var stream = builder.Build(pair.Check);
        var loads = ScalarKernel.Loads(grid, stream);
        return InTimeOrder(slot =>
            Array.Exists(stream.Duties, duty => duty.Mask[slot] > 0) ? Dilution(pair.Target, loads[slot]) : null
        );
    }

    /// <summary>The intake's summed load in each of the weather's hours; null where the wind is unusable or it is off.</summary>
    public IReadOnlyList<double?> Hourly(IntakeExposure intake)
    {
        ArgumentNullException.ThrowIfNull(intake);
        var (kernel, mask) = (
            new VectorKernel(grid),
            builder.Running(Assessment.Site.Intakes.First(item => item.Id == intake.Intake)).Mask
        );
        covered[intake.Intake].ToList().ForEach(pair => kernel.Add(builder.Build(pair)));
        return InTimeOrder(slot => mask[slot] > 0 ? kernel.IntakeLoads[slot] : null);
    }

    internal static bool NeedsOffset(Sites.Site site, Weather weather) => weather.IsUtc && HasSchedules(site);

    private static bool HasSchedules(Sites.Site site) => site.Openings.Any(opening => opening.Schedule.Count > 0);

    private static double Dilution(double target, double load) => Math.Clamp(target / load, 1, DilutionModel.Ceiling);

    private (IntakeExposure, List<PairExposure>) Run(
        Sites.Intake intake,
        VectorKernel kernel,
        CancellationToken cancellation
    )
    {
        kernel.StartIntake();
        var pairs = new List<PairExposure>();
        foreach (var pair in covered[intake.Id])
        {
            cancellation.ThrowIfCancellationRequested();
            var stream = builder.Build(pair);
            var sums = kernel.Add(stream);
            pairs.Add(
                new(pair)
                {
                    Target = stream.Target,
                    RunningHours = stream.Hours,
                    HoursBelowTarget = sums.HoursOver,
                    LowestDilution = Dilution(stream.Target, sums.Greatest),
                    FirstPercentileDilution = Dilution(stream.Target, sums.Percentile),
                    Winds = sums.HoursOver == 0 ? [] : Causes(kernel.Loads),
                    Total = sums.Total,
                }
            );
        }

        var ((over, load, share), total) = (kernel.IntakeSums(), pairs.Sum(pair => pair.Total));
        return (
            new(intake.Id)
            {
                RunningHours = builder.Running(intake).Hours,
                HoursBelowTarget = over,
                GreatestLoad = load,
                LowestDilution = Dilution(1, share),
                Shares =
                [
                    .. pairs
                        .OrderByDescending(pair => pair.Total)
                        .Select(pair => new SourceShare(pair.Exhaust, total > 0 ? pair.Total / total : 0)),
                ],
            },
            pairs
        );
    }

    private List<WindCause> Causes(ReadOnlySpan<float> loads)
    {
        var sectors = new (int Hours, double Slowest, double Fastest)[WindRose.Sectors + 1];
        for (var slot = 0; slot < loads.Length; slot++)
        {
            if (loads[slot] > ScalarKernel.Limit)
            {
                ref var sector = ref sectors[grid.RoseSector[slot]];
                var speed = Weather.Hours[grid.Hour[slot]].Speed.MetresPerSecond;
                sector = (
                    sector.Hours + 1,
                    sector.Hours == 0 ? speed : Math.Min(sector.Slowest, speed),
                    Math.Max(sector.Fastest, speed)
                );
            }
        }

        return
        [
            .. sectors
                .Select(
                    (sector, i) =>
                        new WindCause(
                            WindRose.Names.ElementAtOrDefault(i) ?? "calm",
                            sector.Hours,
                            new(sector.Slowest),
                            new(sector.Fastest)
                        )
                )
                .Where(cause => cause.Hours > 0)
                .OrderByDescending(cause => cause.Hours),
        ];
    }

    private double?[] InTimeOrder(Func<int, double?> value)
    {
        var hours = new double?[Weather.Hours.Count];
        foreach (var (slot, hour) in grid.Hour.Index().Where(slot => slot.Item >= 0))
        {
            hours[hour] = value(slot);
        }

        return hours;
    }

    private IEnumerable<Note> Assumptions(ExposureOptions options)
    {
        var site = Assessment.Site;
        yield return new("own-extension", $"{Caveat}");
        FormattableString height = Weather.Hours.Any(hour => hour.Height is not null)
            ? (FormattableString)$"the height in the file"
            : $"{options.StationHeight}";
        yield return new(
            "station",
            $"The wind is taken as measured at {height} over {options.StationTerrain.Keyword()} terrain, and is brought to each roof over {builder.Terrain.Keyword()} terrain{(site.Terrain is null ? ", since the project gives none" : "")}. True north is {site.North} clockwise from the plan's +y."
        );
        yield return new(
            "no-direction",
            $"Calm and variable hours blow straight at every intake, at the method's lowest speed. Direction earns no credit while both openings are in one cavity or wake."
        );
        if (Weather.Hours.Count + Weather.AbsentHours - Weather.UsableHours is > 0 and var unusable)
        {
            yield return new(
                "hours-left-out",
                $"{unusable:N0} hours have no usable wind and are in no count, so the true counts may be higher."
            );
        }

        if (HasSchedules(site))
        {
            yield return new(
                "schedules",
                $"Schedules are in local standard time, and part of an hour counts as the whole of it. A fan that seldom runs meets only a small sample of the winds."
            );
        }

        if (NotAssessed.Count + Assessment.Excluded.Count > 0)
        {
            yield return new(
                "pairs-left-out",
                $"{NotAssessed.Count + Assessment.Excluded.Count:N0} pairs are in no total, being excluded or having no dilution by any method: those of {string.Join(", ", NotAssessed.Select(pair => pair.Exhaust).Concat(Assessment.Excluded.Select(pair => pair.Exhaust)).Distinct().Take(12))}."
            );
        }
    }
}
