using NetTopologySuite.Geometries;
using NetTopologySuite.Precision;
using Standoff.Geometry;
using Standoff.Quantities;
using Standoff.Sites;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Standoff.Formats.Import;

/// <summary>Part of a cap, solid from <paramref name="Base"/> up to it.</summary>
internal sealed record BlockPart(SlopedPlane Top, Shape Region, double Base)
{
    public double Parapet { get; init; }
}

/// <summary>Turns a building's caps into blocks, from the highest down, leaving out what a higher block already fills.</summary>
internal static class BlockBuilder
{
    /// <summary>A top no higher than this above grade is paving, and a base no higher is on the ground.</summary>
    public const double Low = 0.3;

    private const double Sliver = 0.1;

    /// <param name="caps">Each with the way to divide what is left of it by how far down it is solid.</param>
    /// <param name="grade">The ground's height.</param>
    public static List<BlockPart> Of(
        IEnumerable<(TopSurface Cap, Func<Shape, IEnumerable<BlockPart>> Divide)> caps,
        double grade
    )
    {
        var columns = new List<(BlockPart Column, double Lowest)>();
        foreach (
            var (cap, divide) in caps.Where(entry => entry.Cap.Highest > grade + Low)
                .OrderByDescending(entry => entry.Cap.Highest)
        )
        {
            var (lowest, highest) = (cap.Lowest, cap.Highest);
            var filled = columns.Where(other =>
                other.Column.Base <= lowest - 0.01
                && other.Lowest >= highest - 0.01
                && other.Column.Region.EnvelopeInternal.Intersects(cap.Region.EnvelopeInternal)
            );
            var rest = cap.Region.Less(Regions.Union(filled.Select(other => other.Column.Region))).Opened(Sliver);
            columns.AddRange(
                from column in rest.IsEmpty ? [] : divide(rest)
                from part in column.Region.Opened(Sliver).Simplified().Parts()
                select (column with { Region = part }, column.Top.Lowest(part))
            );
        }

        return columns.ConvertAll(entry => entry.Column);
    }

    /// <summary>Adds the columns as blocks named for the file, with heights from grade.</summary>
    public static void AddTo(ImportFindings haul, string file, IEnumerable<BlockPart> columns)
    {
        var (grade, count) = (haul.Grade ?? 0, 0);
        var stem = ImportFindings.Id(Path.GetFileNameWithoutExtension(file));

        // Snapping to the grid that is written keeps an outline from crossing itself when it is rounded.
        var grid = new PrecisionModel(1000 / Units.LengthIn(haul.Units ?? default).Scale);
        var parts =
            from whole in columns
            from part in GeometryPrecisionReducer.Reduce(whole.Region, grid).Parts()
            where part.Area > Sliver * Sliver
            select whole with
            {
                Region = part,
            };
        foreach (var column in parts.OrderByDescending(column => Math.Round(column.Region.Area, 1)))
        {
            var (low, high) = (column.Top.Lowest(column.Region) - grade, column.Top.Highest(column.Region) - grade);
            var block = new Block
            {
                Id = FormattableString.Invariant($"{stem} {++count}"),
                Footprint = PlanOperations.ToFootprints(column.Region, simplify: false)[0].Map(haul.Rounded),
                Top = new(haul.Rounded(low)),
                Base = new(column.Base - grade <= Low ? 0 : haul.Rounded(column.Base - grade)),
                Slope =
                    high - low < 0.01
                        ? null
                        : new(
                            new(haul.Rounded(high)),
                            Angle.FromDegrees(
                                Math.Round(
                                    double.RadiansToDegrees(Math.Atan2(column.Top.Gradient.X, column.Top.Gradient.Y))
                                        + 360,
                                    2
                                ) % 360
                            )
                        ),
                Parapet = new(haul.Rounded(column.Parapet)),
            };
            haul.Blocks.Add(new(block, file, ""));
        }
    }
}
