using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Web.Editing;

/// <summary>The numbers that the quick check asks for.</summary>
internal enum QuickField
{
    Flow,
    Diameter,
    Height,
    Distance,
    Temperature,
    NoxPpm,
}

/// <summary>The quick check's form. It is judged as a site of one pair, whose geometry the user states.</summary>
internal sealed class QuickCase
{
    // In metres. The pair is set high up and well apart, so that only what the user states bears on it.
    private const double IntakeElevation = 500;
    private const double ExtraSpacing = 100;
    private const double GreatestHeightDifference = 400;

    /// <summary>Metres past the required distance at which a pair with no given distance is judged.</summary>
    private const double PassingMargin = 0.011;

    private static readonly Bounds HeightBounds = new(
        -GreatestHeightDifference,
        GreatestHeightDifference,
        Dimension.Length
    );

    private static readonly Dictionary<QuickField, FieldRule> Rules = new()
    {
        [QuickField.Flow] = new(Dimension.VolumeFlow, Bounds.Flow),
        [QuickField.Diameter] = new(Dimension.Size, Bounds.Size),
        [QuickField.Height] = new(Dimension.Length, HeightBounds),
        [QuickField.Distance] = new(Dimension.Length, Bounds.Distance),
        [QuickField.Temperature] = new(Dimension.Temperature, Bounds.ExhaustTemperature),
        [QuickField.NoxPpm] = new(Dimension.Number, Bounds.NoxPpm),
    };

    private readonly Dictionary<QuickField, TypedValue> typed = [];

    public QuickCase()
    {
        Set(QuickField.Flow, "300 cfm", UnitSystem.IP);
        Set(QuickField.Diameter, "6 in", UnitSystem.IP);
        Set(QuickField.Height, "1 ft", UnitSystem.IP);
        Set(QuickField.Distance, "12 ft", UnitSystem.IP);
    }

    public SourceKind Source { get; set; } = SourceKind.Toilet;

    public OutletKind Outlet { get; set; } = OutletKind.Capped;

    public bool IsHidden { get; set; }

    public bool IsPointedAway
    {
        get => field && Outlet == OutletKind.Horizontal;
        set;
    }

    /// <summary>Null if the user has not said how far apart they are.</summary>
    public Length? Distance => Value(QuickField.Distance) is { } metres ? new Length(metres) : null;

    public bool AsksFor(QuickField field) => field != QuickField.NoxPpm || Source == SourceKind.Boiler;

    /// <summary>What was typed; or its value in other units, if the user has since changed to those.</summary>
    public string Text(QuickField field, UnitSystem units)
    {
        if (!typed.TryGetValue(field, out var entry))
        {
            return "";
        }

        if (entry.Units == units || entry.Error is not null)
        {
            return entry.Text;
        }

        return entry.Value is { } value ? new Measure(value, Rules[field].Dimension).ToString(units) : "";
    }

    public string? Error(QuickField field)
    {
        if (typed.GetValueOrDefault(field)?.Error is { } error)
        {
            return error;
        }

        if (Value(field) is not { } value)
        {
            return ErrorIfBlank(field);
        }

        var heightDifference = Math.Abs(Value(QuickField.Height) ?? 0);
        var isTooShort = field == QuickField.Distance && value < heightDifference;
        return isTooShort ? "It cannot be less than the difference in height." : null;
    }

    public void Set(QuickField field, string text, UnitSystem units)
    {
        var rule = Rules[field];
        var reading = Parse(text, rule.Dimension, units);
        var error = reading?.Error;
        if (error is null && rule.Bounds.Complaint(reading?.Value) is { } complaint)
        {
            error = $"It {Phrase.In(units, complaint)}";
        }

        var value = error is null ? reading?.Value : null;
        typed[field] = new TypedValue(text, units, value, error);
    }

    /// <summary>With no distance given, the pair is judged just past the one that it needs.</summary>
    /// <returns>Null while a field is wrong.</returns>
    public PairResult? Judge(UnitSystem units)
    {
        if (Rules.Keys.Any(field => AsksFor(field) && Error(field) is not null))
        {
            return null;
        }

        var distance = Distance?.Metres ?? RequiredDistance(units) + PassingMargin;
        return JudgeAt(distance, units);
    }

    private static ParsedNumber? Parse(string text, Dimension dimension, UnitSystem units)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var unitOfBareNumber = dimension == Dimension.Length ? Units.LengthIn(units) : null;
        return QuantityParser.Parse(text, dimension, unitOfBareNumber);
    }

    private double? Value(QuickField field) => typed.GetValueOrDefault(field)?.Value;

    private string? ErrorIfBlank(QuickField field) =>
        field switch
        {
            QuickField.Diameter or QuickField.Height => "This is needed.",
            QuickField.Flow when Source != SourceKind.PlumbingVent => "This is needed.",
            QuickField.NoxPpm when Source == SourceKind.Boiler => "Give the NOx from the burner's data sheet.",
            _ => null,
        };

    private double RequiredDistance(UnitSystem units)
    {
        var pair = JudgeAt(0, units);
        var byMethods = pair.Methods.Where(method => method.IsInBasis).Max(method => method.Required?.Metres ?? 0);
        return Math.Max(byMethods, pair.Pair?.Credits?.Required ?? 0);
    }

    private PairResult JudgeAt(double distance, UnitSystem units)
    {
        var height = Value(QuickField.Height)!.Value;
        var exhaust = ExhaustAt(Placement.At(0, 0, IntakeElevation + height));
        var intake = new Intake { Id = "the intake", At = Placement.At(distance + ExtraSpacing, 0, IntakeElevation) };
        var stated = new PairOverride
        {
            Exhaust = exhaust.Id,
            Intake = intake.Id,
            Reason = "Quick check",
            StringLength = new Length(distance),
            StackHeight = new Length(height),
            IsHidden = IsHidden,
            IsPointedAway = IsPointedAway,
        };
        var site = new Site
        {
            Units = units,
            Exhausts = [exhaust],
            Intakes = [intake],
            Overrides = [stated],
        };
        return Assessment.Of(site).Pairs[0];
    }

    private Exhaust ExhaustAt(Placement at) =>
        new()
        {
            Id = "The exhaust",
            Source = Source,
            Outlet = Outlet,
            At = at,
            Flow = Value(QuickField.Flow) is { } flow ? new VolumeFlow(flow) : null,
            Diameter = new Length(Value(QuickField.Diameter)!.Value),
            Temperature = Value(QuickField.Temperature) is { } kelvin ? new Temperature(kelvin) : null,
            NoxPpm = Source == SourceKind.Boiler ? Value(QuickField.NoxPpm) : null,
        };

    private sealed record FieldRule(Dimension Dimension, Bounds Bounds);

    /// <summary>A field's text, the units shown when it was typed, and its value in SI or else its fault.</summary>
    private sealed record TypedValue(string Text, UnitSystem Units, double? Value, string? Error);
}
