namespace Standoff.Benchmarks;

/// <summary>A generated IFC of 100 MB: 40 buildings of 10 storeys, with 20,000 walls, their property sets, B-rep furniture and rooftop fans.</summary>
internal sealed class ImportBenchmark(TextWriter text)
{
    private int count;

    public static void Run(string folder)
    {
        var path = Path.Combine(folder, "campus.ifc");
        using (var text = File.CreateText(path))
        {
            new ImportBenchmark(text).WriteModel();
        }

        CommandTimer.Report(
            $"import, an IFC of {new FileInfo(path).Length / 1e6:F0} MB",
            3,
            "import",
            path,
            "-o",
            Path.Combine(folder, "imported.yaml")
        );
    }

    private void WriteModel()
    {
        text.WriteLine("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;");
        Add(
            $"IFCPROJECT('g',$,'Campus',$,$,$,$,(),{Add($"IFCUNITASSIGNMENT(({Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")}))")})"
        );
        for (var building = 0; building < 40; building++)
        {
            for (var storey = 0; storey < 10; storey++)
            {
                WriteStorey(
                    building % 8 * 70,
                    building / 8 * 50,
                    storey * (3.2 + building % 5 * 0.2),
                    3.2 + building % 5 * 0.2,
                    isTop: storey == 9
                );
            }
        }

        text.WriteLine("ENDSEC;\nEND-ISO-10303-21;");
    }

    private void WriteStorey(double x, double y, double z, double height, bool isTop)
    {
        Element("IFCSLAB", "Floor", Box(x, y, z + height - 0.3, 46, 30, 0.3));
        var walls = Enumerable
            .Range(1, 46)
            .Select(i => (X: x + (i + 1) / 2 * 1.9, Y: y + i % 2 * 16, Width: 0.12, Depth: 14.0))
            .Concat([(x, y, 46, 0.3), (x, y + 29.7, 46, 0.3), (x, y, 0.3, 30), (x + 45.7, y, 0.3, 30)]);
        foreach (var wall in walls)
        {
            Element("IFCWALL", "Wall", Box(wall.X, wall.Y, z, wall.Width, wall.Depth, height - 0.3));
        }

        Element("IFCFURNITURE", "Desks", Brep(x + 5, y + 5, z, 820));
        for (var fan = 0; isTop && fan < 10; fan++)
        {
            Element("IFCFAN", "Toilet exhaust upblast", Brep(x + 3 + 4 * fan, y + 15, z + height, 200));
        }
    }

    private string Box(double x, double y, double z, double width, double depth, double height) =>
        Add(
            $"IFCEXTRUDEDAREASOLID({Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width:F3},{depth:F3})")},{Add($"IFCAXIS2PLACEMENT3D({Point(x + width / 2, y + depth / 2, z)},$,$)")},{Add("IFCDIRECTION((0.,0.,1.))")},{height:F3})"
        );

    private string Brep(double x, double y, double z, int sides)
    {
        var (apex, rim) = (
            Point(x, y, z + 0.8),
            Enumerable
                .Range(0, sides)
                .Select(i =>
                    Point(x + 0.3 * Math.Cos(i * Math.Tau / sides), y + 0.3 * Math.Sin(i * Math.Tau / sides), z)
                )
                .ToList()
        );
        var faces = rim.Select(
            (point, i) =>
                Add(
                    $"IFCFACE(({Add($"IFCFACEOUTERBOUND({Add($"IFCPOLYLOOP(({point},{rim[(i + 1) % sides]},{apex}))")},.T.)")}))"
                )
        );
        return Add($"IFCFACETEDBREP({Add($"IFCCLOSEDSHELL(({string.Join(',', faces)}))")})");
    }

    private void Element(string type, string name, string body)
    {
        var shape = Add(
            $"IFCPRODUCTDEFINITIONSHAPE($,$,({Add($"IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({body}))")}))"
        );
        var element = Add(
            $"{type}('{count:D22}',$,'{name}',$,$,{Add($"IFCLOCALPLACEMENT($,{Add($"IFCAXIS2PLACEMENT3D({Point(0, 0, 0)},$,$)")})")},{shape},'{count}',$)"
        );
        var properties = Enumerable
            .Range(0, 8)
            .Select(i => Add($"IFCPROPERTYSINGLEVALUE('Property {i}',$,IFCLABEL('Value'),$)"));
        Add(
            $"IFCRELDEFINESBYPROPERTIES('g',$,$,$,({element}),{Add($"IFCPROPERTYSET('g',$,'Pset',$,({string.Join(',', properties)}))")})"
        );
    }

    private string Point(double x, double y, double z) => Add($"IFCCARTESIANPOINT(({x:F6},{y:F6},{z:F6}))");

    private string Add(string entity)
    {
        text.WriteLine($"#{++count}= {entity};");
        return $"#{count}";
    }
}
