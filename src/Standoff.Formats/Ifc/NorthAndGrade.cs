using Standoff.Formats.Import;
using Standoff.Quantities;

namespace Standoff.Formats.Ifc;

/// <summary>Works out which way north is in a model, and where its ground is. Heights are in metres.</summary>
internal static class NorthAndGrade
{
    /// <summary>A storey whose own elevation is nearer 0 than this is the ground floor.</summary>
    private const double ElevationTolerance = 0.001;

    /// <summary>A ground floor no farther than this from the model's zero leaves the ground at zero.</summary>
    private const double FarthestGroundFloor = 3;

    /// <summary>A model whose lowest storey is higher than this has elevations from sea level.</summary>
    private const double HighestLowestStorey = 30;

    // A map conversion and TrueNorth say the same thing, so only one is used. The conversion's scale is the map's, not
    // the model's.
    public static Angle? North(IfcModel model, Entity project, ImportFindings findings)
    {
        var radians = MapRotation(model);
        if (radians is null or 0 && FindTrueNorth(project) is { } trueNorth)
        {
            radians = BearingOf(trueNorth);
            if (radians is null)
            {
                findings.Report("unreadable", model.File, "its TrueNorth is malformed, so it is not used");
            }
        }

        if (radians is null)
        {
            return null;
        }

        var degrees = double.RadiansToDegrees(radians.Value);
        return Angle.FromDegrees(Math.Round(degrees + 360, 3) % 360);
    }

    // The ground is the storey whose own elevation is 0 or, where elevations are from sea level, the lowest.
    public static double? Grade(IfcModel model)
    {
        var storeys = model.Step.All("IFCBUILDINGSTOREY").Select(storey => ReadStorey(storey, model.Units));
        var lowestFirst = storeys.OrderBy(storey => storey.HeightInModel).ToList();
        if (lowestFirst.Count == 0)
        {
            return null;
        }

        var groundFloor = lowestFirst.Find(storey => storey.IsGroundFloor);
        if (groundFloor is not null && Math.Abs(groundFloor.HeightInModel) > FarthestGroundFloor)
        {
            return groundFloor.HeightInModel;
        }

        var lowest = lowestFirst[0].HeightInModel;
        return lowest > HighestLowestStorey ? lowest : 0;
    }

    /// <returns>In radians; null if the model has no map conversion that gives one.</returns>
    private static double? MapRotation(IfcModel model)
    {
        var conversion = model.Step.All("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED").FirstOrDefault();
        if (conversion?.OptionalNumber(IfcMapConversion.XAxisAbscissa) is not { } abscissa)
        {
            return null;
        }

        var ordinate = conversion.OptionalNumber(IfcMapConversion.XAxisOrdinate) ?? 0;
        return Math.Atan2(ordinate, abscissa);
    }

    private static Entity? FindTrueNorth(Entity project)
    {
        var contexts = project.Children(IfcProject.RepresentationContexts);
        var directions = contexts.Select(context => context.OptionalChild(IfcGeometricRepresentationContext.TrueNorth));
        return directions.FirstOrDefault(direction => direction is not null);
    }

    /// <returns>In radians, clockwise from y; null if the direction is not level.</returns>
    private static double? BearingOf(Entity direction)
    {
        var ratios = direction.Numbers(direction[IfcCartesianPoint.Coordinates]);
        var isLevel = ratios.Count >= 2 && ratios.ElementAtOrDefault(2) == 0;
        return isLevel ? Math.Atan2(ratios[0], ratios[1]) : null;
    }

    private static Storey ReadStorey(Entity storey, ModelUnits units)
    {
        var elevation = storey.OptionalNumber(IfcBuildingStorey.Elevation) * units.Length;
        var placement = Transform.OfPlacement(storey.OptionalChild(IfcBuildingStorey.ObjectPlacement));
        return new Storey(elevation, placement.Origin.Z * units.Length);
    }

    /// <param name="Elevation">As the storey itself states it.</param>
    /// <param name="HeightInModel">Where its placement puts it.</param>
    private sealed record Storey(double? Elevation, double HeightInModel)
    {
        public bool IsGroundFloor => Elevation is > -ElevationTolerance and < ElevationTolerance;
    }
}
