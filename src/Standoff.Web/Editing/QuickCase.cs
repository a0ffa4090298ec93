using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>The quick check's form. It is judged as a site of one pair, whose geometry the user states.</summary>
internal sealed class QuickCase
{
    private const double Aloft = 500;

    private static readonly Dictionary<string, (Dimension Dimension, Bounds Bounds)> Kinds = new()
    {
        ["flow"] = (Dimension.VolumeFlow, Bounds.Flow),
        ["diameter"] = (Dimension.Size, Bounds.Size),
        ["height"] = (Dimension.Length, new(-400, 400, Dimension.Length)),
        ["distance"] = (Dimension.Length, Bounds.Distance),
        ["temperature"] = (Dimension.Temperature, Bounds.ExhaustTemperature),
        ["nox_ppm"] = (Dimension.Number, Bounds.NoxPpm),
    };

    private readonly Dictionary<string, double?> values = [];
    private readonly Dictionary<string, (string Text, string? Error, UnitSystem Units)> typed = [];

    public QuickCase() =>
        Array.ForEach([("flow", "300 cfm"), ("diameter", "6 in"), ("height", "1 ft"), ("distance", "12 ft")], entry =>
            Set(entry.Item1, entry.Item2, UnitSystem.IP)
        );

    public SourceKind Source { get; set; } = SourceKind.Toilet;

    public OutletKind Outlet { get; set; } = OutletKind.Capped;

    public bool IsHidden { get; set; }

    public bool IsPointedAway
    {
        get => field && Outlet == OutletKind.Horizontal;
        set;
    }

    /// <summary>Null if the user has not said how far apart they are.</summary>
    public Length? Distance => Value("distance") is { } metres ? new(metres) : null;

    public string Text(string key, UnitSystem units) =>
        typed.TryGetValue(key, out var entry) && (entry.Units == units || entry.Error is not null) ? entry.Text
        : Value(key) is { } value ? new Measure(value, Kinds[key].Dimension).ToString(units)
        : "";

    public string? Error(string key) =>
        typed.GetValueOrDefault(key).Error
        ?? (
            Value(key) is null
            && (key is "diameter" or "height" || (key == "flow" && Source != SourceKind.PlumbingVent))
                ? "This is needed."
            : Value(key) is null && key == "nox_ppm" && Source == SourceKind.Boiler
                ? "Give the NOx from the burner's data sheet."
            : key == "distance" && Value(key) < Math.Abs(Value("height") ?? 0)
                ? "It cannot be less than the difference in height."
            : null
        );

    public void Set(string key, string text, UnitSystem units)
    {
        var (dimension, bounds) = Kinds[key];
        var reading = string.IsNullOrWhiteSpace(text)
            ? default(ParsedNumber?)
            : QuantityParser.Parse(text, dimension, dimension == Dimension.Length ? Units.LengthIn(units) : null);
        var error = reading?.Error
            ?? (bounds.Complaint(reading?.Value) is { } complaint ? $"It {Phrase.In(units, complaint)}" : null);
        (typed[key], values[key]) = ((text, error, units), error is null ? reading?.Value : null);
    }

    /// <returns>Null while a field is wrong. With no distance given, the pair is judged just past the one that it needs.</returns>
    public PairResult? Judge(UnitSystem units) =>
        Kinds.Keys.Any(key => Error(key) is not null && (key != "nox_ppm" || Source == SourceKind.Boiler))
            ? null
            : At(
                units,
                Distance?.Metres
                    ?? At(units, 0)
                        .Methods.Where(method => method.IsInBasis)
                        .Max(method => method.Required?.Metres ?? 0) + 0.011
            );

    private double? Value(string key) => values.GetValueOrDefault(key);

    private PairResult At(UnitSystem units, double distance)
    {
        var height = Value("height")!.Value;
        var exhaust = new Exhaust
        {
            Id = "The exhaust",
            Source = Source,
            Outlet = Outlet,
            At = Placement.At(0, 0, Aloft + height),
            Flow = Value("flow") is { } flow ? new(flow) : null,
            Diameter = new(Value("diameter")!.Value),
            Temperature = Value("temperature") is { } kelvin ? new(kelvin) : null,
            NoxPpm = Source == SourceKind.Boiler ? Value("nox_ppm") : null,
        };
        var intake = new Intake { Id = "the intake", At = Placement.At(distance + 100, 0, Aloft) };
        var stated = new PairOverride
        {
            Exhaust = exhaust.Id,
            Intake = intake.Id,
            Reason = "Quick check",
            StringLength = new(distance),
            StackHeight = new(height),
            IsHidden = IsHidden,
            IsPointedAway = IsPointedAway,
        };
        return Assessment
            .Of(
                new Site
                {
                    Units = units,
                    Exhausts = [exhaust],
                    Intakes = [intake],
                    Overrides = [stated],
                }
            )
            .Pairs[0];
    }
}
