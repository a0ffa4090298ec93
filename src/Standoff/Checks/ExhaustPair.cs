using Standoff.Geometry;
using Standoff.Methods;
using Standoff.Methods.Rp1635;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>An outlet and an intake, with all that a method needs to judge them besides their distance.</summary>
internal sealed record ExhaustPair(
    Layout Layout,
    PlacedOpening<Exhaust> Outlet,
    PlacedOpening<Intake> Intake,
    PairGeometry Geometry
)
{
    private Separation? separation;
    private MethodResult? handbook;
    private Length? horizontal;

    public Site Site => Layout.Site;

    public Exhaust Exhaust => Outlet.Item;

    public PairOverride? Override => Layout.OverrideFor(Exhaust.Id, Intake.Item.Id);

    public double Flow => Exhaust.DesignFlow!.Value.CubicMetresPerSecond;

    /// <summary>The distance in plan between the nearest points.</summary>
    public Length Horizontal => horizontal ??= new(PatchDistance.InPlan(Outlet.Shape, Intake.Shape));

    /// <summary>The outlet's kind, or capped if it is an open stack with a block overhead.</summary>
    public OutletKind Discharge =>
        Outlet.Cover is not null && Exhaust.Outlet.IsUpwardJet() ? OutletKind.Capped : Exhaust.Outlet;

    /// <summary>
    /// The Handbook has a say if it is in the basis, or if RP-1635 does not cover the pair and the user has set a
    /// target.
    /// </summary>
    public bool UsesHandbook
    {
        get
        {
            if (Exhaust.TargetAt(Flow) is null)
            {
                return false;
            }

            var isInBasis = Site.Basis.Contains(MethodNames.Handbook);
            var isOwnHoodWithTarget = SharesUnit && Exhaust.Dilution is not null;
            return isInBasis || !DilutionTargets.IsInScope(Exhaust.Source) || isOwnHoodWithTarget;
        }
    }

    public MethodResult? Handbook =>
        handbook ??= UsesHandbook ? new HandbookCheck(this).Judge() with { IsInBasis = true } : null;

    /// <summary>The two are hoods of one packaged unit.</summary>
    public bool SharesUnit => IsSame(Exhaust.Equipment, Intake.Item.Equipment);

    public bool SharesSystem =>
        IsSame(Exhaust.System, Intake.Item.System)
        || (SharesUnit && (Exhaust.System is null || Intake.Item.System is null));

    /// <summary>RP-1635's result; null for a pair outside its scope.</summary>
    public Separation? Separation => separation ??= IsInRp1635Scope ? new(SeparationInput(), ExplainTarget) : null;

    private bool IsInRp1635Scope => !SharesUnit && DilutionTargets.IsInScope(Exhaust.Source);

    private static bool IsSame(string? first, string? second) => !string.IsNullOrWhiteSpace(first) && first == second;

    private SeparationCase SeparationInput() =>
        new()
        {
            Dilution = Exhaust.Target!.Value,
            Flow = new(Flow),
            MinimumFlow = Exhaust.LeastFlow,
            Diameter = new(Exhaust.EffectiveDiameter),
            Outlet = Exhaust.Outlet,
            StackHeight = new(Geometry.StackHeight.Value.From),
            OtherStackHeight = new(Geometry.StackHeight.Value.To),
            Temperature = Exhaust.Temperature,
            Ambient = Site.Ambient,
            IsHidden = Geometry.IsHidden.Value,
            IsPointedAway = Geometry.IsPointedAway.Value,
            BuoyancyConstant = Site.BuoyancyConstant,
        };

    private Step ExplainTarget() =>
        DilutionTargets.Explain(Exhaust.Source, Exhaust.Dilution, Exhaust.NoxPpm, Exhaust.FilterEfficiency);
}
