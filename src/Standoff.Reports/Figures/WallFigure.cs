using Standoff.Geometry;
using Standoff.Remedies.Maps;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Figures;

/// <summary>One block's walls unfolded side by side, as seen from outside, with the places where an intake would not pass.</summary>
internal static class WallFigure
{
    private const double Gap = 5;
    private const double Tallest = 130;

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

    /// <summary>The largest scale, in points to the metre, at which the walls fit.</summary>
    public static double ScaleFor(IReadOnlyList<KeepOutMap> walls, double width) =>
        Math.Min(
            (width - Math.Min(Gap * walls.Count, width / 8)) / walls.Sum(wall => wall.Across.Length * wall.Columns),
            Tallest / Height(walls)
        );

    public static Drawing Draw(Layout layout, IReadOnlyList<KeepOutMap> walls, double width, double scale)
    {
        var gap = Math.Min(Gap, width / 8 / walls.Count);
        var (floor, height) = (Floor(walls), Height(walls));
        var drawing = new Drawing(width, height * scale + 30, $"Walls of {walls[0].Block}");
        drawing.Text(Palette.Tag, new(0, 8), Documents.TextFlow.Shortened(walls[0].Block!, Palette.Tag, width));
        var (left, ground) = (0.5, 16 + height * scale);
        var tags = new TagPlacer(drawing, new(0, 9, width, ground - 7));
        var named = new List<(Point2 At, string Id, Colour Colour)>();
        foreach (var wall in walls)
        {
            var (length, outward) = (wall.Across.Length * wall.Columns * scale, wall.Across.Plan.Right.Unit);
            Fill(MapCell.Allowed, null, new(0xe6eaee), 1);
            Fill(MapCell.KeepOut, PlanFigure.KeepOutPen, PlanFigure.KeepOutFill, 1.5 * PlanFigure.KeepOutOpacity);
            drawing.Rectangle(Palette.Outline, null, new(left, 16, length, ground - 16));
            var name = Compass[(int)Math.Round(Math.Atan2(outward.X, outward.Y) / (Math.PI / 4) + 8) % 8];
            drawing.Text(
                Palette.Small,
                new(left + length / 2, ground + 9),
                Palette.Small.WidthOf(name) < length ? name : "",
                Anchor.Middle
            );
            Mark(layout.DrawnExhausts, Symbols.Exhaust, Palette.Ink);
            Mark(layout.Intakes, Symbols.Intake, Palette.Accent);
            left += length + gap;

            void Fill(MapCell kind, Pen? pen, Colour colour, double opacity)
            {
                Point2[][] rings =
                [
                    .. Contours
                        .Of(wall, kind)
                        .Select(ring =>
                            Array.ConvertAll(ring, cell => new Point2(
                                left + cell.X * length / wall.Columns,
                                ground - (cell.Y * wall.Up.Z - floor) * scale
                            ))
                        ),
                ];
                drawing.Marks.AddRange(
                    rings.Length == 0 ? [] : [new Shape(drawing.Layer, rings, IsClosed: true, pen, colour, opacity)]
                );
            }

            void Mark<T>(PlacedOpening<T>[] openings, Action<Drawing, Point2, bool> symbol, Colour colour)
                where T : Opening
            {
                foreach (
                    var placed in openings.Where(placed =>
                        placed.IsOnWall
                        && placed.Wall!.Value.Mass.Block.Id == wall.Block
                        && placed.Wall.Value.Normal.Dot(outward) > 0.999
                    )
                )
                {
                    var offset = placed.Centre - wall.Origin;
                    if (
                        offset.Dot(wall.Across.Unit) * scale is >= 0 and var along
                        && along <= length
                        && Math.Abs(offset.Plan.Dot(outward)) < 1
                    )
                    {
                        named.Add((new(left + along, ground - (offset.Z - floor) * scale), placed.Item.Id, colour));
                        symbol(drawing, named[^1].At, false);
                        tags.Reserve(Symbols.Around(named[^1].At));
                    }
                }
            }
        }

        named.ForEach(tag => tags.Beside(tag.At, Symbols.Radius, tag.Id, Palette.Tag with { Colour = tag.Colour }));
        return drawing;
    }

    // What is buried all the way round, such as a penthouse's walls below the roof, is left off.
    private static double Floor(IReadOnlyList<KeepOutMap> walls) =>
        walls[0].Up.Z
        * Enumerable
            .Range(0, walls[0].Rows)
            .FirstOrDefault(row =>
                walls.Any(wall => Enumerable.Range(0, wall.Columns).Any(column => wall[column, row] != MapCell.None))
            );

    private static double Height(IReadOnlyList<KeepOutMap> walls) => walls[0].Up.Z * walls[0].Rows - Floor(walls);
}
