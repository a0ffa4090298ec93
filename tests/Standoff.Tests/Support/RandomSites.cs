using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Tests.Support;

/// <summary>Seeded sites of one building, with a tower, a well, an alley or none of them.</summary>
internal sealed class RandomSites(int seed)
{
    private const double Length = 40;
    private const double Width = 24;

    private static readonly SourceKind[] Sources =
    [
        SourceKind.Class1,
        SourceKind.Toilet,
        SourceKind.Class3,
        SourceKind.KitchenGrease,
        SourceKind.Boiler,
        SourceKind.Diesel,
    ];

    private readonly Random random = new(seed);

    /// <summary>Two exhausts and two intakes, on the roof, the south wall or the walls of a well.</summary>
    public static Site Awkward(int seed) => new RandomSites(seed).BuildAwkward((Setting)(seed % 5));

    /// <summary>Six exhausts and three air handlers on a flat roof with a low parapet.</summary>
    public static Site OpenRoof(int seed) => new RandomSites(seed).BuildOpenRoof();

    /// <summary>The site turned clockwise about the origin, with its coordinates rounded to millimetres.</summary>
    public static Site Turned(Site site, double degrees)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(degrees));
        return site with
        {
            Blocks = [.. site.Blocks.Select(block => block with { Footprint = block.Footprint.Map(Turn) })],
            Exhausts = [.. site.Exhausts.Select(TurnOpening)],
            Intakes = [.. site.Intakes.Select(TurnOpening)],
        };

        Point2 Turn(Point2 point) =>
            new(Math.Round(point.X * cosine + point.Y * sine, 3), Math.Round(point.Y * cosine - point.X * sine, 3));

        T TurnOpening<T>(T opening)
            where T : Opening =>
            opening with
            {
                At = opening.At with { Plan = Turn(opening.At.Plan) },
                Facing = opening.Facing?.Bearing is { } bearing
                    ? Facing.Toward((bearing.Degrees + degrees) % 360)
                    : opening.Facing,
            };
    }

    private Site BuildAwkward(Setting setting)
    {
        var height = Between(6, 20);
        Point2[][] holes =
            setting == Setting.LightWell
                ?
                [
                    [.. Footprint.Rectangle(24, 8, 30, 16).Outline],
                ]
                : [];
        var footprint = new Footprint(Footprint.Rectangle(0, 0, Length, Width).Outline, holes);
        var parapet = setting == Setting.RoofWell ? Between(2.5, 5) : 0.6;
        List<Block> blocks =
        [
            new()
            {
                Id = "Main",
                Footprint = footprint,
                Top = new(height),
                Parapet = new(parapet),
            },
        ];
        if (setting == Setting.Tower)
        {
            blocks.Add(Building("Tower", Footprint.Rectangle(24, 0, Length, Width), height + Between(5, 40)));
        }

        if (setting == Setting.Alley)
        {
            blocks.Add(Building("Opposite", Footprint.Rectangle(0, -30, Length, -Between(3, 15)), Between(6, 25)));
        }

        var exhausts = Enumerable.Range(0, 2).Select(i => ExhaustAt($"E{i}", AnyPlace(setting, height)));
        var intakes = Enumerable.Range(0, 2).Select(i => IntakeAt($"I{i}", AnyPlace(setting, height)));
        return new()
        {
            Units = UnitSystem.SI,
            Blocks = blocks,
            Exhausts = [.. exhausts],
            Intakes = [.. intakes],
        };
    }

    private Site BuildOpenRoof()
    {
        const double Roof = 9;
        var building = Building("Main", Footprint.Rectangle(0, 0, 60, 36), Roof) with
        {
            Parapet = new(Between(0, 1.1)),
        };
        List<Block> blocks = [building];
        List<Intake> intakes = [];
        for (var i = 0; i < 3; i++)
        {
            var x = 20 * i + Between(3, 13);
            var y = Between(3, 30);
            var casing = Building($"RTU{i}", Footprint.Rectangle(x, y, x + 4, y + 2), Roof + Between(1.6, 2.4));
            blocks.Add(casing with { Kind = BlockKind.Equipment, Base = new(Roof) });
            intakes.Add(IntakeAt($"I{i}", new(Placement.At(x, y + 1, Roof + 1.1), Bearing: 270)));
        }

        List<Exhaust> exhausts = [];
        while (exhausts.Count < 6)
        {
            var at = new Point2(Between(2, 58), Between(2, 34));
            if (blocks.Skip(1).All(unit => !unit.Footprint.Contains(at) && unit.Footprint.NearestSide(at).Distance > 1))
            {
                exhausts.Add(
                    ExhaustAt($"E{exhausts.Count}", new(Placement.At(at.X, at.Y, Roof + Between(0.6, 3)), null))
                );
            }
        }

        return new()
        {
            Units = UnitSystem.SI,
            Blocks = blocks,
            Exhausts = exhausts,
            Intakes = intakes,
        };
    }

    private static Block Building(string id, Footprint footprint, double top) =>
        new()
        {
            Id = id,
            Footprint = footprint,
            Top = new(top),
        };

    private Place AnyPlace(Setting setting, double height) =>
        (random.Next(3), setting) switch
        {
            (0, _) => new(Placement.At(Between(2, 22), 0, Between(1.5, height - 1)), Bearing: 180),
            (1, Setting.LightWell) => new(Placement.At(24, Between(10, 14), Between(1.5, height - 1)), Bearing: 90),
            (1, Setting.Tower) => new(Placement.At(24, Between(2, 22), height + Between(1.5, 4)), Bearing: 270),
            _ => new(Placement.At(Between(2, 22), Between(2, 22), height + Between(1, 3)), Bearing: null),
        };

    private Exhaust ExhaustAt(string id, Place place)
    {
        var source = Sources[random.Next(Sources.Length)];
        var flow = Math.Exp(Between(Math.Log(0.05), Math.Log(1.5)));
        var outlet = place.Bearing is null ? (OutletKind)random.Next(5) : OutletKind.Horizontal;
        var burnsFuel = source is SourceKind.Boiler or SourceKind.Diesel;
        return new()
        {
            Id = id,
            Source = source,
            Outlet = outlet,
            At = place.At,
            Flow = new(flow),
            Diameter = new(Math.Sqrt(4 * flow / (Math.PI * Between(3, 16)))),
            Facing = outlet == OutletKind.Horizontal ? Facing.Toward(place.Bearing ?? Between(0, 360)) : null,
            Temperature = burnsFuel ? new(Between(430, 600)) : null,
            NoxPpm = source == SourceKind.Boiler ? 30 : null,
        };
    }

    private Intake IntakeAt(string id, Place place) =>
        new()
        {
            Id = id,
            At = place.At,
            Size = new(new(1.2), new(0.8)),
            Facing = Facing.Toward(place.Bearing ?? Between(0, 360)),
        };

    private double Between(double low, double high) => low + (high - low) * random.NextDouble();

    private enum Setting
    {
        Plain,
        Tower,
        LightWell,
        RoofWell,
        Alley,
    }

    /// <summary>Where an opening is and, on a wall, the way that it faces.</summary>
    private sealed record Place(Placement At, double? Bearing);
}
