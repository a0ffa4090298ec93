using Standoff.Geometry;
using Standoff.Geometry.Strings;

namespace Standoff.Tests.Geometry;

public class StringTests
{
    private static readonly Prism Main = Box(0, 0, 20, 20, 10);

    // Each expected length is found by unfolding the faces into a plane.
    private static readonly Dictionary<string, (Prism[] Prisms, Point3 From, Point3 To, double Length)> Unfolded = new()
    {
        ["along a wall"] = ([Main], new(2, 0, 3), new(6, 0, 6), 5),
        ["over a roof edge"] = ([Main], new(8, 3, 10), new(13, 0, 1), 13),
        ["from a stack over a roof edge"] = ([Main], new(8, 4, 13), new(16, 0, 0), 17),
        ["round a corner"] = ([Main], new(5, 0, 2), new(0, 7, 7), 13),
        ["round two corners, under the roof line"] = ([Box(0, 0, 4, 20, 30)], new(0, 3, 1), new(4, 5, 6), 13),
        ["over a roof and down the far side"] = ([Box(0, 0, 4, 60, 10)], new(0, 25, 7), new(4, 30, 5), 13),
        ["from a roof to a wall by way of a third face"] = (
            [Box(0, 0, 30, 30, 30)],
            new(0.5, 10, 30),
            new(0.5, 0, 10),
            double.Hypot(0.5 + 20, 10 + 0.5)
        ),
        ["over a thick parapet"] = (
            [Main with { Parapet = 3, ParapetThickness = 1 }],
            new(8, 5, 10),
            new(13, 0, 7),
            13
        ),
        ["into a courtyard"] = (
            [new(new(Main.Footprint.Outline, [Footprint.Rectangle(6, 6, 14, 14).Outline]), 0, RoofPlane.Level(10))],
            new(8, 0, 7),
            new(13, 6, 7),
            13
        ),
        ["over a gable"] = (
            [
                new(Footprint.Rectangle(0, 0, 4, 60), 0, new(new(0, 0, 5), new(0.75, 0))),
                new(Footprint.Rectangle(4, 0, 8, 60), 0, new(new(8, 0, 5), new(-0.75, 0))),
            ],
            new(0, 25, 4),
            new(8, 30, 4),
            13
        ),
        ["across three buildings"] = (
            [Box(0, 0, 2, 90, 10), Box(6, 0, 8, 90, 13), Box(12, 0, 14, 90, 10)],
            new(0, 40, 6),
            new(14, 47, 6),
            double.Hypot(4 + double.Hypot(6, 3) + 2 + double.Hypot(6, 3) + 4, 7)
        ),
        ["under a bridge"] = ([Box(0, 0, 6, 60, 20) with { Base = 5 }], new(0, 25, 8), new(6, 30, 8), 13),
        ["not through the seam of abutting blocks"] = (
            [Box(0, 0, 4, 30, 10), Box(0, 30, 4, 60, 10)],
            new(0, 30, 2),
            new(4, 30, 2),
            20
        ),
        ["not through the seam of stacked blocks"] = (
            [Box(0, 0, 4, 60, 5), Box(0, 0, 4, 60, 10) with { Base = 5 }],
            new(0, 30, 5),
            new(4, 30, 5),
            14
        ),
        ["not between blocks that meet at a corner"] = (
            [Box(-30, 0, 0, 30, 5), Box(0, -30, 30, 0, 5)],
            new(-3, -3, 5 - Math.Sqrt(7)),
            new(3, 3, 5 - Math.Sqrt(7)),
            10
        ),
        ["not under a building"] = ([Box(0, 0, 4, 60, 10)], new(0, 30, 0), new(4, 30, 0), 24),
        ["through a narrow slot"] = (
            [Box(0, 0, 4, 30, 10), Box(0, 30.02, 4, 60, 10)],
            new(-3, 26, 2),
            new(7, 26, 2),
            14
        ),
    };

    public static TheoryData<string> Cases => [.. Unfolded.Keys];

    [Theory]
    [MemberData(nameof(Cases))]
    public void Matches_unfolding_at_any_rotation_and_at_survey_coordinates(string name)
    {
        var (prisms, from, to, expected) = Unfolded[name];
        foreach (
            var (angle, shift) in new (double, Point2)[]
            {
                (0, default),
                (0.6, default),
                (2.1, new(612_345.678, 4_987_654.321)),
                (4, new(-9e6, 2e7)),
            }
        )
        {
            var found = Between(
                [.. prisms.Select(prism => Moved(prism, angle, shift))],
                Moved(from, angle, shift),
                Moved(to, angle, shift)
            );
            Assert.False(found.IsLowerBound);
            Assert.Equal(expected, found.Length, 0.003);
            Assert.Equal(found.Length, found.Path.Zip(found.Path.Skip(1), (a, b) => (b - a).Length).Sum(), 0.001);
        }
    }

    [Fact]
    public void A_seam_stays_shut_when_its_corners_are_rounded_to_the_millimetre()
    {
        for (var angle = 0.1; angle < 6; angle += 0.37)
        {
            Prism[] prisms =
            [
                .. new[] { Box(0, 0, 4, 30, 10), Box(-7, 30, 11, 60, 10) }
                    .Select(prism => Moved(prism, angle, default))
                    .Select(prism =>
                        prism with
                        {
                            Footprint = prism.Footprint.Map(corner =>
                                new(Math.Round(corner.X, 3), Math.Round(corner.Y, 3))
                            ),
                        }
                    ),
            ];
            Assert.Equal(
                20,
                Between(
                    prisms,
                    Moved(new Point3(-0.001, 29.9, 2), angle, default),
                    Moved(new Point3(4.001, 29.9, 2), angle, default)
                ).Length,
                0.01
            );
        }
    }

    [Fact]
    public void Runs_between_the_nearest_points_of_the_two_openings()
    {
        var scene = new Scene([Main]);
        Aperture fan = scene.Expose(new RoundPatch(new(10, 5, 10), Point3.Up, 1)),
            louver = scene.Expose(Patch.Rectangle(new(17, 0, 2), new(2, 0, 0), new(0, 0, 1)));

        // Unfolded, the fan's centre is 5 m across and 12 m up from the louver's nearest corner.
        Assert.Equal(13 - 1, StringFinder.Find(scene, fan, louver).Length, 0.001);
    }

    [Fact]
    public void The_nearest_points_of_two_shapes_match_a_search_over_samples()
    {
        var random = new Random(7);
        for (var i = 0; i < 300; i++)
        {
            Patch a = Shape(),
                b = Shape();
            var (onA, onB) = PatchDistance.Between(a, b);
            var sampled = Enumerable
                .Range(0, 20)
                .Min(_ =>
                {
                    var point = Enumerable.Range(0, 300).Aggregate(Vector() * 9, (at, _) => a.Nearest(b.Nearest(at)));
                    return (b.Nearest(point) - point).Length;
                });
            Assert.InRange((onB - onA).Length, sampled - 0.02, sampled + 1e-5);
            Assert.Equal(0, (a.Nearest(onA) - onA).Length + (b.Nearest(onB) - onB).Length, 1e-6);
        }

        Point3 Vector() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);

        Patch Shape()
        {
            var (centre, axis) = (Vector() * 8, Vector().Unit);
            return random.Next(2) == 0
                ? new RoundPatch(centre, axis, 1.5, random.Next(2))
                : Patch.Rectangle(centre, axis.Perpendiculars().Across * 2, axis.Perpendiculars().Rising);
        }
    }

    // Seeds 119, 194, 279 and 1303 snag where one block's edge meets another's face.
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 60), 119, 194, 279, 1303];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Matches_brute_force_on_random_roofs(int seed)
    {
        var roofs = new RandomRoofs(seed);
        var brute = new BruteForceString(roofs.Prisms);
        for (var i = 0; i < 4; i++)
        {
            Point3 from = roofs.Opening(),
                to = roofs.Opening();
            var found = Between(roofs.Prisms, from, to);
            var expected = brute.Length(from, to, 0.7);
            expected = found.Length < expected - 0.03 ? brute.Length(from, to, 0.12) : expected;

            // The brute force stands 1.3 mm off every edge and finds a real path, so it can only be a little long.
            Assert.InRange(found.Length, expected - 0.03, expected + 0.002);
            Assert.DoesNotContain(found.Path.Zip(found.Path.Skip(1)), leg =>
                brute.Penetrates(leg.First, leg.Second, 0.004)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Is_symmetric_invariant_and_never_shortened_by_a_block(int seed)
    {
        var roofs = new RandomRoofs(seed);
        for (var i = 0; i < 4; i++)
        {
            Point3 from = roofs.Opening(),
                to = roofs.Opening();
            var length = Between(roofs.Prisms, from, to, sized: true).Length;
            var (angle, shift) = (seed * 0.77, new Point2(500_000 + seed, 4_000_000));
            var scene = new Scene(roofs.Prisms);
            Assert.Equal(
                length,
                StringFinder.Find(scene, scene.Expose(Louver(to)), scene.Expose(Fan(from))).Length,
                0.005
            );

            // A disc that a block cuts into becomes a polygon up to 1 mm larger.
            var (onFan, onLouver) = PatchDistance.Between(Fan(from), Louver(to));
            Assert.True(length >= (onLouver - onFan).Length - 0.001);

            length = Between(roofs.Prisms, from, to).Length;
            Assert.True(length >= (to - from).Length - 1e-9);
            Assert.Equal(
                length,
                Between(
                    [.. roofs.Prisms.Select(prism => Moved(prism, angle, shift))],
                    Moved(from, angle, shift),
                    Moved(to, angle, shift)
                ).Length,
                0.005
            );
            Assert.True(
                Between([.. roofs.Prisms.Where((_, index) => index != i % roofs.Prisms.Count)], from, to).Length
                    <= length + 0.005
            );
        }
    }

    private static RoundPatch Fan(Point3 at) => new(at, Point3.Up, 0.3);

    private static Patch Louver(Point3 at) => Patch.Rectangle(at, new(0.5, 0, 0), new(0, 0, 0.4));

    private static StretchedString Between(IReadOnlyList<Prism> prisms, Point3 from, Point3 to, bool sized = false)
    {
        var scene = new Scene(prisms);
        return StringFinder.Find(
            scene,
            scene.Expose(sized ? Fan(from) : Patch.Point(from)),
            scene.Expose(sized ? Louver(to) : Patch.Point(to))
        );
    }

    private static Prism Box(double x0, double y0, double x1, double y1, double top) =>
        new(Footprint.Rectangle(x0, y0, x1, y1), 0, RoofPlane.Level(top));

    private static Point2 Turned(Point2 point, double angle) =>
        new(
            point.X * Math.Cos(angle) - point.Y * Math.Sin(angle),
            point.X * Math.Sin(angle) + point.Y * Math.Cos(angle)
        );

    private static Point3 Moved(Point3 point, double angle, Point2 shift) =>
        (Turned(point.Plan, angle) + shift).At(point.Z);

    private static Prism Moved(Prism prism, double angle, Point2 shift) =>
        prism with
        {
            Footprint = prism.Footprint.Map(corner => Turned(corner, angle) + shift),
            Top = new(Moved(prism.Top.Through, angle, shift), Turned(prism.Top.Gradient, angle)),
        };
}
