using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>The site in three dimensions. Strings and openings that a block hides are drawn faint.</summary>
internal sealed class AxonometricFigure
{
    private readonly Layout layout;
    private readonly Point3 toViewer;
    private readonly Point3 right;
    private readonly Point3 up;
    private Projection view;

    /// <param name="layout">The site.</param>
    /// <param name="bearing">Where the viewer stands, in degrees clockwise from the plan's +y.</param>
    /// <param name="elevation">How far above the horizon, in degrees.</param>
    public AxonometricFigure(Layout layout, double bearing, double elevation = 32)
    {
        this.layout = layout;
        toViewer = (Point2.Bearing(double.DegreesToRadians(bearing)) * Math.Cos(double.DegreesToRadians(elevation))).At(
            Math.Sin(double.DegreesToRadians(elevation))
        );
        (right, up) = toViewer.Perpendiculars();
    }

    /// <summary>The corner from which the most of the given strings' ends can be seen.</summary>
    public static double BestBearing(Layout layout, IReadOnlyList<PairResult> strings) =>
        ((double[])[150, 210, 60, 300, 30, 330]).MaxBy(bearing =>
            new AxonometricFigure(layout, bearing) is var figure
                ? strings
                    .Take(40)
                    .Sum(pair =>
                        (pair.Verdict == Verdict.Pass ? 1 : 3)
                        * pair.Path.Count(figure.IsVisible)
                        / (double)pair.Path.Count
                    )
                : 0
        );

    public Drawing Draw(double width, double height, IReadOnlyList<PairResult> strings)
    {
        List<Face> faces = [.. layout.Massing.All.SelectMany(Faces)];
        var areas = layout.Areas.SelectMany(area => area.Shapes).Select(shape => shape.Hull).ToList();
        var points = faces
            .SelectMany(face => face.Corners.Select(corner => corner.At))
            .Concat(areas.SelectMany(hull => hull))
            .Concat(layout.DrawnExhausts.Select(outlet => outlet.Centre))
            .Concat(layout.Intakes.Select(intake => intake.Centre))
            .DefaultIfEmpty();
        var drawing = new Drawing(width, height, "Axonometric view");
        var room = new Frame(0, 0, width, height);
        view = Projection.Fitting(Frame.Around(points.Select(Flat)).Grown(0.5), room.Grown(-14));
        areas.ForEach(hull =>
            drawing.Polygon(new(new(0xeae6dd), hull.Length > 2 ? 0.4 : 2), new(0xeae6dd), Array.ConvertAll(hull, Paper))
        );
        DepthOrder
            .Of(
                [
                    .. faces
                        .Where(face => face.IsScreen || face.Normal.Dot(toViewer) > 1e-6)
                        .Select(face => face.Normal.Dot(toViewer) < 0 ? face with { Normal = -face.Normal } : face),
                ],
                toViewer
            )
            .ForEach(face => Draw(drawing, face));

        var tags = new TagPlacer(drawing, room);
        strings.OrderBy(pair => pair.Verdict).ToList().ForEach(pair => Draw(drawing, tags, pair));
        Array.ForEach(layout.DrawnExhausts, outlet => Draw(drawing, tags, outlet));
        Array.ForEach(layout.Intakes, intake => Draw(drawing, tags, intake));

        // On a campus, only the ends of the strings that are drawn have tags.
        var named = strings.SelectMany(pair => new[] { pair.Exhaust, pair.Intake }).ToHashSet();
        foreach (
            var (id, centre, colour) in layout
                .DrawnExhausts.Select(outlet => (outlet.Item.Id, outlet.Centre, Palette.Ink))
                .Concat(layout.Intakes.Select(intake => (intake.Item.Id, intake.Centre, Palette.Accent)))
        )
        {
            if (layout.DrawnExhausts.Length + layout.Intakes.Length <= 40 || named.Contains(id))
            {
                tags.Beside(Paper(centre), Symbols.Radius, id, Palette.Tag with { Colour = colour });
            }
        }

        return drawing;
    }

    private IEnumerable<Face> Faces(PlacedBlock mass)
    {
        var (prism, isScreen) = (mass.Prism, mass.Block.Kind == BlockKind.Screen);
        var crown = prism.Top.Raised(prism.Parapet);
        var sides = prism.Footprint.Sides.ToHashSet();
        foreach (var (start, end) in sides)
        {
            // A wall starts at the roof that it stands on, so that the foot of it is drawn.
            var floor = Math.Max(
                prism.Base,
                Enumerable
                    .Range(0, 9)
                    .Min(i =>
                        Footing(
                            start + (end - start) * (0.02 + 0.12 * i) + (end - start).Right.Unit * 0.05,
                            mass.LowestTop
                        )
                    )
            );
            yield return Quad(start.At(floor), end.At(floor), crown, (end - start).Right.Unit);
            if (prism.Parapet > 0 && !isScreen)
            {
                yield return Quad(
                    start.At(prism.Top.HeightAt(start)),
                    end.At(prism.Top.HeightAt(end)),
                    crown,
                    (start - end).Right.Unit
                );
            }
        }

        foreach (var part in isScreen ? [] : PlanOperations.ConvexParts(prism.Footprint))
        {
            yield return new(
                [
                    .. part.Select(
                        (corner, i) =>
                            (
                                corner.At(prism.Top.HeightAt(corner)),
                                prism.Parapet == 0 && sides.Contains((corner, part[(i + 1) % part.Length]))
                            )
                    ),
                ],
                prism.Top.Normal,
                false
            );
        }

        Face Quad(Point3 a, Point3 b, RoofPlane top, Point2 normal) =>
            new(
                [
                    (a, true),
                    (b, true),
                    (b with { Z = top.HeightAt(b.Plan) }, true),
                    (a with { Z = top.HeightAt(a.Plan) }, true),
                ],
                normal.At(0),
                isScreen
            );
    }

    // The highest roof that is solid all the way down: a canopy hides none of the wall beneath it.
    private double Footing(Point2 point, double ceiling) =>
        layout.Massing.Surface(point, ceiling) is (var height, { } roof)
        && Footing(point, Math.Min(roof.Prism.Base + Placer.Snap, height - 0.001)) is var beneath
            ? beneath < roof.Prism.Base - Placer.Snap
                ? beneath
                : height
            : 0;

    private Point2 Flat(Point3 point) => new(point.Dot(right), point.Dot(up));

    private Point2 Paper(Point3 point) => view.ToPaper(Flat(point));

    private bool IsVisible(Point3 point) =>
        layout.Massing.Scene is var scene
        && !scene.IsBlocked(point - scene.Origin + toViewer * 0.05, point - scene.Origin + toViewer * 5000);

    private void Draw(Drawing drawing, Face face)
    {
        var light = 0.5 + 0.5 * face.Normal.Dot((Point3.Up * 1.4 - right * 0.8 + toViewer * 0.3).Unit);
        var shade = new Colour(0x9aa6b4).Toward(new(0xfdfdfe), light);
        Point2[] corners = [.. face.Corners.Select(corner => Paper(corner.At))];
        drawing.Region(
            face.IsScreen ? null : new(shade, 0.3),
            face.IsScreen ? Palette.Muted : shade,
            [corners],
            face.IsScreen ? 0.16 : 1
        );
        Point2[][] edges =
        [
            .. corners
                .Index()
                .Where(corner => face.Corners[corner.Index].IsEdge)
                .Select(corner => new[] { corner.Item, corners[(corner.Index + 1) % corners.Length] }),
        ];
        drawing.Marks.AddRange(
            edges.Length == 0
                ? []
                :
                [
                    new Shape(
                        drawing.Layer,
                        edges,
                        IsClosed: false,
                        new(Palette.Muted, 0.5, face.IsScreen ? (2, 2) : null),
                        null
                    ),
                ]
        );
    }

    private void Draw(Drawing drawing, TagPlacer tags, PairResult pair)
    {
        const int Pieces = 24;
        var pen = Palette.StringPen(pair.Verdict);
        foreach (var (start, end) in pair.Path.Zip(pair.Path.Skip(1)))
        {
            bool[] seen = [.. Enumerable.Range(0, Pieces).Select(i => IsVisible(At(i + 0.5)))];
            for (int from = 0, to = 1; to <= Pieces; to++)
            {
                if (to == Pieces || seen[to] != seen[from])
                {
                    drawing.Line(
                        seen[from] ? pen : pen with { Colour = pen.Colour.Toward(Palette.White, 0.45), Width = 0.6 },
                        Paper(At(from)),
                        Paper(At(to))
                    );
                    from = to;
                }
            }

            tags.Avoid([Paper(start), Paper(end)]);

            Point3 At(double piece) => start + (end - start) * (piece / Pieces);
        }
    }

    private void Draw<T>(Drawing drawing, TagPlacer tags, PlacedOpening<T> placed)
        where T : Opening
    {
        var (at, isFaint) = (Paper(placed.Centre), !IsVisible(placed.Eye));
        if (!placed.IsOnWall)
        {
            drawing.Line(
                new(
                    isFaint ? Palette.Rule
                        : placed.Item is Intake ? Palette.Accent
                        : Palette.Ink,
                    1.3
                ),
                Paper(placed.Centre with { Z = placed.SurfaceHeight }),
                at
            );
        }

        (placed.Item is Intake ? Symbols.Intake : (Action<Drawing, Point2, bool>)Symbols.Exhaust)(drawing, at, isFaint);
        tags.Reserve(Symbols.Around(at));
    }
}
