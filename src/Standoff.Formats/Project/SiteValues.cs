using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Project;

/// <summary>A site's parts as the keys and values of a project file: the reverse of the readers. Defaults are left out.</summary>
internal sealed class SiteValues(UnitSystem units)
{
    /// <summary>The keys that are not lists.</summary>
    public MapValue Settings(Site site)
    {
        var (usual, title, limits) = (new Site { Units = units }, site.TitleBlock, site.Limits);
        return new([
            ("name", Text(site.Name)),
            ("north", site.North == default ? null : Degrees(site.North)),
            (
                "origin",
                site.Origin is var (latitude, longitude)
                    ? new ListValue([Number(latitude.Degrees)!, Number(longitude.Degrees)!])
                    : null
            ),
            (
                "basis",
                site.Basis.SequenceEqual(usual.Basis)
                    ? null
                    : new ListValue([
                        .. site.Basis.Select(name => new TextValue(
                            site.LocalCodes.FirstOrDefault(code => code.Name == name)?.File ?? name
                        )),
                    ])
            ),
            ("terrain", site.Terrain?.Keyword() is { } terrain ? terrain : default(Value)),
            ("roughness", Quantity(site.Roughness)),
            ("design_wind", site.DesignWind == usual.DesignWind ? null : Quantity(site.DesignWind)),
            ("ambient", site.Ambient == usual.Ambient ? null : Quantity(site.Ambient)),
            ("snow_depth", Unless0(site.SnowDepth)),
            (
                "buoyancy_constant",
                site.BuoyancyConstant == usual.BuoyancyConstant ? null : Number(site.BuoyancyConstant)
            ),
            (
                "limits",
                UnlessEmpty(
                    (
                        "stack_height",
                        limits.StackHeight == usual.Limits.StackHeight ? null : Position(limits.StackHeight)
                    ),
                    (
                        "exit_velocity",
                        limits.ExitVelocity == usual.Limits.ExitVelocity ? null : Quantity(limits.ExitVelocity)
                    ),
                    ("setback", limits.Setback == usual.Limits.Setback ? null : Position(limits.Setback)),
                    (
                        "allowed_areas",
                        limits.AllowedAreas.Count == 0
                            ? null
                            : new ListValue([.. limits.AllowedAreas.Select(area => Outline(area.Outline))])
                    )
                )
            ),
            (
                "underlay",
                site.Underlay is var (file, min, max)
                    ? new MapValue([
                        ("file", file),
                        ("rect", new ListValue([.. Point(min).Items, .. Point(max).Items])),
                    ])
                    : null
            ),
            (
                "title_block",
                UnlessEmpty(
                    ("project_number", Text(title.ProjectNumber)),
                    ("client", Text(title.Client)),
                    ("address", Text(title.Address)),
                    ("firm", Text(title.Firm)),
                    ("engineer", Text(title.Engineer)),
                    ("checker", Text(title.Checker)),
                    ("date", Text(title.Date)),
                    ("revision", Text(title.Revision))
                )
            ),
        ]);
    }

    /// <summary>Each list by its key. An item's identity is what ties it to its lines in the file.</summary>
    public (string Key, List<(string Identity, MapValue Values)> Items)[] Lists(Site site) =>
        [
            ("blocks", [.. site.Blocks.Select(block => (block.Id, Of(block)))]),
            ("exhausts", [.. site.Exhausts.Select(exhaust => (exhaust.Id, Of(exhaust)))]),
            ("areas", [.. site.Areas.Select(area => (area.Id, Of(area)))]),
            ("intakes", [.. site.Intakes.Select(intake => (intake.Id, Of(intake)))]),
            ("overrides", [.. site.Overrides.Select(change => ($"{change.Exhaust}\n{change.Intake}", Of(change)))]),
            (
                "silence",
                [
                    .. site.Silenced.Select(silence =>
                        (
                            $"{silence.Advice}\n{silence.Item}",
                            new MapValue([
                                ("advice", silence.Advice.Keyword()),
                                ("item", Text(silence.Item)),
                                ("reason", Text(silence.Reason)),
                            ])
                        )
                    ),
                ]
            ),
            (
                "imported",
                [
                    .. site.Imported.Select(stamp =>
                        (
                            stamp.Item,
                            new MapValue([
                                ("item", Text(stamp.Item)),
                                ("from", Text(stamp.From)),
                                ("values", Text(stamp.Values)),
                            ])
                        )
                    ),
                ]
            ),
        ];

    public MapValue Of(Block block) =>
        new([
            ("id", block.Id),
            ("kind", Choice(block.Kind)),
            .. Shape(block.Footprint),
            ("base", Unless0(block.Base)),
            ("top", Position(block.Top)),
            (
                "slope",
                block.Slope is { } slope
                    ? new MapValue([("rises_to", Position(slope.RisesTo)), ("toward", Degrees(slope.Toward))])
                    : null
            ),
            ("parapet", Unless0(block.Parapet)),
            ("parapet_thickness", Size(block.ParapetThickness)),
        ]);

    public MapValue Of(AreaSource area) =>
        new([
            ("id", area.Id),
            ("kind", area.Kind.Keyword()),
            .. Shape(area.Footprint),
            ("line", area.Line is { } line ? Corners(line) : null),
            ("width", Position(area.Width)),
            ("elevation", Unless0(area.Elevation)),
        ]);

    public MapValue Of(Opening opening) => opening is Exhaust exhaust ? Of(exhaust) : Of((Intake)opening);

    public MapValue Of(Exhaust exhaust) =>
        Marked(
            exhaust,
            [
                ("id", exhaust.Id),
                ("source", exhaust.Source.Keyword()),
                ("outlet", exhaust.Outlet.Keyword()),
                .. Place(exhaust),
                ("flow", Quantity(exhaust.Flow)),
                ("min_flow", Quantity(exhaust.MinimumFlow)),
                ("heat_input", Quantity(exhaust.HeatInput)),
                .. Shape(exhaust),
                ("open_fraction", exhaust.OpenFraction == 1 ? null : Number(exhaust.OpenFraction, Dimension.Fraction)),
                ("temperature", Quantity(exhaust.Temperature)),
                ("dilution", Number(exhaust.Dilution)),
                ("emission", Quantity(exhaust.Emission)),
                ("limit", Quantity(exhaust.Limit)),
                ("nox_ppm", Number(exhaust.NoxPpm)),
                (
                    "filter_efficiency",
                    exhaust.FilterEfficiency == 0 ? null : Number(exhaust.FilterEfficiency, Dimension.Fraction)
                ),
                ("powered", Flag(exhaust.IsPowered)),
                ("fan_pressure", Quantity(exhaust.FanPressure)),
                ("max_height", Position(exhaust.MaxHeight)),
                .. Tags(exhaust),
            ]
        );

    public MapValue Of(Intake intake) =>
        Marked(
            intake,
            [("id", intake.Id), ("kind", Choice(intake.Kind)), .. Place(intake), .. Shape(intake), .. Tags(intake)]
        );

    public MapValue Of(PairOverride change) =>
        new([
            ("exhaust", change.Exhaust),
            ("intake", change.Intake),
            ("exclude", change.IsExcluded ? new FlagValue(true) : null),
            ("line_of_sight", Text(change.LineOfSight?.Keyword())),
            ("hidden", Flag(change.IsHidden)),
            ("pointed_away", Flag(change.IsPointedAway)),
            ("stack_height", Position(change.StackHeight)),
            ("string", Position(change.StringLength)),
            ("reason", Text(change.Reason)),
        ]);

    private static MapValue Marked(Opening opening, (string Key, Value? Value)[] entries) =>
        new([
            .. entries.Select(entry =>
                opening.Missing.Names().Contains(entry.Key == "diameter" ? "size" : entry.Key)
                    ? (entry.Key, entry.Key == "size" ? null : new TextValue(OpeningReader.Missing))
                    : entry
            ),
        ]);

    private static TextValue? Text(string? text) => string.IsNullOrEmpty(text) ? null : new(text);

    private static TextValue? Choice<T>(T choice)
        where T : struct, Enum => choice.Equals(default(T)) ? null : new(choice.Keyword());

    private static FlagValue? Flag(bool? flag) => flag is { } isOn ? new(isOn) : null;

    private static NumberValue? Number(double? number, Dimension dimension = Dimension.Number) =>
        number is { } value ? new(value, dimension, Units.None, IsBare: true) : null;

    private static NumberValue Degrees(Angle angle) =>
        new(angle.Radians, Dimension.Angle, Units.Of(Dimension.Angle)[0], IsBare: true);

    private static MapValue? UnlessEmpty(params (string, Value?)[] entries) =>
        entries.Any(entry => entry.Item2 is not null) ? new(entries) : null;

    private static TextValue Clock(TimeSpan time) =>
        new(FormattableString.Invariant($"{(int)time.TotalHours}:{time.Minutes:00}"));

    private MapValue Of(Period period) =>
        new([
            (
                "days",
                period.Days.Count == 0
                    ? null
                    : new ListValue([.. period.Days.Select(day => new TextValue(day.Keyword()[..3]))])
            ),
            ("from", Clock(period.From)),
            ("to", Clock(period.To)),
            ("flow", Quantity(period.Flow)),
        ]);

    private (string, Value?)[] Place(Opening opening) =>
        opening.At is var (plan, height, isAboveSurface) && isAboveSurface
            ? [("at", Point(plan)), ("height", Position(height))]
            :
            [
                ("at", new ListValue([.. Point(opening.At.Plan).Items, Position(opening.At.Height)!])),
                ("height", null),
            ];

    private (string, Value?)[] Shape(Opening opening) =>
        [
            ("diameter", Size(opening.Diameter)),
            ("size", opening.Size is { } size ? new ListValue([Size(size.Width)!, Size(size.Height)!]) : null),
            (
                "facing",
                opening.Facing is not { } facing ? null
                : facing.Bearing is { } bearing ? Degrees(bearing)
                : new TextValue("up")
            ),
            ("rotation", opening.Rotation is { } rotation ? Degrees(rotation) : null),
        ];

    private (string, Value?)[] Tags(Opening opening) =>
        [
            ("equipment", Text(opening.Equipment)),
            ("system", Text(opening.System)),
            (
                "guessed",
                opening.Guessed == OpeningKeys.None
                    ? null
                    : new ListValue([.. opening.Guessed.Names().Select(name => new TextValue(name))])
            ),
            ("schedule", opening.Schedule.Count == 0 ? null : new ListValue([.. opening.Schedule.Select(Of)])),
            (
                "locked",
                opening.Locks switch
                {
                    Locks.None => null,
                    Locks.All => new FlagValue(true),
                    var some => new ListValue([
                        .. new[] { Locks.Position, Locks.Height, Locks.Outlet }
                            .Where(part => some.HasFlag(part))
                            .Select(part => new TextValue(part.Keyword())),
                    ]),
                }
            ),
            ("allowed_area", opening.AllowedArea is { } area ? Outline(area.Outline) : null),
        ];

    private (string, Value?)[] Shape(Footprint? footprint) =>
        [
            ("rect", footprint is null ? null : Rectangle(footprint.Outline)),
            (
                "footprint",
                footprint is null || Rectangle(footprint.Outline) is not null ? null : Corners(footprint.Outline)
            ),
            ("holes", footprint is { Holes.Count: > 0 } ? new ListValue([.. footprint.Holes.Select(Outline)]) : null),
        ];

    private ListValue Outline(IReadOnlyList<Point2> corners) => Rectangle(corners) ?? Corners(corners);

    private ListValue? Rectangle(IReadOnlyList<Point2> corners) =>
        corners.Count == 4
        && corners.Select((corner, i) => corners[(i + 1) % 4] - corner).All(side => side.X == 0 || side.Y == 0)
        && Box.Around(corners.Select(corner => corner.At(0))) is var box
            ? new([.. Point(box.Min.Plan).Items, .. Point(box.Max.Plan).Items])
            : null;

    private ListValue Corners(IReadOnlyList<Point2> corners) => new([.. corners.Select(Point)]);

    private ListValue Point(Point2 point) => new([Position(new Length(point.X))!, Position(new Length(point.Y))!]);

    private NumberValue? Position(Length? length) =>
        length is { } known ? new(known.Metres, Dimension.Length, Units.LengthIn(units), IsBare: true) : null;

    private NumberValue? Unless0(Length length) => length.Metres == 0 ? null : Position(length);

    private NumberValue? Size(Length? length) =>
        length is { } known ? Quantity(new Measure(known.Metres, Dimension.Size)) : null;

    private NumberValue? Quantity(IQuantity? quantity) =>
        quantity?.Measure is var (value, dimension)
            ? new(value, dimension, Units.ForDisplay(dimension, units, value), IsBare: false)
            : null;
}
