using Standoff.Checks;
using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Sites;

namespace Standoff.Remedies.Maps;

/// <summary>
/// Says whether one pair passes as one of its openings moves about, with the check's own rules but far less work.
/// A longer distance never passes less, so it remembers which distances passed under each set of conditions. A string
/// changes by no more than its end has moved, so it measures one only when the last leaves the answer in doubt.
/// </summary>
internal sealed class QuickPairCheck(Layout layout)
{
    /// <summary>More than the error of a string, in metres.</summary>
    private const double StringTolerance = 0.005;

    private readonly Dictionary<Conditions, KnownVerdicts> verdicts = [];

    /// <summary>The range in which the length of the stretched string is known to lie.</summary>
    private Interval stringLength = AnyLength;

    private static Interval AnyLength => new(0, double.PositiveInfinity);

    /// <summary>The moving opening has gone this far through open air; infinity if that is not known.</summary>
    public void Moved(double distance) => stringLength = new(stringLength.From - distance, stringLength.To + distance);

    public bool Passes(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake)
    {
        var straight = StringFinder.Straight(layout.Massing.Scene, outlet.Aperture, intake.Aperture);
        var geometry = PairGeometry.Of(layout.Massing, outlet, intake, straight.IsLowerBound, null);
        var pair = new ExhaustPair(layout, outlet, intake, geometry);
        if (pair.UsesHandbook && new HandbookCheck(pair).Verdict() != Verdict.Pass)
        {
            return false;
        }

        var methods = new PairMethods(
            ResultsAt: length => PairCheck.ByDistance(pair, new(length)),
            Horizontal: () => pair.Horizontal.Metres
        );
        var conditions = ConditionsOf(outlet, intake, geometry);
        var known = VerdictsFor(conditions, methods, straight.Length, pair.UsesHandbook);
        return StringPasses(outlet.Aperture, intake.Aperture, straight, known, methods);
    }

    public bool Passes(PlacedArea area, PlacedOpening<Intake> intake)
    {
        var horizontal = PairCheck.Horizontal(area, intake);
        var straight = StringFinder.Straight(layout.Massing.Scene, area.Aperture, intake.Aperture);
        var methods = new PairMethods(
            ResultsAt: length => PairCheck.ByDistance(layout.Site, area, intake, new(length), horizontal),
            Horizontal: () => horizontal.Metres
        );
        var conditions = new Conditions { IntakeTop = intake.Top, IntakeBottom = intake.Bottom };
        var known = VerdictsFor(conditions, methods, straight.Length, usesHandbook: false);
        return StringPasses(area.Aperture, intake.Aperture, straight, known, methods);
    }

    private Conditions ConditionsOf(PlacedOpening<Exhaust> outlet, PlacedOpening<Intake> intake, PairGeometry geometry)
    {
        var usesAppendix = layout.Site.Basis.Contains(MethodNames.Standard621Appendix);
        return new Conditions
        {
            OutletHeight = outlet.Centre.Z,
            OutletTop = outlet.Top,
            IntakeTop = intake.Top,
            IntakeBottom = intake.Bottom,
            StackHeight = geometry.StackHeight.Value,
            IsHidden = geometry.IsHidden.Value,
            IsPointedAway = geometry.IsPointedAway.Value,
            IsOpenAbove = outlet.Cover is null,
            Aim = usesAppendix ? OutletDirection.AimOf(outlet, intake) : default,
            HeightOverWall = PairGeometry.HeightOverWall(layout.Massing, outlet, intake),
            IsHotJet = Rp1635Check.IsHotJetAtIntake(outlet, intake),
        };
    }

    private KnownVerdicts VerdictsFor(in Conditions conditions, PairMethods methods, double length, bool usesHandbook)
    {
        if (!verdicts.TryGetValue(conditions, out var known))
        {
            var inBasis = methods.ResultsAt(length).FindAll(result => result.IsInBasis);
            known = new KnownVerdicts
            {
                IsCovered = usesHandbook || inBasis.Count > 0,
                DependsOnHorizontal = inBasis.Exists(result => !MethodNames.ForBasis.Contains(result.Method)),
            };
            verdicts[conditions] = known;
        }

        return known;
    }

    private bool StringPasses(
        Aperture start,
        Aperture end,
        StretchedString straight,
        KnownVerdicts known,
        PairMethods methods
    )
    {
        // A straight line that is clear is the string. One that is blocked is only shorter than it.
        var isBlocked = straight.IsLowerBound;
        stringLength = isBlocked
            ? new Interval(Math.Max(stringLength.From, straight.Length), stringLength.To)
            : new Interval(straight.Length, straight.Length);
        if (!known.IsCovered)
        {
            return false;
        }

        if (!isBlocked)
        {
            return known.Passes(straight.Length, methods);
        }

        if (double.IsFinite(stringLength.To) && !known.Passes(stringLength.To, methods))
        {
            return false;
        }

        if (known.Passes(stringLength.From, methods))
        {
            return true;
        }

        // The longest that the string could be may pass and the shortest does not, so it must be measured.
        var measured = StringFinder.Find(layout.Massing.Scene, start, end);
        if (measured.IsLowerBound)
        {
            stringLength = AnyLength;
            return false;
        }

        stringLength = new Interval(measured.Length - StringTolerance, measured.Length + StringTolerance);
        return known.Passes(measured.Length, methods);
    }

    /// <summary>All that the methods depend on, apart from the two distances.</summary>
    private readonly record struct Conditions(
        double OutletHeight,
        double OutletTop,
        double IntakeTop,
        double IntakeBottom,
        Interval StackHeight,
        bool IsHidden,
        bool IsPointedAway,
        bool IsOpenAbove,
        Aim Aim,
        double? HeightOverWall,
        bool IsHotJet
    );

    /// <summary>
    /// The costly parts of the check of a pair in one place, which are run only when they are needed.
    /// </summary>
    /// <param name="ResultsAt">Each method's result, for a string of a given length.</param>
    /// <param name="Horizontal">The distance in plan.</param>
    private readonly record struct PairMethods(Func<double, List<MethodResult>> ResultsAt, Func<double> Horizontal);

    private readonly record struct Spacing(double StringLength, double Horizontal)
    {
        public bool IsAtLeast(Spacing other) => StringLength >= other.StringLength && Horizontal >= other.Horizontal;
    }

    /// <summary>The last distances that passed and that failed, under one set of conditions.</summary>
    private sealed class KnownVerdicts
    {
        // Until there is a verdict, these settle nothing.
        private Spacing passed = new(double.PositiveInfinity, 0);
        private Spacing failed = new(-1, 0);

        /// <summary>Some method in the basis applies to the pair.</summary>
        public bool IsCovered { get; init; }

        /// <summary>A local code applies, and it may measure in plan.</summary>
        public bool DependsOnHorizontal { get; init; }

        public bool Passes(double length, PairMethods methods)
        {
            var spacing = new Spacing(length, DependsOnHorizontal ? methods.Horizontal() : 0);
            if (spacing.IsAtLeast(passed))
            {
                return true;
            }

            if (length < PairDistance.Touching || failed.IsAtLeast(spacing))
            {
                return false;
            }

            var results = methods.ResultsAt(length);
            if (results.TrueForAll(result => !result.IsInBasis || result.Verdict == Verdict.Pass))
            {
                passed = spacing;
                return true;
            }

            failed = spacing;
            return false;
        }
    }
}
