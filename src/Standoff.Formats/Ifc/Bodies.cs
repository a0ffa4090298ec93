using Standoff.Formats.Import;
using Standoff.Geometry;

namespace Standoff.Formats.Ifc;

/// <summary>One element's body, as faces in metres in the model's coordinates.</summary>
internal sealed class Bodies
{
    /// <summary>These bound the work that one element can ask for, however its parts refer to each other.</summary>
    private const int MostPoints = 400_000;
    private const int Deepest = 100;

    private readonly Profiles profiles;
    private int points;

    private Bodies(ModelUnits units) => profiles = new(units.Angle, Spend);

    /// <returns>No faces, if it has no body.</returns>
    /// <exception cref="ModelFault">Some of the body cannot be read.</exception>
    public static List<Face> Of(Entity element, ModelUnits units)
    {
        List<Entity> shapes = [.. element.Optional(6)?.All(2) ?? []];
        var body = shapes.Find(shape => shape.Text(1).Equals("Body", StringComparison.OrdinalIgnoreCase))
            ?? shapes.Find(shape =>
                shape.Text(1).ToUpperInvariant() is "" or "FACETATION" or "BODY-FALLBACK"
                && !DescriptionGuesser.Has(shape.Text(2), @"Curve\w*|Annotation\w*|BoundingBox|Geometric\w*")
            );
        var faces = body is null
            ? []
            : new Bodies(units).Items(
                body,
                Transform.Scaling(units.Length).Of(Transform.OfObject(element.Optional(5))),
                0
            );
        return faces.SelectMany(face => face.Rings).All(ring => Array.TrueForAll(ring, point => point.Length < 1e8))
            ? faces
            : throw new ModelFault("coordinates that are out of range");
    }

    private void Spend(int count) =>
        points +=
            points + count <= MostPoints
                ? count
                : throw new ModelFault($"geometry of more than {MostPoints:N0} points");

    private List<Face> Items(Entity shape, Transform place, int depth) =>
        [.. shape.All(3).SelectMany(item => Item(item, place, depth + 1))];

    private List<Face> Item(Entity item, Transform place, int depth)
    {
        Spend(depth > Deepest ? throw item.Malformed() : 4);
        return item.Type switch
        {
            "IFCMAPPEDITEM" => Items(
                item.At(0).At(1),
                place.Of(Transform.OfOperator(item.At(1))).Of(Transform.OfAxes(item.At(0).At(0))),
                depth
            ),
            "IFCEXTRUDEDAREASOLID" => Extrude(
                profiles.Of(item.At(0)),
                Transform.Point(item.At(2)).Unit * item.Number(3),
                place.Of(Transform.OfAxes(item.Optional(1)))
            ),
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" => Shell(item.At(0), place),
            "IFCSHELLBASEDSURFACEMODEL" or "IFCFACEBASEDSURFACEMODEL" =>
            [
                .. item.All(0).SelectMany(shell => Shell(shell, place)),
            ],
            "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" => FaceSet(item, place),
            "IFCCSGSOLID" => Item(item.At(0), place, depth + 1),
            "IFCBOOLEANRESULT" when item.Text(0) == "UNION" =>
            [
                .. Item(item.At(1), place, depth + 1),
                .. Item(item.At(2), place, depth + 1),
            ],
            "IFCBOOLEANCLIPPINGRESULT"
            or "IFCBOOLEANRESULT"
                when item.Text(0) == "DIFFERENCE" && item.At(2).Type.Contains("HALFSPACE", StringComparison.Ordinal) =>
                Clip(Item(item.At(1), place, depth + 1), item.At(2), place),
            "IFCGEOMETRICSET" or "IFCGEOMETRICCURVESET" or "IFCPOLYLINE" or "IFCBOUNDINGBOX" => [],
            _ => throw item.Unsupported(),
        };
    }

    private List<Face> Extrude(Point3[][] rings, Point3 sweep, Transform place) =>
        [
            Placed(rings, place),
            Placed(rings, place with { Origin = place.Apply(sweep) }),
            .. rings.SelectMany(ring =>
                ring.Select(
                    (corner, i) =>
                        ring[(i + 1) % ring.Length] is var next
                            ? Placed(
                                [
                                    [corner, next, next + sweep, corner + sweep],
                                ],
                                place
                            )
                            : null!
                )
            ),
        ];

    private List<Face> Shell(Entity shell, Transform place) =>
        [
            .. from face in shell.All(0)
            let loops = face.All(0).OrderBy(bound => bound.Type != "IFCFACEOUTERBOUND").Select(bound => bound.At(0))
            let rings = loops
                .Select(loop =>
                    loop.Type == "IFCPOLYLOOP"
                        ? loop.All(0).Select(Transform.Point).ToArray()
                        : throw loop.Unsupported()
                )
                .ToArray()
            where rings is [{ Length: >= 3 }, ..]
            select Placed(rings, place),
        ];

    private List<Face> FaceSet(Entity set, Transform place)
    {
        var (corners, isTriangles) = (Profiles.Points(set.At(0)), set.Type == "IFCTRIANGULATEDFACESET");
        Spend(corners.Length);

        // PnIndex is a list of numbers; in the first release of IFC4, that attribute was a list of lists for the normals.
        corners = set.List(isTriangles ? 4 : 3) is [double, ..] order ? Profiles.Pick(set, corners, order) : corners;
        var faces = isTriangles
            ? set.List(3).Select(triangle => new[] { triangle })
            : set.All(2).Select(face => face.List(1).Prepend(face[0]).ToArray());
        return
        [
            .. faces
                .Select(rings => Array.ConvertAll(rings, ring => Profiles.Pick(set, corners, ring)))
                .Where(rings => rings[0].Length >= 3)
                .Select(rings => Placed(rings, place)),
        ];
    }

    private List<Face> Clip(List<Face> faces, Entity space, Transform place)
    {
        var plane = space.At(0) is { Type: "IFCPLANE" } surface
            ? place.Of(Transform.OfAxes(surface.At(0)))
            : throw space.At(0).Unsupported();
        var normal = plane.X.Cross(plane.Y).Unit is var square && square.Dot(plane.Z) < 0 ? -square : square;
        var bounds = new List<(Point3, Point3)>();
        if (space.Type == "IFCPOLYGONALBOUNDEDHALFSPACE")
        {
            // The boundary's hull takes away at least as much as the boundary does.
            var axes = place.Of(Transform.OfAxes(space.At(2)));
            var hull = PlanOperations
                .ToFootprints(new Face([profiles.Curve(space.At(3))]).Shadow.ConvexHull(), simplify: false)
                .FirstOrDefault()
                ?? throw space.Malformed();
            bounds.AddRange(
                hull.Sides.Select(side =>
                    (axes.Apply(side.Start.At(0)), axes.Turn((side.End - side.Start).Right.At(0)).Unit)
                )
            );
        }

        Spend(faces.Sum(face => face.Outline.Length) * (1 + bounds.Count));

        // With its flag true, the half-space is the side that the normal points away from.
        return Clipping.Cut(faces, plane.Origin, space.Text(1) == "T" ? -normal : normal, bounds);
    }

    private Face Placed(Point3[][] rings, Transform place)
    {
        Spend(rings.Sum(ring => ring.Length));
        var face = new Face(rings).Map(place.Apply);
        return face.Rings.All(ring => Array.TrueForAll(ring, point => point.Length < 1e9))
            ? face
            : throw new ModelFault("coordinates that are out of range");
    }
}
