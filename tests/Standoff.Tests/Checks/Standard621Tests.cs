using Standoff.Checks;
using Standoff.Methods;
using Standoff.Methods.Ashrae621;
using Standoff.Quantities;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Checks;

public class Standard621Tests
{
    private const string Outlet = "outlet: capped, flow: 100 L/s, diameter: 200 mm";

    // Published: Table 5.5.1.
    [Theory]
    [InlineData("class1", 0, 0)]
    [InlineData("class2", 10, 3)]
    [InlineData("toilet", 10, 3)]
    [InlineData("class3", 15, 5)]
    [InlineData("class4", 30, 10)]
    [InlineData("kitchen-grease", 30, 10)]
    [InlineData("kitchen-wood", 30, 10)]
    [InlineData("plumbing-vent", 10, 3)]
    [InlineData("boiler, nox_ppm: 30", 15, 5)]
    [InlineData("diesel", 15, 5)]
    [InlineData("garage", 15, 5)]
    [InlineData("cooling-tower", 25, 7.5)]
    public void Each_source_has_its_row_in_the_projects_column(string source, double feet, double metres)
    {
        var openings = $$"""
            exhausts:
              - {id: E, source: {{source}}, {{Outlet}}, at: [0, 0, 2]}
            intakes:
              - {id: I, at: [20, 0, 2]}
            """;

        var inSi = CheckPair($"{SiHeader}\n{openings}");
        var inIp = CheckPair($"{IpHeader}\n{openings}");

        Assert.Equal(metres, inSi.Needs(MethodNames.Standard621), 1e-9);
        Assert.Equal(feet * MetresPerFoot, inIp.Needs(MethodNames.Standard621), 1e-9);
    }

    [Theory]
    [InlineData("garage-entry", 15, 5)]
    [InlineData("truck-dock", 25, 7.5)]
    [InlineData("driveway", 5, 1.5)]
    [InlineData("thoroughfare", 25, 7.5)]
    [InlineData("garbage", 15, 5)]
    [InlineData("cooling-tower-basin", 15, 5)]
    public void Each_area_has_its_row(string kind, double feet, double metres)
    {
        var items = $$"""
            areas:
              - {id: A, kind: {{kind}}, rect: [0, 0, 5, 5]}
            intakes:
              - {id: I, at: [9, 2, 3]}
            """;

        var inSi = Check($"{SiHeader}\n{items}").Pairs.Single();
        var inIp = Check($"{IpHeader}\n{items}").Pairs.Single();

        Assert.Equal(metres, inSi.Needs(MethodNames.Standard621), 1e-9);
        Assert.Equal(feet * MetresPerFoot, inIp.Needs(MethodNames.Standard621), 1e-9);
    }

    [Theory]
    [InlineData("line: [[-50, 0], [50, 0], [50, 50]]", 5)]
    [InlineData("line: [[-50, -2], [50, -2]], width: 4", 5)]
    [InlineData("footprint: [[-9, -9], [9, -9], [9, 0], [-9, 0]]", 5)]
    [InlineData("rect: [-20, -20, 20, 20], holes: [[-10, 0, 10, 15]]", 5)]
    [InlineData("rect: [-20, -20, 20, 20], elevation: 1", 2)]
    public void An_area_is_measured_from_its_nearest_point(string shape, double expected)
    {
        var project = $$"""
            {{SiHeader}}
            areas:
              - {id: A, kind: driveway, {{shape}}}
            intakes:
              - {id: I, at: [0, 4, 3]}
            """;

        var pair = Check(project).Pairs.Single();

        Assert.Equal(expected, pair.StringLength.Metres, 1e-6);
    }

    [Fact]
    public void A_road_drawn_through_a_building_is_measured_from_where_it_is_in_the_open()
    {
        var project = $$"""
            {{FlatRoof}}
            areas:
              - {id: A, kind: driveway, line: [[30, -20], [30, 30]]}
            intakes:
              - {id: I, at: [30, 4, 13]}
            """;

        var pair = Check(project).Pairs.Single();

        Assert.Equal(15, pair.StringLength.Metres, 0.005);
    }

    [Fact]
    public void An_area_that_no_method_in_the_basis_covers_is_for_review()
    {
        var project = $$"""
            {{SiHeader}}
            basis: [rp1635]
            areas:
              - {id: A, kind: truck-dock, rect: [0, 0, 5, 5]}
            intakes:
              - {id: I, at: [90, 2, 3]}
            """;

        var assessment = Check(project);

        Assert.Equal(Verdict.Review, assessment.Verdict);
    }

    [Theory]
    [InlineData(2.99, 3)]
    [InlineData(3, 1)]
    public void A_plumbing_vent_a_metre_above_the_intakes_top_may_be_nearer(double ventZ, double expected)
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, source: plumbing-vent, {{Outlet}}, at: [0, 0, {{ventZ}}]}
            intakes:
              - {id: I, at: [9, 0, 1.5], size: [1 m, 1 m], facing: west}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.Needs(MethodNames.Standard621), 1e-9);
    }

    [Theory]
    [InlineData("class3", "A", 0)]
    [InlineData("class3", "B", 5)]
    [InlineData("class4", "A", 10)]
    public void Only_classes_2_and_3_are_exempt_within_one_system(string source, string system, double expected)
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, source: {{source}}, system: A, {{Outlet}}, at: [0, 0, 2]}
            intakes:
              - {id: I, at: [9, 0, 2], system: {{system}}}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.Needs(MethodNames.Standard621));
    }

    [Theory]
    [InlineData(10, Verdict.Pass)]
    [InlineData(9.999, Verdict.Fail)]
    public void Exactly_the_tables_distance_passes(double feet, Verdict expected)
    {
        const double OutletRadius = 0.5;
        var project = $$"""
            {{IpHeader}}
            exhausts:
              - {id: E, source: toilet, outlet: capped, flow: 50 cfm, diameter: 1 ft, at: [0, 0, 5]}
            intakes:
              - {id: I, at: [{{feet + OutletRadius}}, 0, 5]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.Verdict);
    }

    [Theory]
    [InlineData("at: [40, 20], height: 0.79, size: [1 m, 1 m], facing: west", "", Verdict.Fail)]
    [InlineData("at: [40, 20], height: 0.8, size: [1 m, 1 m], facing: west", "", Verdict.Pass)]
    [InlineData("at: [40, 20], height: 0.8, size: [1 m, 1 m], facing: west", "snow_depth: 0.2", Verdict.Fail)]
    [InlineData("at: [40, 20], height: 0.1", "basis: [rp1635]", Verdict.Pass)]
    [InlineData("at: [60, 20, 0.4], diameter: 300 mm", "", Verdict.Fail)]
    [InlineData("at: [60, 20, 9.9]", "", Verdict.Pass)]
    [InlineData("at: [60, 20, 1], size: [1 m, 2 m], kind: door", "", Verdict.Pass)]
    public void An_intake_must_clear_the_surface_beneath_it(string intake, string setting, Verdict expected)
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Toilet}}, at: [5, 20], height: 2}
            intakes:
              - {id: I, {{intake}}}
            {{setting}}
            """;

        var assessment = Check(project);

        Assert.Equal(expected, assessment.Verdict);
    }

    // Published: the RP-1635 final report, for 2000 cfm.
    [Theory]
    [InlineData(15, 16, 6)]
    [InlineData(300, 70, 60)]
    [InlineData(570, 96, 86)]
    [InlineData(1100, 133, 123)]
    public void The_velocity_method_gives_the_published_distances(double dilution, double capped, double at1000Fpm)
    {
        const double Velocity1000Fpm = 5.08;
        var flow = VolumeFlow.Parse("2000 cfm").CubicMetresPerSecond;

        var withoutJet = VelocityMethod.Distance(flow, dilution, 0, UnitSystem.IP);
        var withJet = VelocityMethod.Distance(flow, dilution, Velocity1000Fpm, UnitSystem.IP);

        Assert.Equal(capped, withoutJet / MetresPerFoot, 0.5);
        Assert.Equal(at1000Fpm, withJet / MetresPerFoot, 0.5);
    }

    // Independently calculated: 0.04 × √400 × (√50 − V/2), with V = ±2, 0, or 4.5 for hot gas.
    [Theory]
    [InlineData("outlet: vertical, rotation: 0", 4.857)]
    [InlineData("outlet: vertical, temperature: 200 C", 3.857)]
    [InlineData("outlet: vertical, powered: false", 5.657)]
    [InlineData("outlet: capped", 5.657)]
    [InlineData("outlet: horizontal, facing: 0", 4.857)]
    [InlineData("outlet: horizontal, facing: 60", 5.657)]
    [InlineData("outlet: horizontal, facing: 90", 6.457)]
    [InlineData("outlet: horizontal", 6.457)]
    public void The_velocity_takes_its_sign_from_the_aim(string outlet, double expected)
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, source: class4, {{outlet}}, flow: 400 L/s, size: [0.5 m, 0.4 m], at: [0, 0, 2]}
            intakes:
              - {id: I, at: [8, 0, 2]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(expected, pair.Needs(MethodNames.Standard621Appendix), 0.001);
    }

    [Theory]
    [InlineData("class4", "ashrae-62.1", Verdict.Fail, "ashrae-62.1")]
    [InlineData("class4", "ashrae-62.1-appendix", Verdict.Pass, "ashrae-62.1-appendix")]
    [InlineData("cooling-tower", "ashrae-62.1-appendix", Verdict.Fail, "ashrae-62.1")]
    public void The_table_governs_unless_the_project_opts_into_the_appendix_and_it_applies(
        string source,
        string basis,
        Verdict verdict,
        string governing
    )
    {
        var project = $$"""
            {{SiHeader}}
            basis: [{{basis}}]
            exhausts:
              - {id: E, source: {{source}}, {{Outlet}}, at: [0, 0, 2]}
            intakes:
              - {id: I, at: [7, 0, 2]}
            """;

        var pair = CheckPair(project);

        Assert.Equal(verdict, pair.Verdict);
        Assert.Equal(governing, pair.Governing.Method);
    }
}
