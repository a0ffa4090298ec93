using System.Collections.Concurrent;
using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Handbook;
using Standoff.Sites;

namespace Standoff.Exposure;

/// <summary>Turns a checked pair into the kernel's input. It is safe on many threads, and shares what pairs have in common.</summary>
internal sealed class KernelInputBuilder(Layout layout, HourGrid grid)
{
    private readonly ConcurrentDictionary<string, RecirculationZones> eddies = [];
    private readonly ConcurrentDictionary<string, (Exhaust Exhaust, string Week)[]> duties = [];
    private readonly ConcurrentDictionary<string, string> weeks = [];
    private readonly ConcurrentDictionary<(string, string), (float[] Mask, int Hours)> masks = [];

    public Terrain Terrain => layout.Site.Terrain ?? Terrain.Suburban;

    public static bool Covers(PairResult result) =>
        result.Pair is { } pair && CentrelineLoad.MethodsFor(pair).Length > 0;

    public KernelInput Build(PairResult result)
    {
        var (pair, outlet) = (result.Pair!, result.Pair!.Outlet);
        var height = Math.Max(
            2,
            outlet.Roof?.HighestTop ?? (outlet.IsOnWall ? outlet.Wall!.Value.Mass.HighestTop : outlet.Centre.Z)
        );
        var toRoof = BoundaryLayer.Wind(1, BoundaryLayer.Profile(Terrain).Depth, Terrain, height, Terrain);
        var intakeWeek = WeekOf(pair.Intake.Item);
        var ways = duties
            .GetOrAdd(pair.Exhaust.Id, _ =>
                [.. OperatingMode.Of(pair.Exhaust).Select(duty => (duty.Exhaust, Key(duty.Week)))]
            )
            .Select(duty =>
            {
                var running = ReferenceEquals(duty.Exhaust, pair.Exhaust)
                    ? pair
                    : new(layout, outlet with { Item = duty.Exhaust }, pair.Intake, pair.Sighting);
                var loads = new float[grid.Levels.Length];
                foreach (var method in CentrelineLoad.MethodsFor(pair))
                {
                    CentrelineLoad.Of(method, running, result.StringLength.Metres).Raise(loads, grid.Levels, toRoof);
                }

                return (loads, Mask(duty.Week, intakeWeek).Mask);
            });
        var aim = WindSector.Of(
            result,
            height,
            layout.Site.Roughness?.Metres ?? BoundaryLayer.Roughness(Terrain),
            EddiesOf(outlet).SharedWith(EddiesOf(pair.Intake))
        );
        return new(
            aim,
            [.. ways],
            Mask(WeekOf(pair.Exhaust), intakeWeek).Hours,
            pair.Exhaust.TargetAt(pair.Flow)!.Value
        );
    }

    /// <summary>1 in each slot in which the intake runs, and how many those are.</summary>
    public (float[] Mask, int Hours) Running(Intake intake) => Mask(WeekOf(intake), WeekOf(intake));

    private static string Key(bool[] week) => string.Concat(week.Select(isOn => isOn ? '1' : '0'));

    private string WeekOf(Opening opening) =>
        weeks.GetOrAdd(opening.Id, _ => Key(OperatingMode.WeekOf(opening.Schedule)));

    private (float[] Mask, int Hours) Mask(string exhaustWeek, string intakeWeek) =>
        masks.GetOrAdd((exhaustWeek, intakeWeek), _ =>
            grid.Mask([.. exhaustWeek.Zip(intakeWeek, (first, second) => first == '1' && second == '1')]) is var mask
                ? (mask, mask.Count(on => on > 0))
                : default
        );

    private RecirculationZones EddiesOf<T>(PlacedOpening<T> placed)
        where T : Opening =>
        eddies.GetOrAdd(placed.Item.Id, _ =>
            new(
                layout.Massing,
                layout.Site.North.Radians,
                placed.Eye with
                {
                    Z = Math.Max(placed.Bottom, placed.SurfaceHeight),
                },
                placed.SurfaceHeight
            )
        );
}
