namespace Standoff.Formats.Ifc;

/// <summary>A model's units, each in SI.</summary>
/// <param name="Length">In metres.</param>
/// <param name="Angle">In radians.</param>
/// <param name="Flow">In m³/s.</param>
internal sealed record ModelUnits(double Length, double Angle, double Flow)
{
    private const double MetresPerFoot = 0.3048;
    private const double MetresPerInch = 0.0254;
    private const double LengthTolerance = 1e-6;

    /// <summary>Ends a unit that is defined by itself.</summary>
    private const int DeepestNesting = 8;

    private const double SmallestScale = 1e-15;
    private const double LargestScale = 1e15;

    public bool IsInchPound => HasLengthUnit(MetresPerFoot) || HasLengthUnit(MetresPerInch);

    /// <exception cref="ModelFault">The project has no unit of length.</exception>
    public static ModelUnits Of(Entity project)
    {
        var assignment = project.Child(IfcProject.UnitsInContext);
        var units = assignment.Children(IfcUnitAssignment.Units).ToList();
        return new ModelUnits(
            Length: ScaleOf("LENGTHUNIT") ?? throw project.Malformed(),
            Angle: ScaleOf("PLANEANGLEUNIT") ?? 1,
            Flow: ScaleOf("VOLUMETRICFLOWRATEUNIT") ?? 1
        );

        double? ScaleOf(string unitType)
        {
            var found = units.Find(unit => unit.Text(IfcNamedUnit.UnitType) == unitType);
            return found is null ? null : Scale(found);
        }
    }

    /// <summary>The size of a unit, in SI.</summary>
    public static double Scale(Entity unit, int depth = 0)
    {
        if (depth > DeepestNesting)
        {
            throw unit.Malformed();
        }

        var scale = unit.Type switch
        {
            "IFCSIUNIT" => Math.Pow(PrefixScale(unit), PrefixPower(unit)),
            "IFCCONVERSIONBASEDUNIT" => ConvertedScale(unit, depth),
            "IFCDERIVEDUNIT" when depth == 0 => DerivedScale(unit, depth),
            _ => throw unit.Malformed(),
        };
        return scale is > SmallestScale and < LargestScale ? scale : throw unit.Malformed();
    }

    private static double ConvertedScale(Entity unit, int depth)
    {
        var factor = unit.Child(IfcConversionBasedUnit.ConversionFactor);
        var value = factor.Number(IfcMeasureWithUnit.ValueComponent);
        var baseUnit = factor.Child(IfcMeasureWithUnit.UnitComponent);
        return value * Scale(baseUnit, depth + 1);
    }

    private static double DerivedScale(Entity unit, int depth)
    {
        var product = 1.0;
        foreach (var element in unit.Children(IfcDerivedUnit.Elements))
        {
            var scale = Scale(element.Child(IfcDerivedUnitElement.Unit), depth + 1);
            product *= Math.Pow(scale, element.Number(IfcDerivedUnitElement.Exponent));
        }

        return product;
    }

    private static double PrefixScale(Entity unit) =>
        unit.Text(IfcSIUnit.Prefix) switch
        {
            "" => 1,
            "KILO" => 1e3,
            "HECTO" => 1e2,
            "DECA" => 10,
            "DECI" => 0.1,
            "CENTI" => 0.01,
            "MILLI" => 1e-3,
            "MICRO" => 1e-6,
            _ => throw unit.Malformed(),
        };

    // A prefix applies to the metre, before that is squared or cubed.
    private static int PrefixPower(Entity unit) =>
        unit.Text(IfcSIUnit.Name) switch
        {
            "SQUARE_METRE" => 2,
            "CUBIC_METRE" => 3,
            _ => 1,
        };

    private bool HasLengthUnit(double metres) => Math.Abs(Length - metres) < LengthTolerance;
}
