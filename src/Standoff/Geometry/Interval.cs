namespace Standoff.Geometry;

/// <summary>A closed range of numbers; empty when <see cref="From"/> is past <see cref="To"/>.</summary>
internal readonly record struct Interval(double From, double To)
{
    public static Interval Empty => new(double.PositiveInfinity, double.NegativeInfinity);

    public double Length => To - From;

    public bool Contains(double value) => From <= value && value <= To;

    public double At(double fraction) => From + Length * fraction;

    public double Clamp(double value) => double.MaxNative(From, double.MinNative(To, value));

    /// <summary>The smallest interval that holds both.</summary>
    public Interval Hull(Interval other) => new(double.MinNative(From, other.From), double.MaxNative(To, other.To));

    public Interval Intersect(Interval other) =>
        new(double.MaxNative(From, other.From), double.MinNative(To, other.To));

    /// <summary>The part where <c>constant + slope·t ≤ 0</c>.</summary>
    public Interval WhereNotPositive(double constant, double slope)
    {
        var keepsFrom = constant + slope * From <= 0;
        var keepsTo = constant + slope * To <= 0;
        if (From > To || (!keepsFrom && !keepsTo))
        {
            return Empty;
        }

        if (keepsFrom && keepsTo)
        {
            return this;
        }

        var root = -constant / slope;
        return keepsFrom ? new(From, root) : new(root, To);
    }
}
