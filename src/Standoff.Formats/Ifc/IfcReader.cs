using NetTopologySuite.Geometries;
using Standoff.Formats.Import;
using Standoff.Quantities;

namespace Standoff.Formats.Ifc;

/// <summary>Reads IFC 2x3 and 4 models. Their walls and slabs are pooled, since one building may be split among files.</summary>
internal sealed class IfcReader(ImportFindings haul)
{
    /// <summary>An unfilled opening that is larger than this, in m², is a courtyard or a passage.</summary>
    private const double LargeVoid = 4;

    private static readonly string[] Slabs = ["IFCROOF", "IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"];
    private static readonly string[] Walls =
    [
        "IFCWALL",
        "IFCWALLSTANDARDCASE",
        "IFCWALLELEMENTEDCASE",
        "IFCCURTAINWALL",
        "IFCPLATE",
        "IFCBUILDINGELEMENTPART",
    ];

    private readonly List<WallOrSlab> fabric = [];
    private string? building;

    public void Read(byte[] bytes, string file)
    {
        var model = new StepFile(bytes, file);
        if (
            !model.Schema.StartsWith("IFC2X3", StringComparison.OrdinalIgnoreCase)
            && !model.Schema.StartsWith("IFC4", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw new InputException(
                file,
                $"its schema is '{Yaml.Binder.Shortened(model.Schema)}'; export IFC2x3 or IFC4"
            );
        }

        var project = model.All("IFCPROJECT").FirstOrDefault();
        var units = StepFile.Attempt(() => project is null ? null : ModelUnits.Of(project))
            ?? throw new InputException(
                file,
                "the project's unit of length is missing or cannot be read; export the model again"
            );
        haul.Units ??= units.IsInchPound ? UnitSystem.IP : UnitSystem.SI;
        haul.North ??= StepFile.Attempt(() => North(model, project!, file));
        haul.Grade ??= StepFile.Attempt(() => Grade(model, units));
        var relations = new Relations(model);
        var roofParts = model.IdsOf("IFCROOF").SelectMany(relations.PartsOf).ToHashSet();
        var before = fabric.Count;
        Each(model, Slabs, file, (slab, label) => AddFabric(slab, isWall: false, label));
        Each(model, Walls, file, (wall, label) => AddFabric(wall, isWall: !roofParts.Contains(wall.Id), label));
        Each(model, Equipment.Types, file, new Equipment(units, relations, haul.Grade ?? 0, file, haul).Add);
        building ??= fabric.Count > before ? file : null;

        void AddFabric(Entity element, bool isWall, string label)
        {
            if (Bodies.Of(element, units) is { Count: > 0 } faces)
            {
                var voids = relations
                    .OpenVoidsOf(element)
                    .Select(hole => Bodies.Of(hole, units))
                    .Where(hole => hole.Count > 0)
                    .Select(hole => WallOrSlab.Of(isWall: true, hole, []));
                fabric.Add(
                    WallOrSlab.Of(
                        isWall,
                        faces,
                        [
                            .. voids.Where(hole =>
                                (isWall ? hole.Plan.Length / 2 * (hole.Top - hole.Bottom) : hole.Plan.Area) > LargeVoid
                            ),
                        ]
                    )
                );
            }
            else if (!relations.PartsOf(element.Id).Any())
            {
                haul.LeaveOut(file, "elements with no body", label);
            }
        }
    }

    /// <summary>Call once every model is read.</summary>
    public void AddMassing()
    {
        if (building is null)
        {
            return;
        }

        try
        {
            var columns = Enclosure.Massing(fabric, haul.Grade ?? 0);
            BlockBuilder.AddTo(haul, building, columns);
            haul.Say(
                "massing",
                building,
                "blocks stand where walls close round a roof or slab; sloping eaves, free-standing walls, and all else in the model are left out"
            );
            if (columns.Count == 0 || columns.TrueForAll(column => column.Base > (haul.Grade ?? 0) + BlockBuilder.Low))
            {
                haul.Say(
                    "not-enclosed",
                    building,
                    "no roof has closed walls beneath it down to the ground; draw the building, or give its blocks base: 0"
                );
            }
        }
        catch (TopologyException)
        {
            haul.LeaveOut(building, "massing that is too tangled to work out", "the building");
        }
    }

    // A map conversion and TrueNorth say the same thing, so only one is used. The conversion's scale is the map's, not the model's.
    private Angle? North(StepFile model, Entity project, string file)
    {
        var radians =
            model.All("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED").FirstOrDefault() is { } map
            && map.OptionalNumber(5) is { } abscissa
                ? Math.Atan2(map.OptionalNumber(6) ?? 0, abscissa)
                : default(double?);
        if (
            radians is null or 0
            && project.All(7).Select(context => context.Optional(5)).FirstOrDefault(direction => direction is not null)
                is { } north
        )
        {
            radians =
                north.Numbers(north[0]) is [var x, var y, ..] ratios && ratios.ElementAtOrDefault(2) == 0
                    ? Math.Atan2(x, y)
                    : null;
            if (radians is null)
            {
                haul.Say("unreadable", file, "its TrueNorth is malformed, so it is not used");
            }
        }

        return radians is { } known
            ? Angle.FromDegrees(Math.Round(double.RadiansToDegrees(known) + 360, 3) % 360)
            : null;
    }

    // The ground is the storey whose own elevation is 0 or, where elevations are from sea level, the lowest.
    private static double? Grade(StepFile model, ModelUnits units)
    {
        var storeys = model
            .All("IFCBUILDINGSTOREY")
            .Select(storey =>
                (
                    Own: storey.OptionalNumber(9) * units.Length,
                    World: Transform.OfObject(storey.Optional(5)).Origin.Z * units.Length
                )
            )
            .OrderBy(storey => storey.World)
            .ToList();
        return storeys.Count == 0 ? null
            : storeys.FindIndex(storey => storey.Own is > -0.001 and < 0.001) is >= 0 and var ground
            && Math.Abs(storeys[ground].World) > 3
                ? storeys[ground].World
            : storeys[0].World > 30 ? storeys[0].World
            : 0;
    }

    private void Each(StepFile model, string[] types, string file, Action<Entity, string> read)
    {
        foreach (var id in model.IdsOf(types))
        {
            var label = FormattableString.Invariant($"#{id}");
            try
            {
                var element = model[id];
                read(element, label = $"{label} {ImportFindings.Id(element.Text(2).Split(':')[0])}".TrimEnd());
            }
            catch (Exception fault) when (fault is ModelFault or TopologyException)
            {
                haul.LeaveOut(
                    file,
                    $"elements with {(fault is ModelFault ? fault.Message : "geometry that crosses itself")}",
                    label
                );
            }
        }
    }
}
