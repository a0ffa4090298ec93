using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>Maps of where an opening may go. Overrides are left out, since they describe openings where they are drawn.</summary>
public static class KeepOut
{
    private const int MostCells = 1000;

    /// <summary>Where on the roofs a new point intake, <paramref name="height"/> above them, would not pass.</summary>
    /// <param name="assessment">The site.</param>
    /// <param name="height">Above the roof.</param>
    /// <param name="cells">The number of cells along the longer side.</param>
    public static KeepOutMap OnRoofs(Assessment assessment, Length height, int cells = 250)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        Bounds.Height.Require(height.Metres);
        return OnRoofs(assessment.Layout, new Intake { Id = "", At = Placement.Above(0, 0, height.Metres) }, cells);
    }

    /// <summary>The same for a new point intake on each wall of a block.</summary>
    /// <param name="assessment">The site.</param>
    /// <param name="block">The block's id.</param>
    /// <param name="cells">The number of cells round the whole block.</param>
    public static IReadOnlyList<KeepOutMap> OnWalls(Assessment assessment, string block, int cells = 400)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        var layout = assessment.Layout.WithoutOverrides;
        var mass = layout.Massing.All.FirstOrDefault(mass => mass.Block.Id == block)
            ?? throw new ArgumentException($"there is no block '{block}'", nameof(block));
        var sides = mass.Prism.Footprint.Sides;
        var size =
            Math.Max(sides.Sum(side => (side.End - side.Start).Length), 4 * mass.HighestTop)
            / Math.Clamp(cells, 1, 4 * MostCells);
        return
        [
            .. sides.Select(side =>
            {
                var (columns, rows) = (
                    (int)Math.Ceiling((side.End - side.Start).Length / size),
                    (int)Math.Ceiling(mass.HighestTop / size)
                );
                var map = new KeepOutMap(
                    side.Start.At(0),
                    ((side.End - side.Start) * (1.0 / columns)).At(0),
                    Point3.Up * (mass.HighestTop / rows),
                    columns,
                    rows,
                    block
                );
                return Fill(map, layout, new Intake { Id = "", At = default }, centre =>
                    layout.Massing.WallAt(centre, 0.01) is { } wall && wall.Mass == mass ? centre : null
                );
            }),
        ];
    }

    /// <summary>Where on the roofs one exhaust or intake could go with all its pairs passing.</summary>
    /// <param name="assessment">The site.</param>
    /// <param name="id">The exhaust or intake; it keeps its height above the roof.</param>
    /// <param name="cells">The number of cells along the longer side.</param>
    public static KeepOutMap ForOpening(Assessment assessment, string id, int cells = 250)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        var layout = assessment.Layout;
        return Array.Find(layout.Exhausts, placed => placed.Item.Id == id) is { } outlet
            ? OnRoofs(layout, Standing(outlet), cells)
            : OnRoofs(
                layout,
                Standing(
                    Array.Find(layout.Intakes, placed => placed.Item.Id == id)
                        ?? throw new ArgumentException($"there is no exhaust or intake '{id}'", nameof(id))
                ),
                cells
            );

        // One that is on a wall would stand a metre clear of a roof.
        static T Standing<T>(PlacedOpening<T> placed)
            where T : Opening =>
            (T)(
                (Opening)placed.Item with
                {
                    At = Placement.Above(
                        0,
                        0,
                        placed.IsOnWall ? 1 + placed.Centre.Z - placed.Bottom : placed.HeightAboveSurface
                    ),
                }
            );
    }

    /// <summary>The exhausts that no intake could pass with anywhere, which the intake maps therefore leave out.</summary>
    public static IReadOnlyList<string> Unmapped(Assessment assessment)
    {
        ArgumentNullException.ThrowIfNull(assessment);
        return
        [
            .. assessment
                .Site.Exhausts.Where(exhaust => !QuickPairCheck.CanPass(exhaust))
                .Select(exhaust => exhaust.Id),
        ];
    }

    private static KeepOutMap OnRoofs<T>(Layout layout, T opening, int cells)
        where T : Opening
    {
        var massing = layout.Massing;
        var corners = massing
            .All.SelectMany(mass => mass.Prism.Footprint.Outline)
            .Select(corner => corner.At(0))
            .DefaultIfEmpty();
        var box = Box.Around(corners);
        var size = Math.Max(0.01, Math.Max(box.Size.X, box.Size.Y) / Math.Clamp(cells, 1, MostCells));
        var map = new KeepOutMap(
            box.Min,
            new(size, 0, 0),
            new(0, size, 0),
            (int)Math.Ceiling(box.Size.X / size - 1e-9),
            (int)Math.Ceiling(box.Size.Y / size - 1e-9),
            null
        );
        return Fill(map, layout.WithoutOverrides, opening, centre =>
            massing.Surface(centre.Plan) is { Mass.Block.Kind: BlockKind.Building, Height: var roof }
                ? centre with
                {
                    Z = roof + opening.At.Height.Metres,
                }
                : null
        );
    }

    private static KeepOutMap Fill<T>(KeepOutMap map, Layout layout, T opening, Func<Point3, Point3?> locate)
        where T : Opening
    {
        Parallel.For(
            0,
            map.Rows,
            () => new QuickOpeningCheck<T>(layout, opening),
            (row, _, screen) =>
            {
                for (var i = 0; i < map.Columns; i++)
                {
                    map[i, row] = locate(map.Centre(i, row)) is { } centre ? screen.At(centre) : MapCell.None;
                }

                return screen;
            },
            _ => { }
        );
        return map;
    }
}
