namespace Standoff.Quantities;

/// <summary>What to call a dimension in a message, and examples of how to write it.</summary>
internal readonly record struct DimensionDescription(string Name, string Examples);

/// <summary>Every unit that Standoff reads or writes. Conversion factors are the exact ones of NIST SP 811.</summary>
internal static class Units
{
    public const double Foot = 0.3048;
    public const double Inch = 0.0254;
    private const double BtuPerHour = 1055.05585262 / 3600;

    public static readonly Unit None = new("", 1);
    public static readonly Unit Metres = new("m", 1, "m metre metres meter meters");
    public static readonly Unit Feet = new("ft", Foot, "ft foot feet '", IsInchPound: true);
    private static readonly Unit Percent = new("%", 0.01, "% percent");
    private static readonly Unit Millimetres = new(
        "mm",
        0.001,
        "mm millimetre millimetres millimeter millimeters",
        IsSmall: true
    );
    private static readonly Unit Inches = new("in", Inch, "in inch inches \" ''", IsInchPound: true);

    // In each list the first unit is written for SI, and the second for I-P.
    private static readonly Unit[] Lengths =
    [
        Metres,
        Feet,
        Millimetres,
        Inches,
        new("cm", 0.01, "cm"),
        new("km", 1000, "km"),
        new("yd", 3 * Foot, "yd yard yards", IsInchPound: true),
    ];

    private static readonly Unit[] Sizes = [Millimetres, Inches];

    private static readonly Unit[] Areas =
    [
        new("m²", 1, "m2 sqm"),
        new("ft²", Foot * Foot, "ft2 sqft sf", IsInchPound: true),
        new("in²", Inch * Inch, "in2 sqin", IsInchPound: true),
        new("cm²", 1e-4, "cm2", IsSmall: true),
        new("mm²", 1e-6, "mm2", IsSmall: true),
    ];

    private static readonly Unit[] Speeds =
    [
        new("m/s", 1, "m/s mps m/sec"),
        new("fpm", Foot / 60, "fpm ft/min", IsInchPound: true, IsSmall: true),
        new("mph", 0.44704, "mph mi/h", IsInchPound: true),
        new("ft/s", Foot, "ft/s fps ft/sec", IsInchPound: true),
        new("km/h", 1 / 3.6, "km/h kph km/hr"),
        new("kn", 1852.0 / 3600, "kn kt kts knot knots"),
    ];

    private static readonly Unit[] Flows =
    [
        new("L/s", 0.001, "l/s lps l/sec dm3/s", IsSmall: true),
        new("cfm", Foot * Foot * Foot / 60, "cfm acfm ft3/min cuft/min", IsInchPound: true, IsSmall: true),
        new("m³/s", 1, "m3/s m3/sec cms"),
        new("m³/h", 1.0 / 3600, "m3/h m3/hr cmh", IsSmall: true),
        new("m³/min", 1.0 / 60, "m3/min cmm"),
        new("L/min", 0.001 / 60, "l/min lpm", IsSmall: true),
        new("ft³/s", Foot * Foot * Foot, "ft3/s cfs", IsInchPound: true),
        new("cfh", Foot * Foot * Foot / 3600, "cfh ft3/h", IsInchPound: true, IsSmall: true),
    ];

    private static readonly Unit[] Temperatures =
    [
        new("°C", 1, "c °c degc celsius", Offset: 273.15),
        new("°F", 5.0 / 9, "f °f degf fahrenheit", IsInchPound: true, Offset: 459.67),
        new("K", 1, "k °k kelvin"),
        new("°R", 5.0 / 9, "r °r degr rankine", IsInchPound: true),
    ];

    private static readonly Unit Degrees = new("°", Math.PI / 180, "° deg degree degrees");
    private static readonly Unit[] Angles = [Degrees, Degrees, new("rad", 1, "rad radian radians")];

    // "MBtu/h" is left out on purpose: it means a thousand to some and a million to others.
    private static readonly Unit[] Powers =
    [
        new("kW", 1000, "kw"),
        new("MBH", 1000 * BtuPerHour, "mbh kbtu/h kbtu/hr kbtuh", IsInchPound: true, IsSmall: true),
        new("W", 1, "w watt watts", IsSmall: true),
        new("MW", 1e6, "mw"),
        new("Btu/h", BtuPerHour, "btu/h btu/hr btuh", IsInchPound: true, IsSmall: true),
        new("MMBtu/h", 1e6 * BtuPerHour, "mmbtu/h mmbtu/hr mmbtuh mmbh", IsInchPound: true),
        new("MJ/h", 1e6 / 3600, "mj/h mj/hr"),
    ];

    private static readonly Unit Minutes = new("min", 60, "min mins minute minutes");
    private static readonly Unit[] Durations =
    [
        Minutes,
        Minutes,
        new("s", 1, "s sec second seconds"),
        new("h", 3600, "h hr hour hours"),
    ];

    private static readonly Unit GramsPerSecond = new("g/s", 0.001, "g/s");

    private static readonly Unit[] MassFlows =
    [
        GramsPerSecond,
        GramsPerSecond,
        new("kg/s", 1, "kg/s"),
        new("mg/s", 1e-6, "mg/s", IsSmall: true),
        new("g/min", 0.001 / 60, "g/min"),
        new("g/h", 0.001 / 3600, "g/h g/hr"),
        new("kg/h", 1.0 / 3600, "kg/h kg/hr"),
        new("lb/h", 0.45359237 / 3600, "lb/h lb/hr", IsInchPound: true),
    ];

    private static readonly Unit Micrograms = new("µg/m³", 1e-9, "µg/m3 μg/m3 ug/m3");
    private static readonly Unit[] Concentrations =
    [
        Micrograms,
        Micrograms,
        new("mg/m³", 1e-6, "mg/m3"),
        new("g/m³", 0.001, "g/m3"),
        new("kg/m³", 1, "kg/m3"),
    ];

    private static readonly Unit[] Pressures =
    [
        new("Pa", 1, "pa", IsSmall: true),
        new("in. w.g.", 249.0889, "inwg inwc inh2o \"wg \"wc", IsInchPound: true),
        new("kPa", 1000, "kpa"),
    ];

    public static Unit[] Of(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length or Dimension.Size => Lengths,
            Dimension.Fraction => [Percent, Percent, None],
            Dimension.Area => Areas,
            Dimension.Speed => Speeds,
            Dimension.VolumeFlow => Flows,
            Dimension.Temperature => Temperatures,
            Dimension.Angle => Angles,
            Dimension.Power => Powers,
            Dimension.Duration => Durations,
            Dimension.MassFlow => MassFlows,
            Dimension.Concentration => Concentrations,
            Dimension.Pressure => Pressures,
            _ => [None, None],
        };

    /// <summary>The unit of bare positions and heights, and of distances in results.</summary>
    public static Unit LengthIn(UnitSystem system) => system == UnitSystem.SI ? Metres : Feet;

    public static Unit ForDisplay(Dimension dimension, UnitSystem system, double value)
    {
        // From 1000 L/s up, a flow is written in m³/s.
        if (dimension == Dimension.VolumeFlow && system == UnitSystem.SI && value >= 1)
        {
            return Coherent(dimension);
        }

        var units = dimension == Dimension.Size ? Sizes : Of(dimension);
        return system == UnitSystem.SI ? units[0] : units[1];
    }

    /// <summary>The SI unit in which the equations work.</summary>
    public static Unit Coherent(Dimension dimension) =>
        Array.Find(Of(dimension), unit => unit is { Scale: 1, Offset: 0 })!;

    public static Unit? Find(Dimension dimension, string spelling)
    {
        var plain = PlainSpelling(spelling);
        if (plain.Length == 0)
        {
            return null;
        }

        return Array.Find(Of(dimension), unit => unit.Spellings.Split(' ').Contains(plain));
    }

    public static DimensionDescription Describe(Dimension dimension) =>
        dimension switch
        {
            Dimension.Length => new("a length", "3 m or 10'-6\""),
            Dimension.Size => new("a length", "150 mm or 6 in"),
            Dimension.Fraction => new("a fraction", "0.8 or 80%"),
            Dimension.Area => new("an area", "0.5 m2 or 4 ft2"),
            Dimension.Speed => new("a speed", "10 m/s or 2000 fpm"),
            Dimension.VolumeFlow => new("a flow", "600 L/s or 1250 cfm"),
            Dimension.Temperature => new("a temperature", "150 C or 300 F"),
            Dimension.Angle => new("an angle", "45 deg"),
            Dimension.Power => new("a heat input", "120 kW, 400 MBH or 4.5 MMBtu/h"),
            Dimension.Duration => new("a time", "10 min or 1 h"),
            Dimension.MassFlow => new("an emission rate", "0.5 g/s or 4 lb/h"),
            Dimension.Concentration => new("a mass concentration", "400 ug/m3 or 2 mg/m3"),
            Dimension.Pressure => new("a pressure", "60 Pa or 0.25 in wg"),
            _ => new("a number", "10 or 2.5"),
        };

    /// <summary>The form in which <see cref="Unit.Spellings"/> are listed.</summary>
    private static string PlainSpelling(string spelling) =>
        spelling
            .ToLowerInvariant()
            .Replace(" ", "")
            .Replace(".", "")
            .Replace("^", "")
            .Replace('³', '3')
            .Replace('²', '2')
            .Replace('º', '°');
}
