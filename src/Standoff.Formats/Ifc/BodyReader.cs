using Standoff.Formats.Import;
using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>One element's body, as faces in metres in the model's coordinates.</summary>
internal sealed class BodyReader
{
    // These bound the work that one element can ask for, however its parts refer to each other.
    private const int MostPoints = 400_000;
    private const int DeepestNesting = 100;

    /// <summary>An item counts as this many points besides its own, so that empty items are bounded too.</summary>
    private const int PointsPerItem = 4;

    // From the model's origin, in metres. A face may reach farther while it can still be clipped.
    private const double FarthestPoint = 1e8;
    private const double FarthestUnclippedPoint = 1e9;

    private const string NonBodyTypes = @"Curve\w*|Annotation\w*|BoundingBox|Geometric\w*";

    private readonly Curves curves;
    private readonly Profiles profiles;
    private int pointCount;

    private BodyReader(ModelUnits units)
    {
        curves = new Curves(units.Angle, CountPoints);
        profiles = new Profiles(curves);
    }

    /// <returns>No faces, if it has no body.</returns>
    /// <exception cref="ModelFault">Some of the body cannot be read.</exception>
    public static List<Face> Of(Entity element, ModelUnits units)
    {
        if (FindBody(element) is not { } body)
        {
            return [];
        }

        var placement = Transform.OfPlacement(element.OptionalChild(IfcElement.ObjectPlacement));
        var toModel = Transform.Scaling(units.Length).After(placement);
        var faces = new BodyReader(units).ReadRepresentation(body, toModel, depth: 0);
        foreach (var face in faces)
        {
            CheckRange(face, FarthestPoint);
        }

        return faces;
    }

    private static Entity? FindBody(Entity element)
    {
        if (element.OptionalChild(IfcElement.Representation) is not { } shape)
        {
            return null;
        }

        var representations = shape.Children(IfcProductDefinitionShape.Representations).ToList();
        return representations.Find(IsBody) ?? representations.Find(CanStandInForBody);
    }

    private static bool IsBody(Entity representation)
    {
        var identifier = representation.Text(IfcShapeRepresentation.RepresentationIdentifier);
        return identifier.Equals("Body", StringComparison.OrdinalIgnoreCase);
    }

    private static bool CanStandInForBody(Entity representation)
    {
        var identifier = representation.Text(IfcShapeRepresentation.RepresentationIdentifier).ToUpperInvariant();
        var type = representation.Text(IfcShapeRepresentation.RepresentationType);
        return identifier is "" or "FACETATION" or "BODY-FALLBACK" && !DescriptionGuesser.HasWord(type, NonBodyTypes);
    }

    private static void CheckRange(Face face, double farthest)
    {
        foreach (var ring in face.Rings)
        {
            foreach (var point in ring)
            {
                var isInRange = point.Length < farthest;
                if (!isInRange)
                {
                    throw new ModelFault("coordinates that are out of range");
                }
            }
        }
    }

    private static bool IsUnion(Entity result) => result.Text(IfcBooleanResult.Operator) == "UNION";

    private static bool IsCutByHalfSpace(Entity result) =>
        result.Text(IfcBooleanResult.Operator) == "DIFFERENCE"
        && result.Child(IfcBooleanResult.SecondOperand).Type.Contains("HALFSPACE", StringComparison.Ordinal);

    private static Point3[] ReadLoop(Entity bound)
    {
        var loop = bound.Child(IfcFaceBound.Bound);
        if (loop.Type != "IFCPOLYLOOP")
        {
            throw loop.Unsupported();
        }

        return [.. loop.Children(IfcPolyLoop.Polygon).Select(Points.Of)];
    }

    /// <returns>For each face, a list of indices for each of its rings.</returns>
    private static IEnumerable<object?[]> IndexedFaces(Entity faceSet, bool isTriangulated)
    {
        if (isTriangulated)
        {
            return faceSet.List(IfcTriangulatedFaceSet.CoordIndex).Select(triangle => new[] { triangle });
        }

        return faceSet.Children(IfcPolygonalFaceSet.Faces).Select(OutlineAndHoles);

        static object?[] OutlineAndHoles(Entity face) =>
            [face[IfcIndexedPolygonalFace.CoordIndex], .. face.List(IfcIndexedPolygonalFace.InnerCoordIndices)];
    }

    private void CountPoints(int count)
    {
        if (pointCount + count > MostPoints)
        {
            throw new ModelFault($"geometry of more than {MostPoints:N0} points");
        }

        pointCount += count;
    }

    private List<Face> ReadRepresentation(Entity representation, Transform toModel, int depth)
    {
        var items = representation.Children(IfcShapeRepresentation.Items);
        return [.. items.SelectMany(item => ReadItem(item, toModel, depth + 1))];
    }

    private List<Face> ReadItem(Entity item, Transform toModel, int depth)
    {
        if (depth > DeepestNesting)
        {
            throw item.Malformed();
        }

        CountPoints(PointsPerItem);
        return item.Type switch
        {
            "IFCMAPPEDITEM" => ReadMappedItem(item, toModel, depth),
            "IFCEXTRUDEDAREASOLID" => ReadExtrusion(item, toModel),
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" => ReadShell(item.Child(IfcFacetedBrep.Outer), toModel),
            "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" => ReadSurfaceModel(item, toModel),
            "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" => ReadFaceSet(item, toModel),
            "IFCCSGSOLID" => ReadItem(item.Child(IfcCsgSolid.TreeRootExpression), toModel, depth + 1),
            "IFCBOOLEANRESULT" when IsUnion(item) => ReadUnion(item, toModel, depth),
            "IFCBOOLEANRESULT" when IsCutByHalfSpace(item) => ReadClipped(item, toModel, depth),
            "IFCBOOLEANCLIPPINGRESULT" when IsCutByHalfSpace(item) => ReadClipped(item, toModel, depth),
            "IFCGEOMETRICSET" or "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCBOUNDINGBOX" => [],
            _ => throw item.Unsupported(),
        };
    }

    private List<Face> ReadMappedItem(Entity item, Transform toModel, int depth)
    {
        var source = item.Child(IfcMappedItem.MappingSource);
        var representation = source.Child(IfcRepresentationMap.MappedRepresentation);
        var target = Transform.OfOperator(item.Child(IfcMappedItem.MappingTarget));
        var origin = Transform.OfAxes(source.Child(IfcRepresentationMap.MappingOrigin));
        return ReadRepresentation(representation, toModel.After(target).After(origin), depth);
    }

    private List<Face> ReadExtrusion(Entity solid, Transform toModel)
    {
        var rings = profiles.Of(solid.Child(IfcExtrudedAreaSolid.SweptArea));
        var direction = Points.Of(solid.Child(IfcExtrudedAreaSolid.ExtrudedDirection)).Unit;
        var sweep = direction * solid.Number(IfcExtrudedAreaSolid.Depth);
        var position = Transform.OfAxes(solid.OptionalChild(IfcExtrudedAreaSolid.Position));
        var atStart = toModel.After(position);
        var atEnd = atStart with { Origin = atStart.Apply(sweep) };

        List<Face> faces = [ToFace(rings, atStart), ToFace(rings, atEnd)];
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var corner = ring[i];
                var next = ring[(i + 1) % ring.Length];
                Point3[] side = [corner, next, next + sweep, corner + sweep];
                faces.Add(ToFace([side], atStart));
            }
        }

        return faces;
    }

    private List<Face> ReadSurfaceModel(Entity model, Transform toModel) =>
        [.. model.Children(IfcSurfaceModel.Shells).SelectMany(shell => ReadShell(shell, toModel))];

    private List<Face> ReadShell(Entity shell, Transform toModel)
    {
        var faces = new List<Face>();
        foreach (var face in shell.Children(IfcConnectedFaceSet.CfsFaces))
        {
            var outerFirst = face.Children(IfcFace.Bounds).OrderBy(bound => bound.Type != "IFCFACEOUTERBOUND");
            var rings = outerFirst.Select(ReadLoop).ToArray();
            if (rings.Length > 0 && rings[0].Length >= Face.FewestCorners)
            {
                faces.Add(ToFace(rings, toModel));
            }
        }

        return faces;
    }

    private List<Face> ReadFaceSet(Entity faceSet, Transform toModel)
    {
        var corners = Points.OfList(faceSet.Child(IfcTessellatedFaceSet.Coordinates));
        CountPoints(corners.Length);

        // PnIndex is a list of numbers. In the first release of IFC4, it was a list of lists for the normals.
        var isTriangulated = faceSet.Type == "IFCTRIANGULATEDFACESET";
        var pnIndex = faceSet.List(isTriangulated ? IfcTriangulatedFaceSet.PnIndex : IfcPolygonalFaceSet.PnIndex);
        if (pnIndex.FirstOrDefault() is double)
        {
            corners = Points.Pick(faceSet, corners, pnIndex);
        }

        var faces = new List<Face>();
        foreach (var indexedRings in IndexedFaces(faceSet, isTriangulated))
        {
            var rings = Array.ConvertAll(indexedRings, indices => Points.Pick(faceSet, corners, indices));
            if (rings[0].Length >= Face.FewestCorners)
            {
                faces.Add(ToFace(rings, toModel));
            }
        }

        return faces;
    }

    private List<Face> ReadUnion(Entity result, Transform toModel, int depth)
    {
        var first = ReadItem(result.Child(IfcBooleanResult.FirstOperand), toModel, depth + 1);
        var second = ReadItem(result.Child(IfcBooleanResult.SecondOperand), toModel, depth + 1);
        return [.. first, .. second];
    }

    private List<Face> ReadClipped(Entity result, Transform toModel, int depth)
    {
        var faces = ReadItem(result.Child(IfcBooleanResult.FirstOperand), toModel, depth + 1);
        var halfSpace = result.Child(IfcBooleanResult.SecondOperand);
        var cut = ReadCuttingPlane(halfSpace, toModel);
        var boundary = ReadBoundary(halfSpace, toModel);

        // Every corner is tested against every plane.
        var cornerCount = faces.Sum(face => face.Outline.Length);
        CountPoints(cornerCount * (1 + boundary.Count));
        return Clipping.Cut(faces, cut, boundary);
    }

    /// <returns>The half-space's plane, facing what is removed.</returns>
    private static OrientedPlane ReadCuttingPlane(Entity halfSpace, Transform toModel)
    {
        var surface = halfSpace.Child(IfcHalfSpaceSolid.BaseSurface);
        if (surface.Type != "IFCPLANE")
        {
            throw surface.Unsupported();
        }

        // A transform may skew or mirror the axes, so z gives only the normal's sense.
        var axes = toModel.After(Transform.OfAxes(surface.Child(IfcPlane.Position)));
        var perpendicular = axes.X.Cross(axes.Y).Unit;
        var normal = perpendicular.Dot(axes.Z) < 0 ? -perpendicular : perpendicular;
        var plane = new OrientedPlane(axes.Origin, normal);

        // With its flag true, the half-space is the side that the normal points away from.
        return halfSpace.Text(IfcHalfSpaceSolid.AgreementFlag) == "T" ? plane.Reversed : plane;
    }

    /// <returns>Planes round the half-space, facing outward; none if it is not bounded.</returns>
    private List<OrientedPlane> ReadBoundary(Entity halfSpace, Transform toModel)
    {
        if (halfSpace.Type != "IFCPOLYGONALBOUNDEDHALFSPACE")
        {
            return [];
        }

        var axes = toModel.After(Transform.OfAxes(halfSpace.Child(IfcPolygonalBoundedHalfSpace.Position)));
        var outline = curves.Of(halfSpace.Child(IfcPolygonalBoundedHalfSpace.PolygonalBoundary));

        // The boundary's hull takes away at least as much as the boundary does.
        var hull = new Face([outline]).Plan.ConvexHull();
        if (PlanOperations.ToFootprints(hull, simplify: false).FirstOrDefault() is not { } footprint)
        {
            throw halfSpace.Malformed();
        }

        var planes = new List<OrientedPlane>();
        foreach (var side in footprint.Sides)
        {
            var start = axes.Apply(side.Start.At(0));
            var outward = (side.End - side.Start).Right.At(0);
            planes.Add(new OrientedPlane(start, axes.ApplyToVector(outward).Unit));
        }

        return planes;
    }

    private Face ToFace(Point3[][] rings, Transform toModel)
    {
        CountPoints(rings.Sum(ring => ring.Length));
        var face = new Face(rings).Map(toModel.Apply);
        CheckRange(face, FarthestUnclippedPoint);
        return face;
    }
}
