using Standoff.Geometry;
using Standoff.Remedies.Maps;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>
/// One block's walls unfolded side by side, as seen from outside, with the places where an intake would not pass.
/// </summary>
internal sealed class WallFigure
{
    // In points.
    private const double WidestGap = 5;
    private const double TallestWall = 130;
    private const double TitleHeight = 16;
    private const double CompassTextHeight = 14;
    private const double LeftMargin = 0.5;

    /// <summary>The gaps together take no more than this share of the figure's width.</summary>
    private const double GreatestGapShare = 1.0 / 8;

    // An opening is on a wall if it faces the same way (a cosine), and is near its plane (in metres).
    private const double SameDirection = 0.999;
    private const double NearPlane = 1;

    private const double KeepOutOpacity = 1.5 * Palette.KeepOutOpacity;

    private static readonly Colour AllowedFill = new(0xe6eaee);

    private static readonly string[] Compass =
    [
        "north",
        "north-east",
        "east",
        "south-east",
        "south",
        "south-west",
        "west",
        "north-west",
    ];

    private readonly Drawing drawing;
    private readonly double scale;

    /// <summary>The lowest height that is drawn, in metres above the maps' origin.</summary>
    private readonly double floor;

    /// <summary>Where that height is on paper.</summary>
    private readonly double floorY;

    private readonly List<DrawnOpening> openings = [];

    private WallFigure(IReadOnlyList<KeepOutMap> walls, double width, double scale)
    {
        this.scale = scale;
        var wallHeight = ExposedHeight(walls) * scale;
        floor = ExposedFloor(walls);
        floorY = TitleHeight + wallHeight;
        drawing = new(width, wallHeight + (TitleHeight + CompassTextHeight), $"Walls of {walls[0].Block}");
    }

    /// <summary>The largest scale, in points to the metre, at which the walls fit.</summary>
    public static double ScaleFor(IReadOnlyList<KeepOutMap> walls, double width)
    {
        var gaps = Math.Min(WidestGap * walls.Count, width * GreatestGapShare);
        var fitsWidth = (width - gaps) / walls.Sum(LengthOf);
        var fitsHeight = TallestWall / ExposedHeight(walls);
        return Math.Min(fitsWidth, fitsHeight);
    }

    public static Drawing Draw(Layout layout, IReadOnlyList<KeepOutMap> walls, double width, double scale) =>
        new WallFigure(walls, width, scale).Draw(layout, walls);

    private static double LengthOf(KeepOutMap wall) => wall.Across.Length * wall.Columns;

    private static Point2 OutwardFrom(KeepOutMap wall) => wall.Across.Plan.Right.Unit;

    // What is buried all the way round, such as a penthouse's walls below the roof, is left off.
    private static double ExposedFloor(IReadOnlyList<KeepOutMap> walls)
    {
        var rows = Enumerable.Range(0, walls[0].Rows);
        var firstExposed = rows.FirstOrDefault(row => walls.Any(wall => IsExposed(wall, row)));
        return walls[0].Up.Z * firstExposed;
    }

    private static double ExposedHeight(IReadOnlyList<KeepOutMap> walls) =>
        walls[0].Up.Z * walls[0].Rows - ExposedFloor(walls);

    private static bool IsExposed(KeepOutMap wall, int row) =>
        Enumerable.Range(0, wall.Columns).Any(column => wall[column, row] != MapCell.None);

    private static string CompassName(Point2 direction)
    {
        var pointsFromNorth = Math.Atan2(direction.X, direction.Y) / (Math.Tau / Compass.Length);
        return Compass[(int)Math.Round(pointsFromNorth + Compass.Length) % Compass.Length];
    }

    private Drawing Draw(Layout layout, IReadOnlyList<KeepOutMap> walls)
    {
        var title = TextFlow.Shortened(walls[0].Block!, Palette.Tag, drawing.Width);
        drawing.Text(Palette.Tag, new(0, Baselines.Title), title);

        var gap = Math.Min(WidestGap, drawing.Width * GreatestGapShare / walls.Count);
        var left = LeftMargin;
        foreach (var wall in walls)
        {
            var frame = new Frame(left, TitleHeight, LengthOf(wall) * scale, floorY - TitleHeight);
            DrawWall(wall, frame);
            DrawOpenings(wall, frame, layout.DrawnExhausts);
            DrawOpenings(wall, frame, layout.Intakes);
            left += frame.Width + gap;
        }

        DrawTags();
        return drawing;
    }

    private double PaperY(double height) => floorY - (height - floor) * scale;

    private void DrawWall(KeepOutMap wall, Frame frame)
    {
        var allowed = RingsOnPaper(wall, frame, MapCell.Allowed);
        if (allowed.Length > 0)
        {
            drawing.Region(null, AllowedFill, allowed);
        }

        var keepOut = RingsOnPaper(wall, frame, MapCell.KeepOut);
        if (keepOut.Length > 0)
        {
            drawing.Region(Palette.KeepOutPen, Palette.KeepOutFill, keepOut, KeepOutOpacity);
        }

        drawing.Rectangle(Palette.Outline, null, frame);
        var name = CompassName(OutwardFrom(wall));
        var nameFits = Palette.Small.WidthOf(name) < frame.Width;
        drawing.Text(Palette.Small, new(frame.Centre.X, floorY + 9), nameFits ? name : "", Anchor.Middle);
    }

    private Point2[][] RingsOnPaper(KeepOutMap wall, Frame frame, MapCell kind)
    {
        return [.. Contours.Of(wall, kind).Select(ring => Array.ConvertAll(ring, CellToPaper))];

        Point2 CellToPaper(Point2 cell) =>
            new(frame.Left + cell.X * frame.Width / wall.Columns, PaperY(cell.Y * wall.Up.Z));
    }

    private void DrawOpenings<T>(KeepOutMap wall, Frame frame, PlacedOpening<T>[] candidates)
        where T : Opening
    {
        var outward = OutwardFrom(wall);
        foreach (var placed in candidates)
        {
            if (!placed.IsOnWall || placed.Wall is not { } host || host.Block.Id != wall.Block)
            {
                continue;
            }

            var offset = placed.Centre - wall.Origin;
            var along = offset.Dot(wall.Across.Unit) * scale;
            var isInPlane = host.Normal.Dot(outward) > SameDirection && Math.Abs(offset.Plan.Dot(outward)) < NearPlane;
            if (isInPlane && along >= 0 && along <= frame.Width)
            {
                var at = new Point2(frame.Left + along, PaperY(offset.Z));
                Symbols.Opening(drawing, placed.Item, at);
                openings.Add(new(placed.Item, at));
            }
        }
    }

    private void DrawTags()
    {
        // Tags may overhang the walls a little, but keep clear of the title and the compass names.
        var tags = new TagPlacer(drawing, new Frame(0, Baselines.Title + 1, drawing.Width, floorY - 7));
        foreach (var opening in openings)
        {
            tags.Reserve(Symbols.Around(opening.At));
        }

        foreach (var opening in openings)
        {
            tags.TagOpening(opening.Item, opening.At);
        }
    }

    private readonly record struct DrawnOpening(Opening Item, Point2 At);
}
