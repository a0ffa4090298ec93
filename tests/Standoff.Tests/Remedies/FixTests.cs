using Standoff.Checks;
using Standoff.Checks.Reservations;
using Standoff.Remedies;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Remedies;

public class FixTests
{
    private const string Fan = "source: class3, outlet: capped, flow: 500 L/s, diameter: 300 mm";

    /// <summary>A capped stack that is level with an intake, and too near it.</summary>
    private const string FailingProject = $$"""
        {{FlatRoof}}
        basis: [rp1635]
        exhausts:
          - {id: E, {{Fan}}, at: [20, 20], height: 1}
        intakes:
          - {id: I, at: [28, 20], height: 1}
        """;

    // F1 = 13.6 × 50 × 0.5 / 1.5 = 226.7, and the string² is 7.85² + hs². So 34.37·hs² ≥ 165.0, and hs ≥ 2.191 m.
    // An intake with no size also needs 226.7 − 33.37·(hs − 0.5)² ≤ 1.25² × string², so that hs ≥ 2.407 m.
    [Theory]
    [InlineData(", diameter: 10 mm, facing: up", 2.2)]
    [InlineData("", 2.5)]
    public void A_capped_stack_is_raised_by_the_least_step_that_the_equation_allows(string intakeSize, double metres)
    {
        var fix = FixOf(FailingProject.Replace("[28, 20], height: 1", $"[28, 20], height: 1{intakeSize}"));

        var raise = ChangeOf(fix, RemedyKind.Raise);
        Assert.Equal(metres, raise.Distance.Value.Metres, 1e-9);
    }

    [Fact]
    public void A_move_goes_just_past_the_required_distance()
    {
        var fix = FixOf(FailingProject);

        // √226.7 = 15.06 m from the rim, and the string is now 7.85 m.
        var exhaustMove = ChangeOf(fix, RemedyKind.Move);
        var intakeMove = ChangeOf(fix, RemedyKind.MoveIntake);
        Assert.InRange(exhaustMove.Distance.Value.Metres, 7.205, 7.4);
        Assert.InRange(intakeMove.Distance.Value.Metres, 7.205, 7.4);
    }

    [Fact]
    public void A_nozzle_states_the_pressure_and_power_that_it_adds()
    {
        const double Flow = 0.5;
        const double AirDensity = 1.2;
        const double FanEfficiency = 0.6;
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, source: class3, outlet: vertical, flow: 500 L/s, diameter: 600 mm, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [26, 20], height: 1}
            """;

        var nozzle = ChangeOf(FixOf(project), RemedyKind.Nozzle);

        var newDiameter = ((Exhaust)nozzle.After).EffectiveDiameter;
        var oldVelocity = Flow / (Math.PI * 0.09);
        var newVelocity = Flow / (Math.PI * Math.Pow(newDiameter, 2) / 4);
        var expectedPressure = AirDensity / 2 * (newVelocity * newVelocity - oldVelocity * oldVelocity);
        var pressure = nozzle.AddedPressure.Value.Pascals;
        Assert.Equal(expectedPressure, pressure, 0.01 * pressure);
        Assert.Equal(pressure * Flow / FanEfficiency, nozzle.AddedPower.Value.Watts, 1e-6);
    }

    [Fact]
    public void A_louver_is_turned_away()
    {
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, source: class2, outlet: horizontal, facing: east, flow: 500 L/s, diameter: 400 mm,
                 at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [24, 20], height: 1}
            """;

        var turn = ChangeOf(FixOf(project), RemedyKind.Turn);

        var bearing = turn.After.Facing.Value.Bearing.Value;
        Assert.InRange(bearing.Degrees, 225, 315);
    }

    [Fact]
    public void A_louver_turned_upward_loses_the_speed_that_its_blades_gave()
    {
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, source: class3, outlet: horizontal, facing: east, at: [25, 30], height: 1.2,
                 flow: 1.3 m3/s, size: [0.55 m, 0.55 m], open_fraction: 0.4}
            intakes:
              - {id: I, at: [31, 30], height: 1}
            """;

        var fix = FixOf(project);

        Assert.DoesNotContain(fix.Options, remedy => remedy.Kind == RemedyKind.Uncap);
    }

    [Fact]
    public void A_move_down_a_slope_keeps_the_height_above_the_roof()
    {
        var project = $$"""
            {{SiHeader}}
            basis: [rp1635]
            blocks:
              - {id: B, rect: [0, 0, 60, 20], slope: {rises_to: 16, toward: east}, top: 4}
            exhausts:
              - {id: E, {{Fan}}, at: [40, 10, 13]}
            intakes:
              - {id: I, at: [47, 10], height: 0.5}
            """;

        var move = ChangeOf(FixOf(project), RemedyKind.Move);

        var destination = move.To.Value;
        var roofBeneath = 4 + 0.2 * destination.X;
        Assert.Equal(1, destination.Z - roofBeneath, 1e-9);
    }

    [Fact]
    public void No_remedy_rests_on_the_credit_for_being_below_an_intake()
    {
        // Moving away under a high intake would pass sooner with the credit, since F2 has hs².
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, {{Fan}}, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [26, 20], height: 2.5}
            """;
        var site = Check(project).Site;

        var options = FixOf(project).Options;

        Assert.NotEmpty(options);
        Assert.All(options, remedy =>
        {
            var withoutCredit = WithNoNegativeStackHeight(remedy.ApplyTo(site));
            Assert.Equal(Verdict.Pass, Assessment.Of(withoutCredit).Verdict);
        });
    }

    [Theory]
    [InlineData("locked: [height]", "", RemedyKind.Raise)]
    [InlineData("max_height: 3", "", RemedyKind.Raise)]
    [InlineData("locked: false", "limits: {stack_height: 3}", RemedyKind.Raise)]
    [InlineData("locked: [position]", "", RemedyKind.Move)]
    [InlineData("allowed_area: [18, 18, 24, 24]", "", RemedyKind.Move)]
    [InlineData("locked: false", "limits: {allowed_areas: [[18, 18, 30, 22]]}", RemedyKind.MoveIntake)]
    [InlineData("locked: [outlet]", "", RemedyKind.Uncap)]
    public void A_lock_or_limit_rules_out_its_kind(string restriction, string limits, RemedyKind kind)
    {
        var restrictedProject = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, {{Fan}}, at: [20, 20], height: 1, {{restriction}}}
            intakes:
              - {id: I, at: [28, 20], height: 1}
            {{limits}}
            """;

        var free = FixOf(FailingProject);
        var restricted = FixOf(restrictedProject);

        Assert.Contains(free.Options, remedy => remedy.Kind == kind);
        Assert.DoesNotContain(restricted.Options, remedy => remedy.Kind == kind);
    }

    [Fact]
    public void Changes_are_combined_where_none_is_enough_alone()
    {
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, source: class4, outlet: capped, flow: 500 L/s, diameter: 500 mm, at: [20, 20], height: 1,
                 locked: [position], max_height: 5}
            intakes:
              - {id: I, at: [26, 20], height: 1, locked: true}
            """;

        var fix = FixOf(project);

        Assert.NotEmpty(fix.Options);
        Assert.All(fix.Options, remedy => Assert.Equal(RemedyKind.Combination, remedy.Kind));
    }

    [Fact]
    public void With_everything_locked_the_pair_that_prevents_a_remedy_is_named()
    {
        var project = $$"""
            {{FlatRoof}}
            basis: [rp1635]
            exhausts:
              - {id: E, {{Fan}}, at: [20, 20], height: 1, locked: true}
            intakes:
              - {id: I, at: [28, 20], height: 1, locked: true}
            """;

        var fix = FixOf(project);

        Assert.Empty(fix.Options);
        Assert.Equal("I", fix.PreventedBy);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void On_a_random_roof_each_option_passes_breaks_nothing_and_no_lower_stack_would_do(int seed)
    {
        var before = Check(CrowdedRoof.Text(seed, exhausts: 5, intakes: 4));

        var fixes = Fixes.Of(before).Sources;

        Assert.NotEmpty(fixes.SelectMany(fix => fix.Options));
        foreach (var fix in fixes)
        {
            foreach (var remedy in fix.Options)
            {
                AssertPassesAndBreaksNothing(before, fix.Item, remedy);
                if (remedy.Kind == RemedyKind.Raise)
                {
                    AssertNoLowerStackPasses(before, remedy.Changes[0]);
                }
            }
        }
    }

    [Fact]
    public void An_intake_too_near_the_roof_is_lifted()
    {
        var project = $$"""
            {{FlatRoof}}
            exhausts:
              - {id: E, {{Fan}}, at: [20, 20], height: 1}
            intakes:
              - {id: I, at: [55, 20], height: 0.1}
            """;

        var fix = Fixes.Of(Check(project)).Intakes.Single();

        var lift = fix.Options.Single().Changes[0];
        Assert.Equal(0.2, lift.Distance.Value.Metres, 1e-9);
    }

    private static Fix FixOf(string project) => Fixes.Of(Check(project)).Sources.Single();

    private static Change ChangeOf(Fix fix, RemedyKind kind) =>
        fix.Options.Single(remedy => remedy.Kind == kind).Changes[0];

    private static Site WithNoNegativeStackHeight(Site site)
    {
        var stackHeight = Assessment.Of(site).Pairs[0].StackHeight.Value.Metres;
        return site with
        {
            Overrides =
            [
                new()
                {
                    Exhaust = "E",
                    Intake = "I",
                    Reason = "test",
                    StackHeight = new(Math.Max(0, stackHeight)),
                },
            ],
        };
    }

    private static void AssertPassesAndBreaksNothing(Assessment before, string exhaust, Remedy remedy)
    {
        var passedBefore = before
            .Pairs.Where(pair => pair.Verdict == Verdict.Pass)
            .Select(pair => (pair.Exhaust, pair.Intake))
            .ToHashSet();
        var after = Assessment.Of(remedy.ApplyTo(before.Site));
        var mustPass = after.Pairs.Where(pair =>
            pair.Exhaust == exhaust || passedBefore.Contains((pair.Exhaust, pair.Intake))
        );
        Assert.All(mustPass, pair => Assert.Equal(Verdict.Pass, pair.Verdict));
    }

    /// <summary>Each lower stack must leave a pair that does not pass, or whose outlet is below its intake.</summary>
    // Raised alone and by less, the stack either does not pass or spoils another pair.
    private static void AssertNoLowerStackPasses(Assessment before, Change raise)
    {
        const double Step = 0.1;
        var raised = (Exhaust)raise.After;
        var mustPass = before.Pairs.Where(pair => pair.Exhaust == raised.Id || pair.Verdict == Verdict.Pass).ToList();
        var alike = before.Site.Exhausts.Where(other => CombinedOutlets.AreAlike(other, raised)).ToList();
        for (var drop = Step; drop < raise.Distance.Value.Metres - Step / 2; drop += Step)
        {
            var lowerStack = raised with { At = raised.At.RaisedBy(-drop) };

            var after = Assessment.Of(before.Site with { Exhausts = [lowerStack, .. alike] });

            var notPassing = after.Pairs.Where(pair => pair.Verdict != Verdict.Pass);
            Assert.Contains(notPassing, pair =>
                mustPass.Exists(was => was.Exhaust == pair.Exhaust && was.Intake == pair.Intake)
            );
        }
    }
}
