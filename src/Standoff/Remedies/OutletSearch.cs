using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies;

/// <summary>
/// The changes that can be made to one outlet, each kind in order of size. Results are not monotonic in height or
/// diameter, so a search takes the first that passes rather than bisect.
/// </summary>
internal sealed class OutletSearch(OpeningRecheck trial, PlacedOpening<Exhaust> drawn)
{
    /// <summary>A usual figure for a small fan with its motor.</summary>
    private const double FanEfficiency = 0.6;

    private readonly Site site = trial.Layout.Site;

    public Change? Smallest(IEnumerable<Change> changes) =>
        changes.FirstOrDefault(change => trial.Passes((Exhaust)change.After));

    public IEnumerable<Change> Raises(Exhaust exhaust)
    {
        var step = BuildableSizes.Distance(site.Units);
        var room = IsLocked(Locks.Height)
            ? 0
            : (exhaust.MaxHeight ?? site.Limits.StackHeight).Metres - drawn.HeightAboveSurface;
        for (var i = 1; i * step <= room + 1e-9; i++)
        {
            var (raise, height) = (new Length(i * step), new Length(drawn.HeightAboveSurface + i * step));
            var after = exhaust with { At = exhaust.At with { Height = new(exhaust.At.Height.Metres + raise.Metres) } };
            yield return new(
                RemedyKind.Raise,
                after,
                new(
                    "raise",
                    $"Raise {exhaust.Id} by {new BuildDimension(raise.Metres)}, to {new BuildDimension(height.Metres)} above the {(drawn.Roof is null ? "ground" : "roof")}."
                )
            )
            {
                Distance = raise,
            };
        }
    }

    /// <summary>For an outlet turned upward: one on a wall must be taken above it.</summary>
    public IEnumerable<Change> RaisesAboveWall(Exhaust exhaust) =>
        Raises(exhaust)
            .Where(raise =>
                drawn is not { IsOnWall: true, Wall.Mass: var wall }
                || drawn.Centre.Z + raise.Distance!.Value.Metres > wall.HighestTop + wall.Prism.Parapet
            );

    public IEnumerable<Change> Uncaps(Exhaust exhaust)
    {
        if (IsLocked(Locks.Outlet) || exhaust.Outlet.IsUpwardJet())
        {
            yield break;
        }

        var after = exhaust with
        {
            Outlet = exhaust.Outlet == OutletKind.Downblast ? OutletKind.Upblast : OutletKind.Vertical,
            Facing = null,
            OpenFraction = 1,
        };
        yield return new(
            RemedyKind.Uncap,
            after,
            exhaust.Outlet switch
            {
                OutletKind.Capped => new("uncap", $"Remove the cap of {exhaust.Id}, and drain the stack instead."),
                OutletKind.Downblast => new("uncap", $"Change {exhaust.Id} to an upblast fan of the same diameter."),
                _ => new(
                    "uncap",
                    $"Turn {exhaust.Id} to discharge straight up{(exhaust.OpenFraction < 1 ? ", without its louver" : "")}."
                ),
            }
        );
    }

    /// <summary>A nozzle would choke a vent or flue that has no fan, so those get none.</summary>
    public IEnumerable<Change> Nozzles(Exhaust exhaust)
    {
        if (IsLocked(Locks.Outlet) || !exhaust.Outlet.IsUpwardJet() || !exhaust.HasFan)
        {
            yield break;
        }

        var (step, flow) = (BuildableSizes.Diameter(site.Units), exhaust.DesignFlow!.Value.CubicMetresPerSecond);
        var before = WindPressure.OfVelocity(Outlets.Velocity(flow, exhaust.EffectiveDiameter));
        for (
            var i = Math.Ceiling(exhaust.EffectiveDiameter / step - 1e-6) - 1;
            i > 0 && Outlets.Velocity(flow, i * step) <= site.Limits.ExitVelocity.MetresPerSecond;
            i--
        )
        {
            var velocity = new Speed(Outlets.Velocity(flow, i * step));
            var pressure = new Pressure(WindPressure.OfVelocity(velocity.MetresPerSecond) - before);
            var power = new Power(pressure.Pascals * flow / FanEfficiency);
            var after = exhaust with { Diameter = new(i * step), Size = null, Rotation = null, OpenFraction = 1 };
            var text = new Note(
                "nozzle",
                $"Fit {exhaust.Id} with a nozzle of {new Measure(i * step, Dimension.Size)}, for {velocity}. It adds {pressure}, and {power.Watts} W at a fan efficiency of 60%."
            );
            yield return new(RemedyKind.Nozzle, after, text) { AddedPressure = pressure, AddedPower = power };
        }
    }

    /// <summary>A louver in a wall can be turned only 45° from square, by its blades.</summary>
    public IEnumerable<Change> Turns(Exhaust exhaust)
    {
        var now = exhaust.Facing?.Normal.Plan ?? (drawn.IsOnWall ? drawn.Wall!.Value.Normal : new(0, 1));
        return IsLocked(Locks.Outlet) || exhaust.Outlet != OutletKind.Horizontal
            ? []
            : from degrees in Enumerable.Range(0, 72).Select(i => 5.0 * i)
            let direction = Point2.Bearing(double.DegreesToRadians(degrees))
            where !drawn.IsOnWall || direction.AngleTo(drawn.Wall!.Value.Normal) < Math.PI / 4 - 1e-6
            orderby direction.AngleTo(now)
            select new Change(
                RemedyKind.Turn,
                exhaust with
                {
                    Facing = Facing.Toward(degrees),
                },
                new("turn", $"Turn {exhaust.Id} to face {degrees}° from plan north.")
            );
    }

    public Change? Move(Exhaust exhaust) =>
        IsLocked(Locks.Position)
            ? null
            : new MoveSearch<Exhaust>(trial, drawn).Nearest(exhaust, outlet => trial.Obstacle(outlet) is null);

    private bool IsLocked(Locks part) => drawn.Item.Locks.HasFlag(part);
}
