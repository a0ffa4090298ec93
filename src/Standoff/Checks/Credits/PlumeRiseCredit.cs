using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;

namespace Standoff.Checks.Credits;

/// <summary>
/// The credit for plume rise, which an upward jet earns, and heat too. Beside a taller wall it is doubted together with
/// height, in <see cref="HeightCredit.BesideWall"/>.
/// </summary>
internal static class PlumeRiseCredit
{
    /// <summary>The paper's default flow for a plumbing vent is a bound on what it gives off, and not a jet.</summary>
    public static Doubt? AssumedJet(SeparationCase input, SourceKind? source, bool isFlowAssumed)
    {
        if (source != SourceKind.PlumbingVent || !isFlowAssumed || !input.Outlet.IsUpwardJet())
        {
            return null;
        }

        return new(
            "assumed-jet",
            $"the jet of an assumed flow, which an unpowered vent does not have",
            $"Give the vent's real flow, or raise or move it until it passes without a jet.",
            WithoutJet
        );
    }

    public static Doubt? UnderCover(ExhaustPair pair)
    {
        if (pair.Outlet.Cover is not { } cover)
        {
            return null;
        }

        Sentence nextStep = $"Take the outlet out from under {cover.Id}.";
        return new("under-cover", $"height or plume rise, though {cover.Id} is overhead", nextStep, WithoutRise);
    }

    /// <summary>The eddy in an enclosure brings a rising plume back down.</summary>
    public static Doubt? InEnclosure(ExhaustPair pair) => pair.Enclosure?.Doubt(WithoutRise);

    private static SeparationCase WithoutRise(SeparationCase input) => WithoutJet(HeatCredit.Withdraw(input));

    private static SeparationCase WithoutJet(SeparationCase input) =>
        input.Outlet.IsUpwardJet() ? input with { Outlet = OutletKind.Capped } : input;
}
