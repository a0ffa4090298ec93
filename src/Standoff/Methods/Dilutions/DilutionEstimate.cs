using Standoff.Methods.Ashrae621;
using Standoff.Methods.Fundamentals;
using Standoff.Methods.Handbook;
using Standoff.Methods.Rp1168;
using Standoff.Methods.Rp1635;
using Standoff.Methods.Wilson;
using Standoff.Quantities;

namespace Standoff.Methods.Dilutions;

/// <summary>
/// The least dilution that one method expects: the concentration in the exhaust over that at the intake.
/// </summary>
public sealed class DilutionEstimate
{
    private DilutionEstimate(string method, DilutionModel model, DilutionCase input)
    {
        Method = method;
        var windIfAny = input.Wind?.MetresPerSecond ?? model.CriticalWind(input);
        Wind = windIfAny is { } speed ? new(speed) : null;

        // A model with no term for the wind is given NaN, which is outside none of its limits.
        var wind = windIfAny ?? double.NaN;
        var work = new Calculation(MethodNames.Title(method));
        model.Explain(input, wind, work);
        List<Note> limits = [.. model.Limits(input, wind)];
        IsWithinLimits = limits.Count == 0;

        var atRoof = model.At(input, wind);
        var atIntake = ApplySidewallFactors(atRoof, model, input, work);
        var duringPeak = ApplyPeakFactor(atIntake, input, work);
        Dilution = Clamp(duringPeak, work);
        if (input.Emission is { } emission)
        {
            Concentration = ExplainConcentration(emission, input.Flow, Dilution, work);
        }

        Steps = work.Steps;
        Notes = [.. limits, .. work.Notes];
    }

    /// <summary>The names of the methods that estimate dilution.</summary>
    public static IReadOnlyList<string> Methods => [.. MethodNames.ForDilution];

    public string Method { get; }

    public double Dilution { get; }

    /// <summary>The wind that was given, or else the critical one; null if the method has no term for it.</summary>
    public Speed? Wind { get; }

    /// <summary>Null unless the case has an emission rate.</summary>
    public Concentration? Concentration { get; }

    /// <summary>If false, the first notes say which of the method's limits of validity the case is outside.</summary>
    public bool IsWithinLimits { get; }

    public IReadOnlyList<Step> Steps { get; }

    public IReadOnlyList<Note> Notes { get; }

    /// <summary>What the method needs and the case lacks, in words; null if it can be calculated.</summary>
    public static string? MissingInput(string method, DilutionCase input)
    {
        ArgumentNullException.ThrowIfNull(input);
        var model = Model(method);
        if (model.Missing(input) is { } missing)
        {
            return missing;
        }

        var needsSidewall = input.BelowRoof is not null && model.TakesSidewallFactors;
        return needsSidewall && input.ToSidewall() is null ? "the building's height, width and length" : null;
    }

    /// <exception cref="ArgumentException">The method is unknown, or an input is missing or out of range.</exception>
    public static DilutionEstimate Calculate(string method, DilutionCase input)
    {
        if (MissingInput(method, input) is { } missing)
        {
            throw new ArgumentException($"{method} needs {missing}", nameof(input));
        }

        Validate(input);
        return new(method, Model(method), input);
    }

    /// <summary>For inputs that are already known to be sound; null if the method lacks one that it needs.</summary>
    internal static DilutionEstimate? TryCalculate(string method, DilutionCase input) =>
        MissingInput(method, input) is null ? new(method, Model(method), input) : null;

    internal static DilutionModel Model(string method) =>
        method switch
        {
            MethodNames.Rp1635 => new SeparationModel(),
            MethodNames.Standard621 => new VelocityModel(),
            MethodNames.WilsonChui => EntrainmentModel.WilsonChui,
            MethodNames.WilsonLamb => EntrainmentModel.WilsonLamb,
            MethodNames.Ashrae1997 => EntrainmentModel.Ashrae1997,
            MethodNames.WilsonCapped => new CappedVentModel(),
            MethodNames.Halitsky => new HalitskyModel(),
            MethodNames.Gaussian => new GaussianModel(isModified: false),
            MethodNames.GaussianModified => new GaussianModel(isModified: true),
            MethodNames.Handbook => new HandbookModel(),
            _ => throw new ArgumentException(
                $"'{method}' is not a dilution method; {Keywords.Suggest(method, MethodNames.ForDilution)}",
                nameof(method)
            ),
        };

    private static double ApplySidewallFactors(
        double dilution,
        DilutionModel model,
        DilutionCase input,
        Calculation work
    )
    {
        if (model.TakesSidewallFactors && input.ToSidewall() is { } sidewall)
        {
            var angle = input.IsWindOblique ? WindAngle.Diagonal : WindAngle.Normal;
            var factor = sidewall.Explain(angle, work);
            return work.Add(Sidewall.Apply(dilution, factor));
        }

        work.NoteIf(
            input.BelowRoof is not null && !model.TakesSidewallFactors,
            "no-sidewall-factors",
            $"RP-1168's sidewall factors are not applied to this method."
        );
        return dilution;
    }

    private static double ApplyPeakFactor(double dilution, DilutionCase input, Calculation work)
    {
        if (input.PeakFactor is not { } peak)
        {
            return dilution;
        }

        var duringPeak = dilution / peak;
        work.AddWorked(
            "D_peak",
            "Dilution during a peak",
            "D / peak factor",
            $"{dilution} / {peak}",
            new(duringPeak),
            Publication.Fundamentals.At("after Eq. 13")
        );
        work.NoteIf(peak is < 2 or > 5, "peak-factor", $"The Fundamentals chapter gives peak factors from 2 to 5.");
        return duringPeak;
    }

    private static double Clamp(double dilution, Calculation work)
    {
        work.NoteIf(
            dilution < 1,
            "no-dilution",
            $"The equation gives less than 1 this near the outlet; 1, undiluted, is reported."
        );
        work.NoteIf(
            dilution >= DilutionModel.Ceiling,
            "plume-overhead",
            $"The plume passes far above the intake, and the dilution is reported as {DilutionModel.Ceiling}."
        );
        return Math.Clamp(dilution, 1, DilutionModel.Ceiling);
    }

    private static Concentration ExplainConcentration(
        MassFlow emission,
        VolumeFlow flow,
        double dilution,
        Calculation work
    )
    {
        var concentration = emission.KilogramsPerSecond / (flow.CubicMetresPerSecond * dilution);
        work.AddWorked(
            "C",
            "Concentration at the intake",
            "m / (Q·D)",
            $"{emission.KilogramsPerSecond} / ({flow.CubicMetresPerSecond} × {dilution})",
            new(concentration, Dimension.Concentration),
            Publication.Fundamentals.At("Eq. 6 and 8")
        );
        return new(concentration);
    }

    private static void Validate(DilutionCase input)
    {
        Bounds.Flow.Require(input.Flow.CubicMetresPerSecond);
        Bounds.Size.Require(input.Diameter.Metres);
        Bounds.Distance.Require(input.Distance.Metres);
        Bounds.Wind.Require(input.Wind?.MetresPerSecond);
        Bounds.HeightDifference.Require(input.StackHeight.Metres);
        Bounds.ExhaustTemperature.Require(input.Temperature?.Kelvin);
        Bounds.Ambient.Require(input.Ambient.Kelvin);
        Bounds.AveragingTime.Require(input.AveragingTime?.Seconds);
        Bounds.JetAngle.Require(input.JetAngle?.Radians);
        Bounds.BuildingSize.Require(input.Building?.Height.Metres);
        Bounds.BuildingSize.Require(input.Building?.Width?.Metres);
        Bounds.BuildingSize.Require(input.Building?.Length?.Metres);
        Bounds.Roughness.Require(input.Roughness?.Metres);
        Bounds.Height.Require(input.TopHeight?.Metres);
        var downToGround = Bounds.Height with { Highest = input.Building?.Height.Metres ?? Bounds.Height.Highest };
        downToGround.Require(input.BelowRoof?.Metres);
        Bounds.Factor.Require(input.FlowFactors?.Wind);
        Bounds.Factor.Require(input.FlowFactors?.Lateral);
        Bounds.Factor.Require(input.FlowFactors?.Vertical);
        Bounds.BuildingSize.Require(input.ReferenceHeight?.Metres);
        Bounds.PeakFactor.Require(input.PeakFactor);
        Bounds.Emission.Require(input.Emission?.KilogramsPerSecond);
    }
}
