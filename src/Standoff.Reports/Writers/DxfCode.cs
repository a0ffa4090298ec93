namespace Standoff.Reports.Writers;

/// <summary>
/// DXF's group codes, each of which says what the value after it is. Some mean different things in different records.
/// </summary>
internal static class DxfCode
{
    // In any record.
    public const int RecordType = 0;
    public const int Text = 1;
    public const int Name = 2;
    public const int OtherText = 3;
    public const int LineType = 6;
    public const int Layer = 8;
    public const int Angle = 50;
    public const int Colour = 62;
    public const int Flags = 70;

    // The x of a point. The codes of its y and z are 10 and 20 more.
    public const int Point = 10;
    public const int AlignmentPoint = 11;

    // In the header, and at the head of a table.
    public const int Variable = 9;
    public const int Integer = 70;

    // In a line type.
    public const int PatternLength = 40;
    public const int DashLength = 49;
    public const int DashAlignment = 72;
    public const int DashCount = 73;

    // In a text, or a text style.
    public const int FontFile = 3;
    public const int BigFontFile = 4;
    public const int TextHeight = 40;
    public const int WidthFactor = 41;
    public const int LastTextHeight = 42;
    public const int Mirroring = 71;
    public const int Justification = 72;

    // In a circle, and in a polyline.
    public const int Radius = 40;
    public const int VerticesFollow = 66;
}
