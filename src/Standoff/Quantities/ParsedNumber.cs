namespace Standoff.Quantities;

/// <summary>A number read from a user's text, or what is wrong with the text and what to write instead.</summary>
internal readonly record struct ParsedNumber(double Value, string? Error = null)
{
    /// <summary>The system of the unit that it was written in; null if that is common to both.</summary>
    public UnitSystem? System { get; init; }

    /// <summary>The unit that it was written in; null for a bare number.</summary>
    public Unit? Unit { get; init; }

    public static ParsedNumber Failed(string error) => new(double.NaN, error);

    public double OrThrow() => Error is null ? Value : throw new FormatException(Error);
}
