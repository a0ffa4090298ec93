using Standoff.Geometry;
using Standoff.Geometry.Strings;

namespace Standoff.Tests.Geometry;

public class CurvedWallTests
{
    private const double Radius = 50;
    private const double Thin = 0.002;

    /// <summary>Corners are rounded to millimetres, which may lengthen a string by this much.</summary>
    private const double Rounding = 0.003;

    private static readonly Point3 West = new(-51, 0, 2);
    private static readonly Point3 East = new(51, 0, 2);

    public static TheoryData<int> CornerCounts => [500, 2000];

    [Theory]
    [MemberData(nameof(CornerCounts))]
    public void Goes_round_a_tall_tower_by_two_tangents_and_an_arc(int corners)
    {
        var tower = Block(Circle(Radius, corners), top: 60, parapet: 1);

        var found = Between([tower], West, East with { Z = 22 });

        AssertAccurate(double.Hypot(HalfWayRound(Radius, 51), 20), found);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Goes_over_a_low_block(double parapet)
    {
        var block = Block(Circle(Radius), top: 10, parapet);

        var found = Between([block], West, East);

        AssertAccurate(2 * double.Hypot(1, 8 + parapet) + 2 * Radius, found);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(3)]
    [InlineData(200)]
    public void Is_as_accurate_round_a_flue_as_round_a_stadium(double radius)
    {
        var tower = Block(Circle(radius, corners: 800), top: 3 * radius);
        var away = 1.1 * radius;

        var found = Between([tower], new(-away, 0, 0.1), new(away, 0, 0.1));

        AssertAccurate(HalfWayRound(radius, away), found);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(700)]
    public void Joins_openings_on_the_wall_by_a_helix(int cornersApart)
    {
        var outline = Circle(Radius);

        var found = Between([Block(outline, top: 90)], outline[7].At(2), outline[7 + cornersApart].At(5));

        AssertAccurate(double.Hypot(Math.Tau * Radius * cornersApart / outline.Length, 3), found);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(0.2)]
    [InlineData(0.01)]
    public void Climbs_a_thin_parapet_from_the_roof(double setBack)
    {
        var block = Block(Circle(Radius), top: 10, parapet: 1);
        var direction = Point2.Bearing(1);

        var found = Between([block], (direction * (Radius - setBack)).At(10), (direction * 80).At(10));

        AssertAccurate(double.Hypot(setBack - Thin, 1) + Thin + double.Hypot(30, 1), found);
    }

    [Fact]
    public void Climbs_out_of_a_round_courtyard()
    {
        var footprint = new Footprint(Circle(Radius, corners: 1000), [Circle(20, corners: 1000)]);
        var block = new Prism(footprint, Base: 0, RoofPlane.Level(10), Parapet: 1, Thin);

        var found = Between([block], new(8, 0, 2), East);

        AssertAccurate(double.Hypot(12, 9) + 30 + double.Hypot(1, 9), found);
    }

    [Fact]
    public void Goes_round_a_courtyards_parapet_on_the_roof()
    {
        var footprint = new Footprint(Circle(Radius, corners: 1000), [Circle(10, corners: 1000)]);
        var block = new Prism(footprint, Base: 0, RoofPlane.Level(10), Parapet: 9, ParapetThickness: 0.3);

        var found = Between([block], new(-12, 0, 10), new(12, 0, 10));

        AssertAccurate(HalfWayRound(10.3, 12), found);
    }

    [Fact]
    public void Goes_round_the_ends_of_a_rounded_rectangle()
    {
        var outline = Circle(5).Select(arc => arc + new Point2(Math.CopySign(10, arc.X), Math.CopySign(3, arc.Y)));

        var found = Between([Block([.. outline], top: 60)], new(-15, 0, 2), new(15, 0, 2));

        AssertAccurate(3 + 20 + 3 + Math.PI * 5, found);
    }

    [Fact]
    public void Crosses_a_wavy_block_between_its_troughs()
    {
        var outline = Ring(angle => Radius - 2 * Math.Cos(8 * angle), corners: 2000);

        var found = Between([Block(outline, top: 5)], new(-48, 0, 2), new(48, 0, 2));

        AssertAccurate(3 + 96 + 3, found);
    }

    [Fact]
    public void Does_not_pass_through_a_thin_curved_wall()
    {
        var footprint = new Footprint(Circle(10, corners: 500), [Circle(9.98, corners: 500)]);

        var found = Between([new(footprint, Base: 0, RoofPlane.Level(6))], new(0, 6.98, 2), new(0, 13, 2));

        AssertAccurate(5 + 0.02 + 5, found);
    }

    [Fact]
    public void Does_not_pass_between_towers_that_touch()
    {
        var first = Block(Circle(10), top: 5);
        var second = first.Moved(new(20, 0));

        var found = Between([first, second], new(10, -4, 2), new(10, 4, 2));

        // Over the point where they touch. Their skins meet a little before that, which adds a little.
        Assert.InRange(found.Length, 10 - 0.02, 10 + 0.1);
    }

    [Fact]
    public void Does_not_pass_along_a_curved_seam()
    {
        var outline = Circle(Radius);
        var seam = outline[100..400];
        var wing = Block([.. seam, seam[^1] * 3, seam[0] * 3], top: 8);

        var found = Between([Block(outline, top: 60), wing], outline[99].At(2), outline[400].At(2));

        // Up the wing's wall, along the tower's at the level of the wing's roof, and down again.
        var side = Math.Tau * Radius / outline.Length;
        AssertAccurate(2 * double.Hypot(side, 6) + 299 * side, found);
    }

    [Fact]
    public void Passes_through_a_narrow_slot_between_towers()
    {
        var first = Block(Circle(10), top: 5);
        var second = first.Moved(new(20.02, 0));

        var found = Between([first, second], new(10, -4, 2), new(10.02, 4, 2));

        AssertAccurate(8, found);
    }

    [Fact]
    public void Goes_round_stacked_blocks_as_round_one()
    {
        var outline = Circle(Radius);
        var lower = Block(outline, top: 20);
        var upper = Block([.. outline[333..], .. outline[..333]], top: 90) with { Base = 20 };

        var found = Between([lower, upper], West, East with { Z = 30 });

        AssertAccurate(double.Hypot(HalfWayRound(Radius, 51), 28), found);
    }

    [Fact]
    public void Ducks_inside_a_parapet_to_pass_under_a_plant_deck()
    {
        var block = Block(Circle(Radius), top: 10, parapet: 2);
        var deck = new Prism(Footprint.Rectangle(-10, -45, 10, 45), Base: 11, RoofPlane.Level(60));

        var found = Between([block, deck], West, East);

        AssertAccurate(2 * (double.Hypot(1, 10) + double.Hypot(40, 1)) + 20, found);
    }

    [Fact]
    public void Gives_a_lower_bound_from_a_covered_courtyard()
    {
        var footprint = new Footprint(Circle(Radius, corners: 500), [Circle(20, corners: 500)]);
        var lid = Block(Circle(30, corners: 500), top: 12) with { Base = 10 };

        var found = Between([new(footprint, Base: 0, RoofPlane.Level(10)), lid], new(8, 0, 2), East);

        Assert.True(found.IsLowerBound);
    }

    [Fact]
    public void The_parts_of_a_many_cornered_block_fill_its_footprint_and_no_more()
    {
        var outline = Ring(angle => Radius + 9 * Math.Sin(7 * angle), corners: 1500);
        var footprint = new Footprint(outline, [Circle(20, corners: 500)]);
        var scene = new Scene([new Prism(footprint, Base: 0, RoofPlane.Level(10))]);
        var random = new Random(1);

        for (var i = 0; i < 1000; i++)
        {
            var point = Point2.Bearing(i) * (60 * random.NextDouble());
            var inScene = point.At(5) - scene.Origin;
            if (footprint.NearestSide(point).Distance > 2 * Obstacle.Skin)
            {
                Assert.Equal(footprint.Contains(point), scene.IsBlocked(inScene, inScene));
            }
        }
    }

    /// <summary>From a point outside a circle to the one opposite: two tangents and the arc between them.</summary>
    private static double HalfWayRound(double radius, double fromCentre)
    {
        var tangent = Math.Sqrt(fromCentre * fromCentre - radius * radius);
        return 2 * tangent + radius * (Math.PI - 2 * Math.Acos(radius / fromCentre));
    }

    private static void AssertAccurate(double expected, StretchedString found)
    {
        var accuracy = 0.01 + 0.001 * expected;
        Assert.False(found.IsLowerBound);
        Assert.InRange(found.Length, expected - accuracy, expected + Rounding);
        Assert.Equal(expected, BruteForceString.LengthOf(found.Path), accuracy);
    }

    private static StretchedString Between(Prism[] prisms, Point3 from, Point3 to)
    {
        var scene = new Scene(prisms);
        return StringFinder.Find(scene, scene.Expose(Patch.Point(from)), scene.Expose(Patch.Point(to)));
    }

    private static Prism Block(Point2[] outline, double top, double parapet = 0) =>
        new(new Footprint(outline), Base: 0, RoofPlane.Level(top), parapet, Thin);

    private static Point2[] Circle(double radius, int corners = 2000) => Ring(_ => radius, corners);

    private static Point2[] Ring(Func<double, double> radiusAt, int corners)
    {
        var ring = new Point2[corners];
        for (var i = 0; i < corners; i++)
        {
            var angle = Math.Tau * i / corners;
            var radius = radiusAt(angle);
            ring[i] = new(Math.Round(radius * Math.Cos(angle), 3), Math.Round(radius * Math.Sin(angle), 3));
        }

        return ring;
    }
}
