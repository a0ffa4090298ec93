using Standoff.Methods.Dilutions;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Methods.Ashrae621;

/// <summary>
/// The appendix's velocity method solved for the dilution. A horizontal outlet is taken to point at the intake.
/// </summary>
internal sealed class VelocityModel : DilutionModel
{
    private const double AssumedWind = 2.5;

    public override double? CriticalWind(DilutionCase input) => AssumedWind;

    public override double At(DilutionCase input, double wind) =>
        VelocityMethod.Dilution(input.Flow.CubicMetresPerSecond, input.Distance.Metres, Jet(input).Velocity);

    public override void Explain(DilutionCase input, double wind, Calculation work)
    {
        var (velocity, reason) = Jet(input);
        var appendix = Publication.Standard621.At("appendix");
        work.AddGiven("Ve", "Effective velocity", reason, new(velocity, Dimension.Speed), appendix);

        var litresPerSecond = input.Flow.CubicMetresPerSecond * 1000;
        work.AddWorked(
            "D",
            "Dilution",
            "(25·s/√Qe + Ve/2)², Qe in L/s",
            $"(25 × {input.Distance.Metres}/√{litresPerSecond} + {velocity}/2)²",
            new(At(input, wind)),
            Publication.Rp1635.At("Eq. 8")
        );
        work.AddNote(
            "fixed-wind",
            $"The equation assumes a wind of {new Speed(AssumedWind)}, "
                + $"and Petersen and Ritter found its constant for distance unconservative."
        );
        NoteNoStackCredit(input, work);
    }

    public override IEnumerable<Note> Limits(DilutionCase input, double wind) => [];

    private static (double Velocity, string Reason) Jet(DilutionCase input)
    {
        var aim = input.Outlet == OutletKind.Horizontal ? Aim.Toward : Aim.Away;
        var isHot = Procedure.CountsAsHeated(input.Temperature?.Kelvin, input.Ambient.Kelvin);
        return VelocityMethod.EffectiveVelocity(
            input.Velocity,
            input.Outlet,
            aim,
            isPowered: true,
            isHot,
            UnitSystem.SI
        );
    }
}
