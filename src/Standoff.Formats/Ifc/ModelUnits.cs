namespace Standoff.Formats.Ifc;

/// <summary>A model's units, each in SI.</summary>
/// <param name="Length">In metres.</param>
/// <param name="Angle">In radians.</param>
/// <param name="Flow">In m³/s.</param>
internal sealed record ModelUnits(double Length, double Angle, double Flow)
{
    public bool IsInchPound => Math.Abs(Length - 0.3048) < 1e-6 || Math.Abs(Length - 0.0254) < 1e-6;

    /// <exception cref="ModelFault">The project has no unit of length.</exception>
    public static ModelUnits Of(Entity project)
    {
        List<Entity> units = [.. project.At(8).All(0)];
        return new(
            Find("LENGTHUNIT") ?? throw project.Malformed(),
            Find("PLANEANGLEUNIT") ?? 1,
            Find("VOLUMETRICFLOWRATEUNIT") ?? 1
        );

        double? Find(string kind) => units.Find(unit => unit.Text(1) == kind) is { } unit ? Scale(unit) : null;
    }

    public static double Scale(Entity unit, int depth = 0)
    {
        var scale = (depth > 8 ? throw unit.Malformed() : unit.Type) switch
        {
            "IFCSIUNIT" => Math.Pow(
                Prefix(unit),
                unit.Text(3) switch
                {
                    "SQUARE_METRE" => 2,
                    "CUBIC_METRE" => 3,
                    _ => 1,
                }
            ),
            "IFCCONVERSIONBASEDUNIT" => unit.At(3).Number(0) * Scale(unit.At(3).At(1), depth + 1),
            "IFCDERIVEDUNIT" when depth == 0 => unit.All(0)
                .Aggregate(1.0, (product, part) => product * Math.Pow(Scale(part.At(0), depth + 1), part.Number(1))),
            _ => throw unit.Malformed(),
        };
        return scale is > 1e-15 and < 1e15 ? scale : throw unit.Malformed();
    }

    private static double Prefix(Entity unit) =>
        unit.Text(2) switch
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
}
