using Standoff.Geometry;
using Standoff.Geometry.Strings;

namespace Standoff.Tests.Geometry;

public class StringTests
{
    private const int PairsPerScene = 4;

    private static readonly Prism Main = Box(0, 0, 20, 20, 10);

    private static readonly Footprint AroundCourtyard = new(
        Main.Footprint.Outline,
        [Footprint.Rectangle(6, 6, 14, 14).Outline]
    );

    private static readonly Prism[] Gable =
    [
        new(Footprint.Rectangle(0, 0, 4, 60), Base: 0, new RoofPlane(Through: new(0, 0, 5), Gradient: new(0.75, 0))),
        new(Footprint.Rectangle(4, 0, 8, 60), Base: 0, new RoofPlane(Through: new(8, 0, 5), Gradient: new(-0.75, 0))),
    ];

    private static readonly Placement[] Placements =
    [
        new(Angle: 0, Shift: default),
        new(Angle: 0.6, Shift: default),
        new(Angle: 2.1, Shift: new(612_345.678, 4_987_654.321)),
        new(Angle: 4, Shift: new(-9e6, 2e7)),
    ];

    // Each expected length is found by unfolding the faces into a plane.
    private static readonly Dictionary<string, UnfoldedCase> Unfolded = new()
    {
        ["along a wall"] = new([Main], From: new(2, 0, 3), To: new(6, 0, 6), Length: 5),
        ["over a roof edge"] = new([Main], From: new(8, 3, 10), To: new(13, 0, 1), Length: 13),
        ["from a stack over a roof edge"] = new([Main], From: new(8, 4, 13), To: new(16, 0, 0), Length: 17),
        ["round a corner"] = new([Main], From: new(5, 0, 2), To: new(0, 7, 7), Length: 13),
        ["round two corners, under the roof line"] = new(
            [Box(0, 0, 4, 20, 30)],
            From: new(0, 3, 1),
            To: new(4, 5, 6),
            Length: 13
        ),
        ["over a roof and down the far side"] = new(
            [Box(0, 0, 4, 60, 10)],
            From: new(0, 25, 7),
            To: new(4, 30, 5),
            Length: 13
        ),
        ["from a roof to a wall by way of a third face"] = new(
            [Box(0, 0, 30, 30, 30)],
            From: new(0.5, 10, 30),
            To: new(0.5, 0, 10),
            Length: double.Hypot(0.5 + 20, 10 + 0.5)
        ),
        ["over a thick parapet"] = new(
            [Main with { Parapet = 3, ParapetThickness = 1 }],
            From: new(8, 5, 10),
            To: new(13, 0, 7),
            Length: 13
        ),
        ["into a courtyard"] = new(
            [Main with { Footprint = AroundCourtyard }],
            From: new(8, 0, 7),
            To: new(13, 6, 7),
            Length: 13
        ),
        ["over a gable"] = new(Gable, From: new(0, 25, 4), To: new(8, 30, 4), Length: 13),
        ["across three buildings"] = new(
            [Box(0, 0, 2, 90, 10), Box(6, 0, 8, 90, 13), Box(12, 0, 14, 90, 10)],
            From: new(0, 40, 6),
            To: new(14, 47, 6),
            Length: double.Hypot(4 + double.Hypot(6, 3) + 2 + double.Hypot(6, 3) + 4, 7)
        ),
        ["under a bridge"] = new(
            [Box(0, 0, 6, 60, 20) with { Base = 5 }],
            From: new(0, 25, 8),
            To: new(6, 30, 8),
            Length: 13
        ),
        ["not through the seam of abutting blocks"] = new(
            [Box(0, 0, 4, 30, 10), Box(0, 30, 4, 60, 10)],
            From: new(0, 30, 2),
            To: new(4, 30, 2),
            Length: 20
        ),
        ["not through the seam of stacked blocks"] = new(
            [Box(0, 0, 4, 60, 5), Box(0, 0, 4, 60, 10) with { Base = 5 }],
            From: new(0, 30, 5),
            To: new(4, 30, 5),
            Length: 14
        ),
        ["not between blocks that meet at a corner"] = new(
            [Box(-30, 0, 0, 30, 5), Box(0, -30, 30, 0, 5)],
            From: new(-3, -3, 5 - Math.Sqrt(7)),
            To: new(3, 3, 5 - Math.Sqrt(7)),
            Length: 10
        ),
        ["not under a building"] = new([Box(0, 0, 4, 60, 10)], From: new(0, 30, 0), To: new(4, 30, 0), Length: 24),
        ["through a narrow slot"] = new(
            [Box(0, 0, 4, 30, 10), Box(0, 30.02, 4, 60, 10)],
            From: new(-3, 26, 2),
            To: new(7, 26, 2),
            Length: 14
        ),
    };

    public static TheoryData<string> Cases => [.. Unfolded.Keys];

    // Seeds 119, 194, 279 and 1303 snag where one block's edge meets another's face.
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60), 119, 194, 279, 1303];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Matches_unfolding_at_any_rotation_and_at_survey_coordinates(string name)
    {
        var (prisms, from, to, expected) = Unfolded[name];
        foreach (var placement in Placements)
        {
            var found = BetweenPoints(placement.Apply(prisms), placement.Apply(from), placement.Apply(to));

            Assert.False(found.IsLowerBound);
            Assert.Equal(expected, found.Length, 0.003);
            Assert.Equal(found.Length, BruteForceString.LengthOf(found.Path), 0.001);
        }
    }

    [Fact]
    public void A_seam_stays_shut_when_its_corners_are_rounded_to_the_millimetre()
    {
        Prism[] abutting = [Box(0, 0, 4, 30, 10), Box(-7, 30, 11, 60, 10)];
        for (var angle = 0.1; angle < 6; angle += 0.37)
        {
            var placement = new Placement(angle, Shift: default);
            var prisms = Array.ConvertAll(placement.Apply(abutting), RoundedToMillimetres);
            var from = placement.Apply(new Point3(-0.001, 29.9, 2));
            var to = placement.Apply(new Point3(4.001, 29.9, 2));

            var found = BetweenPoints(prisms, from, to);

            Assert.Equal(20, found.Length, 0.01);
        }
    }

    [Fact]
    public void Runs_between_the_nearest_points_of_the_two_openings()
    {
        var fan = new RoundPatch(centre: new(10, 5, 10), Point3.Up, radius: 1);
        var louver = Patch.Rectangle(centre: new(17, 0, 2), halfWidth: new(2, 0, 0), halfHeight: new(0, 0, 1));

        var found = Between([Main], fan, louver);

        // Unfolded, the fan's centre is 5 m across and 12 m up from the louver's nearest corner.
        Assert.Equal(13 - 1, found.Length, 0.001);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Matches_brute_force_on_random_roofs(int seed)
    {
        var roofs = new RandomRoofs(seed);
        var bruteForce = new BruteForceString(roofs.Prisms);
        for (var i = 0; i < PairsPerScene; i++)
        {
            var from = roofs.Opening();
            var to = roofs.Opening();

            var found = BetweenPoints(roofs.Prisms, from, to);

            // Coarse samples can miss the best way, and fine ones are slow.
            var expected = bruteForce.Length(from, to, spacing: 0.7);
            if (found.Length < expected - 0.03)
            {
                expected = bruteForce.Length(from, to, spacing: 0.12);
            }

            // The brute force stands 1.3 mm off every edge and finds a real path, so it can only be a little long.
            Assert.InRange(found.Length, expected - 0.03, expected + 0.002);
            var legs = found.Path.Zip(found.Path.Skip(1));
            Assert.DoesNotContain(legs, leg => bruteForce.Penetrates(leg.First, leg.Second, depth: 0.004));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Is_symmetric_and_no_shorter_than_the_straight_line(int seed)
    {
        var roofs = new RandomRoofs(seed);
        for (var i = 0; i < PairsPerScene; i++)
        {
            var fan = new RoundPatch(roofs.Opening(), Point3.Up, radius: 0.3);
            var louver = Patch.Rectangle(roofs.Opening(), halfWidth: new(0.5, 0, 0), halfHeight: new(0, 0, 0.4));

            var forward = Between(roofs.Prisms, fan, louver).Length;
            var backward = Between(roofs.Prisms, louver, fan).Length;
            var straight = PatchDistance.Between(fan, louver).Gap.Length;

            Assert.Equal(forward, backward, 0.005);

            // A disc that a block cuts into becomes a polygon up to 1 mm larger.
            Assert.True(forward >= straight - 0.001);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Is_invariant_and_never_shortened_by_a_block(int seed)
    {
        var roofs = new RandomRoofs(seed);
        var placement = new Placement(Angle: seed * 0.77, Shift: new(500_000 + seed, 4_000_000));
        for (var i = 0; i < PairsPerScene; i++)
        {
            var from = roofs.Opening();
            var to = roofs.Opening();
            var allButOne = roofs.Prisms.ToList();
            allButOne.RemoveAt(i % allButOne.Count);

            var length = BetweenPoints(roofs.Prisms, from, to).Length;
            var moved = BetweenPoints(placement.Apply(roofs.Prisms), placement.Apply(from), placement.Apply(to)).Length;
            var withoutOne = BetweenPoints(allButOne, from, to).Length;

            Assert.True(length >= (to - from).Length - 1e-9);
            Assert.Equal(length, moved, 0.005);
            Assert.True(withoutOne <= length + 0.005);
        }
    }

    private static StretchedString Between(IReadOnlyList<Prism> prisms, Patch from, Patch to)
    {
        var scene = new Scene(prisms);
        return StringFinder.Find(scene, scene.Expose(from), scene.Expose(to));
    }

    private static StretchedString BetweenPoints(IReadOnlyList<Prism> prisms, Point3 from, Point3 to) =>
        Between(prisms, Patch.Point(from), Patch.Point(to));

    private static Prism Box(double x0, double y0, double x1, double y1, double top) =>
        new(Footprint.Rectangle(x0, y0, x1, y1), Base: 0, RoofPlane.Level(top));

    private static Prism RoundedToMillimetres(Prism prism)
    {
        var rounded = prism.Footprint.Map(corner => new(Math.Round(corner.X, 3), Math.Round(corner.Y, 3)));
        return prism with { Footprint = rounded };
    }

    private sealed record UnfoldedCase(Prism[] Prisms, Point3 From, Point3 To, double Length);

    /// <summary>A turn about the origin, in radians, and then a shift.</summary>
    private sealed record Placement(double Angle, Point2 Shift)
    {
        public Point3 Apply(Point3 point) => (Turned(point.Plan) + Shift).At(point.Z);

        public Prism[] Apply(IEnumerable<Prism> prisms) => [.. prisms.Select(Apply)];

        private Prism Apply(Prism prism) =>
            prism with
            {
                Footprint = prism.Footprint.Map(corner => Turned(corner) + Shift),
                Top = new(Apply(prism.Top.Through), Turned(prism.Top.Gradient)),
            };

        private Point2 Turned(Point2 point)
        {
            var sin = Math.Sin(Angle);
            var cos = Math.Cos(Angle);
            return new(point.X * cos - point.Y * sin, point.X * sin + point.Y * cos);
        }
    }
}
