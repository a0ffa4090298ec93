namespace Standoff.Benchmarks;

/// <summary>
/// A generated IFC of 100 MB: 40 buildings of 10 storeys, with 20,000 walls, their property sets, B-rep furniture and
/// rooftop fans.
/// </summary>
internal sealed class CampusIfc(TextWriter text)
{
    private const int Buildings = 40;
    private const int BuildingsInRow = 8;
    private const int Storeys = 10;
    private const int PartitionsInStorey = 46;
    private const int FansOnRoof = 10;
    private const int PropertiesOfElement = 8;

    // In metres.
    private const double PlotWidth = 70;
    private const double PlotDepth = 50;
    private const double Width = 46;
    private const double Depth = 30;
    private const double SlabThickness = 0.3;
    private const double WallThickness = 0.3;

    /// <summary>The number of the last entity that was written.</summary>
    private int count;

    /// <returns>The path of the file.</returns>
    public static string Write(string folder)
    {
        var path = Path.Combine(folder, "campus.ifc");
        using var text = File.CreateText(path);
        new CampusIfc(text).WriteModel();
        return path;
    }

    private void WriteModel()
    {
        text.WriteLine("ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;");
        var metre = Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
        var units = Add($"IFCUNITASSIGNMENT(({metre}))");
        Add($"IFCPROJECT('g',$,'Campus',$,$,$,$,(),{units})");
        for (var building = 0; building < Buildings; building++)
        {
            var x = building % BuildingsInRow * PlotWidth;
            var y = building / BuildingsInRow * PlotDepth;
            var storeyHeight = 3.2 + building % 5 * 0.2;
            WriteBuilding(x, y, storeyHeight);
        }

        text.WriteLine("ENDSEC;\nEND-ISO-10303-21;");
    }

    private void WriteBuilding(double x, double y, double storeyHeight)
    {
        for (var storey = 0; storey < Storeys; storey++)
        {
            var floor = storey * storeyHeight;
            var slab = Box(x, y, floor + storeyHeight - SlabThickness, Width, Depth, SlabThickness);
            WriteElement("IFCSLAB", "Floor", slab);
            WriteWalls(x, y, floor, height: storeyHeight - SlabThickness);
            WriteElement("IFCFURNITURE", "Desks", Cone(x + 5, y + 5, floor, sides: 820));
        }

        var roof = Storeys * storeyHeight;
        for (var fan = 0; fan < FansOnRoof; fan++)
        {
            WriteElement("IFCFAN", "Toilet exhaust upblast", Cone(x + 3 + 4 * fan, y + Depth / 2, roof, sides: 200));
        }
    }

    private void WriteWalls(double x, double y, double floor, double height)
    {
        // The partitions stand in pairs, one on each side of a corridor.
        const double PairSpacing = 1.9;
        const double PastCorridor = 16;
        for (var i = 1; i <= PartitionsInStorey; i++)
        {
            var pair = (i + 1) / 2;
            WriteWall(x + pair * PairSpacing, y + i % 2 * PastCorridor, width: 0.12, depth: 14);
        }

        WriteWall(x, y, Width, WallThickness);
        WriteWall(x, y + Depth - WallThickness, Width, WallThickness);
        WriteWall(x, y, WallThickness, Depth);
        WriteWall(x + Width - WallThickness, y, WallThickness, Depth);

        void WriteWall(double west, double south, double width, double depth) =>
            WriteElement("IFCWALL", "Wall", Box(west, south, floor, width, depth, height));
    }

    private void WriteElement(string type, string name, string body)
    {
        var representation = Add($"IFCSHAPEREPRESENTATION($,'Body','SweptSolid',({body}))");
        var shape = Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({representation}))");
        var globalId = $"{count:D22}";
        var placement = Add($"IFCLOCALPLACEMENT($,{Axes(0, 0, 0)})");
        var tag = count;
        var element = Add($"{type}('{globalId}',$,'{name}',$,$,{placement},{shape},'{tag}',$)");

        var properties = new List<string>();
        for (var i = 0; i < PropertiesOfElement; i++)
        {
            properties.Add(Add($"IFCPROPERTYSINGLEVALUE('Property {i}',$,IFCLABEL('Value'),$)"));
        }

        var propertySet = Add($"IFCPROPERTYSET('g',$,'Pset',$,({string.Join(',', properties)}))");
        Add($"IFCRELDEFINESBYPROPERTIES('g',$,$,$,({element}),{propertySet})");
    }

    private string Box(double x, double y, double z, double width, double depth, double height)
    {
        var profile = Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width:F3},{depth:F3})");
        var axes = Axes(x + width / 2, y + depth / 2, z);
        var up = Add("IFCDIRECTION((0.,0.,1.))");
        return Add($"IFCEXTRUDEDAREASOLID({profile},{axes},{up},{height:F3})");
    }

    /// <summary>A B-rep with a triangle for each side.</summary>
    private string Cone(double x, double y, double z, int sides)
    {
        const double Radius = 0.3;
        const double Height = 0.8;
        var apex = Point(x, y, z + Height);
        var angles = Enumerable.Range(0, sides).Select(i => i * Math.Tau / sides);
        var rim = angles.Select(angle => Point(x + Radius * Math.Cos(angle), y + Radius * Math.Sin(angle), z)).ToList();
        var faces = rim.Select((corner, i) => Triangle(corner, rim[(i + 1) % sides], apex)).ToList();
        var shell = Add($"IFCCLOSEDSHELL(({string.Join(',', faces)}))");
        return Add($"IFCFACETEDBREP({shell})");
    }

    private string Triangle(string first, string second, string third)
    {
        var loop = Add($"IFCPOLYLOOP(({first},{second},{third}))");
        var bound = Add($"IFCFACEOUTERBOUND({loop},.T.)");
        return Add($"IFCFACE(({bound}))");
    }

    private string Axes(double x, double y, double z) => Add($"IFCAXIS2PLACEMENT3D({Point(x, y, z)},$,$)");

    private string Point(double x, double y, double z) => Add($"IFCCARTESIANPOINT(({x:F6},{y:F6},{z:F6}))");

    /// <summary>Writes an entity, and returns the reference to it.</summary>
    private string Add(string entity)
    {
        count++;
        text.WriteLine($"#{count}= {entity};");
        return $"#{count}";
    }
}
