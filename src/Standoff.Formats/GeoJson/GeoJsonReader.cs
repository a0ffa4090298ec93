using Standoff.Formats.Import;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.GeoJson;

/// <summary>Neighbouring buildings, from footprints in longitude and latitude.</summary>
internal sealed class GeoJsonReader
{
    /// <summary>A millionth of a degree is about 0.1 m.</summary>
    private const int DegreeDecimals = 6;

    private readonly string file;
    private readonly List<MapPolygon> polygons;

    public GeoJsonReader(string text, string file, ImportFindings findings)
    {
        this.file = file;
        polygons = new GeoJsonParser(file, findings).Parse(text);
    }

    /// <summary>The middle of the footprints; null if there are none.</summary>
    public (Angle Latitude, Angle Longitude)? Middle
    {
        get
        {
            if (polygons.Count == 0)
            {
                return null;
            }

            var corners = polygons.SelectMany(polygon => polygon.Rings[0]);
            var middle = Box.Around(corners.Select(corner => corner.At(0))).Centre;
            var latitude = Angle.FromDegrees(Math.Round(middle.Y, DegreeDecimals));
            var longitude = Angle.FromDegrees(Math.Round(middle.X, DegreeDecimals));
            return (latitude, longitude);
        }
    }

    /// <param name="findings">Where the blocks go.</param>
    /// <param name="plane">Null if the plan's origin is not known.</param>
    public void AddTo(ImportFindings findings, LocalPlane? plane)
    {
        const string NoOrigin =
            "footprints that cannot be lined up with the building; add --origin LATITUDE,LONGITUDE for the plan's 0, 0";
        foreach (var polygon in polygons)
        {
            if (plane is null)
            {
                findings.LeaveOut(file, NoOrigin, polygon.Name);
            }
            else
            {
                AddBuilding(polygon, plane, findings);
            }
        }
    }

    private static bool IsBeyond(Footprint footprint, Length radius)
    {
        var origin = new Point2(0, 0);
        return !footprint.Contains(origin) && footprint.NearestSide(origin).Distance > radius.Metres;
    }

    private void AddBuilding(MapPolygon polygon, LocalPlane plane, ImportFindings findings)
    {
        var inDegrees = new Footprint(polygon.Rings[0], polygon.Rings.Skip(1));
        var footprint = inDegrees.Map(corner => findings.Rounded(plane.Project(corner.Y, corner.X)));
        var heights = polygon.Tags.Heights();
        var cause = polygon.Tags.CauseToLeaveOut(heights);
        if (findings.Options.Radius is { } radius && IsBeyond(footprint, radius))
        {
            cause = "footprints beyond the radius";
        }

        if (cause is not null)
        {
            findings.LeaveOut(file, cause, polygon.Name);
            return;
        }

        var comment = "";
        if (heights.IsFromStoreys)
        {
            comment = "height guessed low from its storeys";
            findings.Report("guessed", file, "heights taken as 2.5 m a storey", polygon.Name);
        }

        var block = new Block
        {
            Id = polygon.Name,
            Footprint = footprint,
            Top = new Length(findings.Rounded(heights.Top)),
            Base = new Length(findings.Rounded(heights.Base)),
        };
        findings.Blocks.Add(new FoundItem<Block>(block, file, comment) { IsFromMap = true });
    }
}
