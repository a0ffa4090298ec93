using System.Globalization;
using System.Text;

namespace Standoff.Tests.Import;

/// <summary>Writes small IFC models. Lengths are given in metres, and written in the model's unit.</summary>
internal sealed class IfcText
{
    private readonly StringBuilder lines = new();
    private readonly double perMetre;
    private int count;

    public IfcText(double metres = 1, string north = null)
    {
        perMetre = 1 / metres;
        var metre = Add(
            $"IFCSIUNIT(*,.LENGTHUNIT.,{metres switch { 0.01 => ".CENTI.", 0.001 => ".MILLI.", _ => "$" }},.METRE.)"
        );
        var unit = metres is 0.3048 or 0.0254
            ? Add(
                $"IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'X',{Add($"IFCMEASUREWITHUNIT(IFCRATIOMEASURE({metres}),{metre})")})"
            )
            : metre;
        Context = Add(
            $"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{Axes()},{(north is null ? "$" : Add($"IFCDIRECTION(({north}))"))})"
        );
        Add($"IFCPROJECT('g',$,'P',$,$,$,$,({Context}),{Add($"IFCUNITASSIGNMENT(({unit}))")})");
    }

    public string Context { get; }

    public string Add(FormattableString entity)
    {
        lines.Append(CultureInfo.InvariantCulture, $"#{++count}= {FormattableString.Invariant(entity)};\n");
        return $"#{count}";
    }

    public string Coordinates(params double[] values) =>
        $"({string.Join(',', values.Select(value => (value * perMetre).ToString("0.0#########", CultureInfo.InvariantCulture)))})";

    public string Point(params double[] values) => Add($"IFCCARTESIANPOINT({Coordinates(values)})");

    public string Axes(double x = 0, double y = 0, double z = 0, string axis = null, string reference = null) =>
        Add(
            $"IFCAXIS2PLACEMENT3D({Point(x, y, z)},{(axis is null ? "$" : Add($"IFCDIRECTION(({axis}))"))},{(reference is null ? "$" : Add($"IFCDIRECTION(({reference}))"))})"
        );

    public string Box(double x0, double y0, double z0, double x1, double y1, double z1) =>
        Extruded(
            Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{(x1 - x0) * perMetre},{(y1 - y0) * perMetre})"),
            (x0 + x1) / 2,
            (y0 + y1) / 2,
            z0,
            z1
        );

    public string Extruded(string profile, double x, double y, double z0, double z1) =>
        Add(
            $"IFCEXTRUDEDAREASOLID({profile},{Axes(x, y, z0)},{Add($"IFCDIRECTION((0.,0.,1.))")},{(z1 - z0) * perMetre})"
        );

    public string Shape(string item) => Add($"IFCSHAPEREPRESENTATION({Context},'Body','SweptSolid',({item}))");

    public string Element(string type, string item, string name = "", string axes = null) =>
        Add(
            $"{type}('g',$,'{name}',$,$,{Add($"IFCLOCALPLACEMENT($,{axes ?? Axes()})")},{(item is null ? "$" : Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Shape(item)}))"))},'',$)"
        );

    /// <summary>Four walls, 0.3 m thick, inside the given outline.</summary>
    public IfcText Walls(double x0, double y0, double z0, double x1, double y1, double z1)
    {
        Array.ForEach(
            [
                Box(x0, y0, z0, x1, y0 + 0.3, z1),
                Box(x0, y1 - 0.3, z0, x1, y1, z1),
                Box(x0, y0, z0, x0 + 0.3, y1, z1),
                Box(x1 - 0.3, y0, z0, x1, y1, z1),
            ],
            wall => Element("IFCWALL", wall)
        );
        return this;
    }

    public IfcText Slab(double x0, double y0, double x1, double y1, double top)
    {
        Element("IFCSLAB", Box(x0, y0, top - 0.3, x1, y1, top));
        return this;
    }

    public void Properties(string element, params (string Name, string Value)[] values) =>
        Add(
            $"IFCRELDEFINESBYPROPERTIES('g',$,$,$,({element}),{Add($"IFCPROPERTYSET('g',$,'P',$,({string.Join(',', values.Select(value => Add($"IFCPROPERTYSINGLEVALUE('{value.Name}',$,{value.Value},$)")))}))")})"
        );

    public override string ToString() =>
        $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n{lines}ENDSEC;\nEND-ISO-10303-21;\n";
}
