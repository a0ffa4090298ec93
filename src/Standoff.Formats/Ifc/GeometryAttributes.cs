namespace Standoff.Formats.Ifc;

// A STEP line gives an entity's attributes by position alone. These are the positions of those that are read from
// placements, solids, profiles and curves, counted from 0 and under the IFC schema's own names.

/// <summary>An IfcDirection has its ratios in the same place.</summary>
internal static class IfcCartesianPoint
{
    public const int Coordinates = 0;
}

internal static class IfcCartesianPointList
{
    public const int CoordList = 0;
}

internal static class IfcVector
{
    public const int Orientation = 0;
    public const int Magnitude = 1;
}

internal static class IfcLocalPlacement
{
    public const int PlacementRelTo = 0;
    public const int RelativePlacement = 1;
}

internal static class IfcAxis2Placement2D
{
    public const int Location = 0;
    public const int RefDirection = 1;
}

internal static class IfcAxis2Placement3D
{
    public const int Location = 0;
    public const int Axis = 1;
    public const int RefDirection = 2;
}

/// <summary>IfcCartesianTransformationOperator, in 2D or 3D, and uniform or not.</summary>
internal static class IfcTransformationOperator
{
    public const int Axis1 = 0;
    public const int Axis2 = 1;
    public const int LocalOrigin = 2;
    public const int Scale = 3;
    public const int Scale2In2D = 4;
    public const int Axis3 = 4;
    public const int Scale2In3D = 5;
    public const int Scale3 = 6;
}

internal static class IfcProductDefinitionShape
{
    public const int Representations = 2;
}

internal static class IfcShapeRepresentation
{
    public const int RepresentationIdentifier = 1;
    public const int RepresentationType = 2;
    public const int Items = 3;
}

internal static class IfcMappedItem
{
    public const int MappingSource = 0;
    public const int MappingTarget = 1;
}

internal static class IfcRepresentationMap
{
    public const int MappingOrigin = 0;
    public const int MappedRepresentation = 1;
}

internal static class IfcExtrudedAreaSolid
{
    public const int SweptArea = 0;
    public const int Position = 1;
    public const int ExtrudedDirection = 2;
    public const int Depth = 3;
}

internal static class IfcFacetedBrep
{
    public const int Outer = 0;
}

/// <summary>The SbsmBoundary of a shell-based model, or the FbsmFaces of a face-based one.</summary>
internal static class IfcSurfaceModel
{
    public const int Shells = 0;
}

internal static class IfcConnectedFaceSet
{
    public const int CfsFaces = 0;
}

internal static class IfcFace
{
    public const int Bounds = 0;
}

internal static class IfcFaceBound
{
    public const int Bound = 0;
}

internal static class IfcPolyLoop
{
    public const int Polygon = 0;
}

internal static class IfcTessellatedFaceSet
{
    public const int Coordinates = 0;
}

internal static class IfcTriangulatedFaceSet
{
    public const int CoordIndex = 3;
    public const int PnIndex = 4;
}

internal static class IfcPolygonalFaceSet
{
    public const int Faces = 2;
    public const int PnIndex = 3;
}

internal static class IfcIndexedPolygonalFace
{
    public const int CoordIndex = 0;
    public const int InnerCoordIndices = 1;
}

internal static class IfcCsgSolid
{
    public const int TreeRootExpression = 0;
}

internal static class IfcBooleanResult
{
    public const int Operator = 0;
    public const int FirstOperand = 1;
    public const int SecondOperand = 2;
}

internal static class IfcHalfSpaceSolid
{
    public const int BaseSurface = 0;
    public const int AgreementFlag = 1;
}

internal static class IfcPolygonalBoundedHalfSpace
{
    public const int Position = 2;
    public const int PolygonalBoundary = 3;
}

internal static class IfcPlane
{
    public const int Position = 0;
}

internal static class IfcParameterizedProfileDef
{
    public const int Position = 2;
}

internal static class IfcRectangleProfileDef
{
    public const int XDim = 3;
    public const int YDim = 4;
}

internal static class IfcCircleProfileDef
{
    public const int Radius = 3;
}

internal static class IfcEllipseProfileDef
{
    public const int SemiAxis1 = 3;
    public const int SemiAxis2 = 4;
}

internal static class IfcArbitraryClosedProfileDef
{
    public const int OuterCurve = 2;
    public const int InnerCurves = 3;
}

internal static class IfcDerivedProfileDef
{
    public const int ParentProfile = 2;
    public const int Operator = 3;
}

internal static class IfcPolyline
{
    public const int Points = 0;
}

internal static class IfcIndexedPolyCurve
{
    public const int Points = 0;
    public const int Segments = 1;
}

internal static class IfcCompositeCurve
{
    public const int Segments = 0;
}

internal static class IfcCompositeCurveSegment
{
    public const int SameSense = 1;
    public const int ParentCurve = 2;
}

internal static class IfcLine
{
    public const int Pnt = 0;
    public const int Dir = 1;
}

/// <summary>An IfcEllipse, or an IfcCircle, whose radius is its only semi-axis.</summary>
internal static class IfcConic
{
    public const int Position = 0;
    public const int SemiAxis1 = 1;
    public const int SemiAxis2 = 2;
}

internal static class IfcTrimmedCurve
{
    public const int BasisCurve = 0;
    public const int Trim1 = 1;
    public const int Trim2 = 2;
    public const int SenseAgreement = 3;
}
