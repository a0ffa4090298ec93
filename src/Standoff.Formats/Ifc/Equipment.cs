using Standoff.Formats.Import;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Ifc;

/// <summary>Fans, terminals and air handlers, as exhausts and intakes.</summary>
internal sealed class Equipment(ModelUnits units, Relations relations, double grade, string file, ImportFindings haul)
{
    public static readonly string[] Types =
    [
        "IFCFAN",
        "IFCAIRTERMINAL",
        "IFCSTACKTERMINAL",
        "IFCUNITARYEQUIPMENT",
        "IFCCOOLINGTOWER",
        "IFCCHIMNEY",
        "IFCFLOWMOVINGDEVICE",
        "IFCFLOWTERMINAL",
        "IFCENERGYCONVERSIONDEVICE",
        "IFCBUILDINGELEMENTPROXY",
        "IFCAIRTOAIRHEATRECOVERY",
        "IFCBOILER",
        "IFCBURNER",
        "IFCENGINE",
        "IFCELECTRICGENERATOR",
    ];

    private static readonly string[] Flows =
    [
        "exhaustairflow",
        "airflow",
        "airflowrate",
        "nominalairflowrate",
        "designairflow",
        "flow",
        "flowrate",
        "volumenstrom",
        "cfm",
    ];
    private static readonly string[] Diameters = ["outletdiameter", "dischargediameter", "diameter"];

    private enum Kind
    {
        Fan,
        Terminal,
        Stack,
        AirHandler,
    }

    public void Add(Entity element, string label)
    {
        var type = relations.TypeOf(element);
        var names =
            $"{element.Text(2)} {element.Text(3)} {element.Text(4)} {type?.Text(2)} {element.Text(8)} {type?.Text(9)}";
        if (KindOf(element, type, names) is not { } kind)
        {
            var burns = DescriptionGuesser.Has(
                $"{element.Type[3..]} {names}",
                "boiler|burner|engine|(electric)?generator|furnace"
            );
            haul.LeaveOut(
                file,
                burns
                    ? "appliances that may have a flue, to be added by hand"
                    : "equipment that is no fan, air terminal, stack or air handler",
                label
            );
            return;
        }

        var properties = relations
            .PropertiesOf(element)
            .ToLookup(property => string.Concat(property.Text(0).Where(char.IsLetterOrDigit)).ToLowerInvariant());
        var words =
            $"{names} {Text("systemclassification")} {Text("systemname")} {Text("systemtype")} {Text("service")}";
        var id = new[] { Text("mark"), Text("tagnumber"), element.Text(7), element.Text(2) }.FirstOrDefault(IsTag)
            ?? $"{(kind == Kind.AirHandler ? "Unit" : kind)} {(element.Text(7).Length is > 0 and < 12 ? element.Text(7) : element.Text(0))}";
        var box = Extent(element, label);
        var isIntake =
            kind == Kind.AirHandler
            || (
                kind != Kind.Stack
                && !DescriptionGuesser.IsExhaust($"{id} {words}")
                && (
                    DescriptionGuesser.IsIntake($"{id} {words}")
                    || (DescriptionGuesser.MayBeIntake($"{id} {words}") && DescriptionGuesser.Source(words) is null)
                )
            );
        Opening opening = isIntake
            ? Intake(
                ImportFindings.Id(id),
                kind,
                box,
                isSure: kind == Kind.AirHandler || DescriptionGuesser.IsIntake($"{id} {words}")
            )
            : Exhaust(
                ImportFindings.Id(id),
                kind,
                box,
                $"{id} {words} {(kind == Kind.Stack ? element.Type[3..] : "")}",
                properties,
                label
            );
        haul.Openings.Add(
            new(
                box is null ? opening with { Missing = opening.Missing | OpeningKeys.At } : opening,
                file,
                element.Text(2)
            )
            {
                Extent = box,
                HasExhaustToo =
                    kind == Kind.AirHandler
                    && (
                        element.Type == "IFCAIRTOAIRHEATRECOVERY"
                        || DescriptionGuesser.IsExhaust(words)
                        || DescriptionGuesser.RecoversHeat($"{id} {words}")
                    ),
                IsUsuallyOutdoors =
                    kind != Kind.Terminal
                    || DescriptionGuesser.Has(words, "louve?re?|intake|outdoor|outside|roof|hood|cowl|weather"),
            }
        );
        if (kind == Kind.AirHandler)
        {
            haul.Say(
                "air-handlers",
                file,
                "each air handler is an intake the size of the whole unit; move it to its hood, and add any exhaust or flue that it has",
                opening.Id
            );
        }

        string Text(string name) => properties[name].Select(property => property.Text(2)).FirstOrDefault("");
    }

    private static bool IsTag(string text) =>
        text.Length <= 24 && text.Any(char.IsLetter) && text.Any(char.IsDigit) && !text.Contains(':');

    // IFC2x3 has only the general entities, whose type object says what they are. Failing that, the name must.
    private static Kind? KindOf(Entity element, Entity? type, string names) =>
        (
            element.Type.Contains("FLOW", StringComparison.Ordinal)
            || element.Type is "IFCENERGYCONVERSIONDEVICE" or "IFCBUILDINGELEMENTPROXY"
                ? type?.Type.Replace("TYPE", "")
                : element.Type
        ) switch
        {
            "IFCFAN" => Kind.Fan,
            "IFCAIRTERMINAL" => Kind.Terminal,
            "IFCSTACKTERMINAL" or "IFCCHIMNEY" or "IFCCOOLINGTOWER" => Kind.Stack,
            "IFCAIRTOAIRHEATRECOVERY" => Kind.AirHandler,
            "IFCUNITARYEQUIPMENT" when !DescriptionGuesser.Has(names, "split ?system|condens\\w+") => Kind.AirHandler,
            null or "IFCBUILDINGELEMENTPROXY" or "IFCDISTRIBUTIONELEMENT" => DescriptionGuesser.IsAirHandler(names)
                ? Kind.AirHandler
            : DescriptionGuesser.IsFan(names) ? Kind.Fan
            : DescriptionGuesser.IsExhaust(names) || DescriptionGuesser.Has(names, "louve?re?|intake") ? Kind.Terminal
            : null,
            _ => null,
        };

    private static Placement Place(Box? box, bool isOnTop) =>
        box is { Centre: var centre } known
            ? Placement.At(centre.X, centre.Y, isOnTop ? known.Max.Z : centre.Z)
            : default;

    private static RectangleSize? Outline(Box? box) =>
        box?.Size is { } size ? new(new(size.Plan.Length), new(Math.Max(size.Z, 0.01))) : null;

    private static Intake Intake(string id, Kind kind, Box? box, bool isSure) =>
        new()
        {
            Id = id,
            At = Place(box, isOnTop: false),
            Size = Outline(box),
            Guessed = (kind != Kind.Terminal && box is not null ? OpeningKeys.At : 0) | (isSure ? 0 : OpeningKeys.Role),
        };

    private Exhaust Exhaust(
        string id,
        Kind kind,
        Box? box,
        string words,
        ILookup<string, Entity> properties,
        string label
    )
    {
        var (source, outlet) = (DescriptionGuesser.Source(words), DescriptionGuesser.Outlet(words));
        var flow = Flows
            .SelectMany(name => properties[name])
            .Select(property => Measure(property, Dimension.VolumeFlow, label))
            .FirstOrDefault(value => value > 0);
        var diameter = Diameters
            .SelectMany(name => properties[name])
            .Select(property => Measure(property, Dimension.Size, label))
            .FirstOrDefault(value => value > 0);
        var isUpright = outlet == OutletKind.Horizontal || (kind == Kind.Terminal && outlet is null);
        var exhaust = new Exhaust
        {
            Id = id,
            Source = source ?? default,
            Outlet = outlet ?? OutletKind.Capped,
            At = Place(box, !isUpright),
            Flow = flow is { } rate ? new(rate) : null,
            Diameter = (diameter ?? (isUpright || box is null ? null : Math.Max(box.Value.Size.X, box.Value.Size.Y)))
                is { } across
                ? new(across)
                : null,
            Size = diameter is null && isUpright ? Outline(box) : null,
        };
        return exhaust with
        {
            Missing =
                (source is null ? OpeningKeys.Source : 0)
                | (outlet is null ? OpeningKeys.Outlet : 0)
                | (flow is null ? OpeningKeys.Flow : 0)
                | (diameter is null && box is null ? OpeningKeys.Size : 0)
                | (source == SourceKind.Boiler ? OpeningKeys.NoxPpm : 0),
            Guessed =
                (source is null ? 0 : OpeningKeys.Source)
                | (outlet is null ? 0 : OpeningKeys.Outlet)
                | (diameter is null && box is not null ? OpeningKeys.Size : 0),
        };
    }

    // Some exporters write a bare real in units of their own, so a number counts only with a measure's type or a unit.
    private double? Measure(Entity property, Dimension dimension, string label)
    {
        var isFlow = dimension == Dimension.VolumeFlow;
        switch (property[2])
        {
            case Typed { Value: double value } when property.Optional(3) is { } unit:
                return value * ModelUnits.Scale(unit);
            case Typed { Value: double value, Type: var type }
                when isFlow
                    ? type == "IFCVOLUMETRICFLOWRATEMEASURE"
                    : type.EndsWith("LENGTHMEASURE", StringComparison.Ordinal):
                return value * (isFlow ? units.Flow : units.Length);
            case Typed { Value: string text } when QuantityParser.Parse(text, dimension) is { Error: null } reading:
                return reading.Value;
            case Typed { Value: double and > 0 }:
                haul.Say(
                    "unreadable",
                    file,
                    $"the property '{property.Text(0)}' has no unit, so it is not used",
                    label
                );
                return null;
            default:
                return null;
        }
    }

    private Box? Extent(Entity element, string label)
    {
        try
        {
            return Bodies.Of(element, units) is { Count: > 0 } faces
                ? Box.Around(faces.SelectMany(face => face.Outline).Select(point => point - Point3.Up * grade))
                : null;
        }
        catch (ModelFault fault)
        {
            haul.Say("unreadable", file, $"no position, because of {fault.Message}", label);
            return null;
        }
    }
}
