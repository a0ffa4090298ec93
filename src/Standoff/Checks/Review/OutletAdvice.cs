using Standoff.Methods;
using Standoff.Methods.Fundamentals;
using Standoff.Methods.Handbook;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks.Review;

/// <summary>Advice on an exhaust by itself.</summary>
internal static class OutletAdvice
{
    /// <summary>A jet of this speed, in m/s, keeps rain out of a stack.</summary>
    private const double RainSpeed = 10;

    /// <summary>A fan of no more than this static pressure, in pascals, is a low-pressure fan in any wind.</summary>
    private const double LowFanPressure = 25;

    /// <summary>A stricter target than toilet exhaust's: where advice about stack design is worth its cost.</summary>
    private const double Noxious = 10;

    public static IEnumerable<Departure> For(Layout layout, PlacedOpening<Exhaust> outlet)
    {
        var exhaust = outlet.Item;
        var wind = DesignWindAt(outlet, layout.Site);
        var leastFlow = (exhaust.LeastFlow ?? exhaust.DesignFlow)!.Value.CubicMetresPerSecond;
        var velocity = Outlets.Velocity(leastFlow, exhaust.EffectiveDiameter);
        Departure?[] found =
        [
            CappedOrSlow(exhaust, velocity, wind),
            RainEntry(exhaust, velocity),
            InRoofCavity(layout.Massing, outlet),
            BesideTallerBlock(layout.Massing, outlet),
            AgainstWindPressure(exhaust, wind),
        ];
        return found.OfType<Departure>();
    }

    private static double DesignWindAt(PlacedOpening<Exhaust> outlet, Site site)
    {
        var height = Math.Max(outlet.Centre.Z, outlet.Wall?.Block.HighestTop ?? 1);
        var stationWind = site.DesignWind.MetresPerSecond;
        return BoundaryLayer.Wind(
            stationWind,
            RoofWind.StationHeight,
            Terrain.Open,
            height,
            site.Terrain ?? Terrain.Open
        );
    }

    private static Departure? CappedOrSlow(Exhaust exhaust, double velocity, double wind)
    {
        if (exhaust.Source is SourceKind.Class1 or SourceKind.PlumbingVent)
        {
            return null;
        }

        if (!exhaust.Outlet.IsUpwardJet())
        {
            return new(AdviceKind.CappedExhaust, $"{exhaust.Source.Keyword()}, {exhaust.Outlet.Keyword()}");
        }

        if (velocity < GeometricStack.LeastVelocityRatio * wind)
        {
            return new(AdviceKind.Downwash, $"{new Speed(velocity)} in a wind of {new Speed(wind)}");
        }

        return null;
    }

    private static Departure? RainEntry(Exhaust exhaust, double velocity)
    {
        var isDrained = exhaust.Source is SourceKind.PlumbingVent or SourceKind.CoolingTower;
        if (exhaust.Outlet != OutletKind.Vertical || isDrained || velocity >= RainSpeed)
        {
            return null;
        }

        return new(AdviceKind.RainEntry, $"{new Speed(velocity)}");
    }

    private static Departure? InRoofCavity(Massing massing, PlacedOpening<Exhaust> outlet)
    {
        var isMild = outlet.Item.Target <= Noxious;
        if (isMild || outlet.IsOnWall || outlet.Roof is not { } roof)
        {
            return null;
        }

        // The highest cavity that reaches the outlet, with the wind square to any side of its roof.
        var building = roof.JoinedIn(massing);
        var highest = 0.0;
        foreach (var side in roof.Prism.Footprint.Sides)
        {
            var along = (side.End - side.Start).Unit;
            var cavity = new Cavity(building.Rise, building.WidthAlong(along));
            var fromEdge = JoinedBlocks.Extent(building.Members, outlet.Centre.Plan, along.Right).To;
            if (fromEdge <= cavity.Length && outlet.HeightAboveSurface < cavity.Height)
            {
                highest = Math.Max(highest, cavity.Height);
            }
        }

        if (highest == 0)
        {
            return null;
        }

        var stackHeight = new Length(outlet.HeightAboveSurface);
        return new(AdviceKind.InRoofCavity, $"{stackHeight} high, in a cavity of {new Length(highest)}");
    }

    private static Departure? BesideTallerBlock(Massing massing, PlacedOpening<Exhaust> outlet)
    {
        if (outlet.Item.Source == SourceKind.Class1 || outlet.IsOnWall)
        {
            return null;
        }

        var buildings = massing.All.Where(block => block.Kind == BlockKind.Building && block != outlet.Roof);
        var taller = buildings.Where(block => block.HighestTop > outlet.Centre.Z);
        if (taller.Where(HasOutletInWake).MaxBy(block => block.HighestTop) is not { } tallest)
        {
            return null;
        }

        var below = new Length(tallest.HighestTop - outlet.Centre.Z);
        return new(AdviceKind.BesideTallerBlock, $"{below} below the top of {tallest.Id}");

        bool HasOutletInWake(PlacedBlock block)
        {
            var width = block.JoinedIn(massing).WidthSeenFrom(outlet.Centre.Plan);
            var cavity = new Cavity(block.HighestTop - outlet.SurfaceHeight, width);
            return block.DistanceFrom(outlet.Centre.Plan) <= cavity.Length;
        }
    }

    private static Departure? AgainstWindPressure(Exhaust exhaust, double wind)
    {
        var coefficient = WindPressure.Coefficient(Face.Upwind, isOblique: false)!.Value;
        var pressure = new Pressure(coefficient * WindPressure.OfVelocity(wind));
        var isStiffEnough = exhaust.FanPressure?.Pascals > Math.Max(LowFanPressure, 2 * pressure.Pascals);
        if (exhaust.Outlet != OutletKind.Horizontal || isStiffEnough)
        {
            return null;
        }

        return exhaust.FanPressure is { } fan
            ? new(AdviceKind.WindPressure, $"{pressure} against a fan of {fan}")
            : new(AdviceKind.WindPressure, $"{pressure} against a fan whose fan_pressure is not given");
    }
}
