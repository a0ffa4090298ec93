using Standoff.Geometry;
using Standoff.Geometry.Strings;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Checks;

/// <summary>The distance by which a pair is judged, and how it was come by.</summary>
internal sealed record PairDistance(Length Length, Point3[] Path, bool IsLowerBound, IReadOnlyList<Note> Notes)
{
    public const double Touching = 0.01;

    /// <summary>Beyond this, and twice its largest requirement, a pair is judged on its straight line.</summary>
    private const double Far = 60;

    private static readonly Note[] StraightOnly =
    [
        new(
            "lower-bound",
            $"The pair is far beyond its requirement, so the straight line is given; the string is longer."
        ),
    ];
    private static readonly Note Unresolved = new(
        "string-unresolved",
        $"No string was found: an opening is shut in, or the blocks between are too intricate. The straight line is given instead."
    );
    private static readonly Note Overlap = new(
        "openings-touch",
        $"The outlet and the intake touch, so the pair cannot pass."
    );

    public bool Touches => Length.Metres < Touching;

    /// <summary>Measures a pair and judges it, finding the true string unless the straight line is plainly enough.</summary>
    public static (PairDistance Reach, List<MethodResult> Methods) Judge(
        Massing massing,
        Aperture from,
        Aperture to,
        StretchedString straight,
        PairOverride? change,
        bool alwaysExact,
        Func<Length, List<MethodResult>> judge
    )
    {
        if (
            straight is { IsLowerBound: true, Length: > Far }
            && !alwaysExact
            && change?.StringLength is null
            && judge(new(straight.Length)) is var methods
            && methods.TrueForAll(method =>
                method.Required is { } required ? straight.Length > 2 * required.Metres : method.Verdict != Verdict.Fail
            )
        )
        {
            return (new(new(straight.Length), straight.Path, IsLowerBound: true, StraightOnly), methods);
        }

        // An opening that no string reaches is more likely misdrawn than safe, so it gets only its straight line.
        var reach = Of(
            massing,
            straight.IsLowerBound && StringFinder.Find(massing.Scene, from, to) is { IsLowerBound: false } found
                ? found
                : straight,
            change
        );
        return (reach, judge(reach.Length).ConvertAll(reach.Qualified));
    }

    /// <summary>A pair cannot be failed on a distance that is only a lower bound.</summary>
    public MethodResult Qualified(MethodResult method) =>
        IsLowerBound && method is { Verdict: Verdict.Fail, Measure: DistanceKind.StretchedString }
            ? method with
            {
                Verdict = Verdict.Review,
            }
            : method;

    private static PairDistance Of(Massing massing, StretchedString found, PairOverride? change)
    {
        var notes = new List<Note>();
        var reach = new PairDistance(
            change?.StringLength ?? new(found.Length),
            found.Path,
            found.IsLowerBound && change?.StringLength is null,
            notes
        );
        if (change?.StringLength is { } measured)
        {
            notes.Add(
                new(
                    "string-overridden",
                    $"The user's string of {measured} replaces the model's {new Length(found.Length)}."
                )
            );
        }
        else if (found.IsLowerBound)
        {
            notes.Add(Unresolved);
        }
        else if (massing.ScreenOn(found.Path) is { } screen)
        {
            notes.Add(
                new(
                    "through-screen",
                    $"The string passes through screen {screen.Id}, as air can. If it is solid, give it kind: equipment."
                )
            );
        }

        if (reach.Touches)
        {
            notes.Add(Overlap);
        }

        return reach;
    }
}
