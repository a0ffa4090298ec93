using Standoff.Geometry;

namespace Standoff.Remedies.Maps;

/// <summary>Whether an opening may go in one cell of a map.</summary>
public enum MapCell
{
    /// <summary>No opening can go here: it is off the roof or wall, or inside a block.</summary>
    None,
    Allowed,

    /// <summary>With the opening here, some pair would not pass.</summary>
    KeepOut,
}

/// <summary>
/// A grid of places for an opening, in plan or on one wall, each judged at its centre as a check would judge it.
/// </summary>
public sealed class KeepOutMap
{
    private readonly MapCell[] cells;

    internal KeepOutMap(Point3 origin, Point3 across, Point3 up, int columns, int rows, string? block)
    {
        Origin = origin;
        Across = across;
        Up = up;
        Columns = columns;
        Rows = rows;
        Block = block;
        cells = new MapCell[columns * rows];
    }

    /// <summary>The grid's lower left corner.</summary>
    public Point3 Origin { get; }

    /// <summary>From one column to the next.</summary>
    public Point3 Across { get; }

    /// <summary>From one row to the next.</summary>
    public Point3 Up { get; }

    public int Columns { get; }

    public int Rows { get; }

    /// <summary>The id of the block whose wall this is; null for a map in plan.</summary>
    public string? Block { get; }

    public MapCell this[int column, int row]
    {
        get => Contains(column, row) ? cells[row * Columns + column] : MapCell.None;
        internal set => cells[row * Columns + column] = value;
    }

    /// <summary>A cell's centre. In plan, its z is 0.</summary>
    public Point3 Centre(int column, int row) => Origin + Across * (column + 0.5) + Up * (row + 0.5);

    internal int Count(MapCell kind) => cells.Count(cell => cell == kind);

    private bool Contains(int column, int row) => column >= 0 && column < Columns && row >= 0 && row < Rows;
}
