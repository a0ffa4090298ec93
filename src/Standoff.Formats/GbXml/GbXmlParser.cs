using System.Globalization;
using System.Xml;
using Standoff.Geometry;

namespace Standoff.Formats.GbXml;

/// <summary>A Surface, or an Opening in one. Its corners are in metres.</summary>
internal sealed record Surface(string Id, string Type, Surface? Host)
{
    public string Name { get; set; } = Id;

    public List<string> Spaces { get; } = [];

    public List<Point3> Corners { get; } = [];

    public Import.Face Face =>
        field ??= new([
            [.. Corners],
        ]);
}

/// <summary>Reads the few parts of a gbXML file that massing needs, in one pass. No entity or external reference is resolved.</summary>
internal sealed class GbXmlParser
{
    private const int DeepestNesting = 64;

    private readonly string file;
    private readonly List<string> path = [];
    private readonly List<double> coordinates = [];
    private Surface? current;

    public GbXmlParser(string text, string file)
    {
        this.file = file;
        using var reader = XmlReader.Create(
            new StringReader(text.TrimStart()),
            new()
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                IgnoreWhitespace = true,
                IgnoreComments = true,
            }
        );
        try
        {
            while (reader.Read())
            {
                Take(reader);
            }
        }
        catch (XmlException error)
        {
            throw new InputException(
                new InputError(
                    file,
                    error.LineNumber,
                    error.LinePosition,
                    $"this is not well-formed XML ({error.Message.Split(" Line ")[0].TrimEnd('.')}); export it again. Entities are never resolved"
                )
            );
        }
    }

    public double MetresPerUnit { get; private set; }

    /// <summary>The model's +y, in degrees clockwise from true north.</summary>
    public double? Azimuth { get; private set; }

    public List<Surface> Surfaces { get; } = [];

    private void Take(XmlReader reader)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                path.Add(reader.LocalName.ToLowerInvariant());
                Open(reader);
                if (reader.IsEmptyElement)
                {
                    Close(reader);
                }

                break;
            case XmlNodeType.EndElement:
                Close(reader);
                break;
            case XmlNodeType.Text
            or XmlNodeType.CDATA
                when path is [.., "surface" or "opening", "planargeometry", "polyloop", "cartesianpoint", "coordinate"]:
                coordinates.Add(Number(reader) * MetresPerUnit);
                break;
            case XmlNodeType.Text when path is [.., "location", "cadmodelazimuth"]:
                Azimuth = Number(reader);
                break;
            case XmlNodeType.Text when path is [.., "surface" or "opening", "name"] && current is not null:
                current.Name = reader.Value;
                break;
        }
    }

    private void Open(XmlReader reader)
    {
        switch (path)
        {
            case { Count: > DeepestNesting }:
                throw Fault(reader, $"the XML is nested more than {DeepestNesting} deep; check that it is gbXML");
            case [not "gbxml"]:
                throw Fault(
                    reader,
                    $"this XML is <{reader.LocalName}>, not gbXML; export gbXML, or IFC as a .ifc file"
                );
            case [_]:
                MetresPerUnit = reader.GetAttribute("lengthUnit")?.Trim().ToLowerInvariant() switch
                {
                    "meters" or "metres" => 1,
                    "centimeters" => 0.01,
                    "millimeters" => 0.001,
                    "kilometers" => 1000,
                    "feet" => 0.3048,
                    "inches" => 0.0254,
                    "yards" => 0.9144,
                    "miles" => 1609.344,
                    _ => throw Fault(
                        reader,
                        "lengthUnit is missing or not known; write one such as lengthUnit=\"Meters\" or \"Feet\" on <gbXML>"
                    ),
                };
                break;
            case [.., "surface"] or [.., "surface", "opening"]:
                var isOpening = path[^1] == "opening";
                Surfaces.Add(
                    current = new(
                        reader.GetAttribute("id") ?? "(no id)",
                        reader.GetAttribute(isOpening ? "openingType" : "surfaceType")?.ToLowerInvariant() ?? "",
                        isOpening ? current : null
                    )
                );
                break;
            case [.., "surface", "adjacentspaceid"] when reader.GetAttribute("spaceIdRef") is { } space:
                current?.Spaces.Add(space);
                break;
        }
    }

    private void Close(XmlReader reader)
    {
        if (path is [.., "surface" or "opening", "planargeometry", "polyloop", "cartesianpoint"])
        {
            current?.Corners.Add(
                coordinates is [var x, var y, var z]
                    ? new(x, y, z)
                    : throw Fault(reader, $"a point has {coordinates.Count} coordinates, not 3; export the file again")
            );
            coordinates.Clear();
        }

        current = path is [.., "surface", "opening"] ? current?.Host : current;
        path.RemoveAt(path.Count - 1);
    }

    private double Number(XmlReader reader) =>
        double.TryParse(
            reader.Value.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
        && Math.Abs(number) < 1e12
            ? number
            : throw Fault(
                reader,
                $"'{Yaml.Binder.Shortened(reader.Value)}' is not a usable number; correct it, or export the file again"
            );

    private InputException Fault(XmlReader reader, string message) =>
        new(new InputError(file, ((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition, message));
}
