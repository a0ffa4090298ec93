using Standoff.Formats.Yaml;
using Standoff.Geometry;
using Standoff.Sites;

namespace Standoff.Formats.Project.Keys;

/// <summary>The keys of the picture that the workspace shows under the plan.</summary>
internal static class UnderlayKeys
{
    public static readonly Section<Underlay> Section = new("underlay")
    {
        NewItem = () => new(File: "", Min: default, Max: default),
        Keys =
        [
            new Key<Underlay, string>("file", Kinds.Name with { Schema = Kinds.StringSchema })
            {
                Description = "The picture's name.",
                Get = underlay => underlay.File,
                Set = (underlay, file) => underlay with { File = file },
                Required = "give the picture's name",
            },
            new CustomKey<Underlay>("rect", new() { Schema = """{"$ref": "#/$defs/rect"}""" })
            {
                Description = "Two opposite corners of the picture: [x0, y0, x1, y1].",
                Reader = ReadCorners,
                Writer = (underlay, units) => ValueWriter.Rectangle(underlay.Min, underlay.Max, units),
                Required = "give its corners, as in rect: [0, 0, 120, 80]",
            },
        ],
    };

    private static Underlay ReadCorners(Fields fields, Underlay underlay)
    {
        var corners = fields.Get("rect", node => ShapeReader.Outline(fields.Binder, node, "rect"), []);
        var box = Box.Around(corners.DefaultIfEmpty().Select(corner => corner.At(0)));
        return underlay with { Min = box.Min.Plan, Max = box.Max.Plan };
    }
}
