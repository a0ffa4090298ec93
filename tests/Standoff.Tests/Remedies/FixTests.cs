using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Remedies;
using Standoff.Sites;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Remedies;

public class FixTests
{
    private const string Fan =
        "source: class3, outlet: capped, flow: 500 L/s, diameter: 300 mm, at: [20, 20], height: 1";
    private const string Near = "at: [28, 20], height: 1";
    private const string Basis = "basis: [rp1635]\n";

    [Fact]
    public void A_capped_stack_is_raised_by_the_least_step_that_the_equation_allows()
    {
        // F1 = 13.6 × 50 × 0.5 / 1.5 = 226.7, and the string² is 7.85² + hs². So 34.37·hs² ≥ 165.0, and hs ≥ 2.191 m.
        Assert.Equal(2.2, Option(Fan, Near, RemedyKind.Raise).Changes[0].Distance.Value.Metres, 1e-9);
    }

    [Fact]
    public void A_move_goes_just_past_the_required_distance()
    {
        // √226.7 = 15.06 m from the rim, and the string is now 7.85 m.
        Assert.InRange(Option(Fan, Near, RemedyKind.Move).Changes[0].Distance.Value.Metres, 7.205, 7.4);
        Assert.InRange(Option(Fan, Near, RemedyKind.MoveIntake).Changes[0].Distance.Value.Metres, 7.205, 7.4);
    }

    [Fact]
    public void A_nozzle_states_the_pressure_and_power_that_it_adds()
    {
        var change = Option(
            "source: class3, outlet: vertical, flow: 500 L/s, diameter: 600 mm, at: [20, 20], height: 1",
            "at: [26, 20], height: 1",
            RemedyKind.Nozzle
        ).Changes[0];
        double before = 0.5 / (Math.PI * 0.09),
            after = 0.5 / (Math.PI * Math.Pow(((Exhaust)change.After).EffectiveDiameter, 2) / 4);
        Assert.Equal(
            0.6 * (after * after - before * before),
            change.AddedPressure.Value.Pascals,
            0.01 * change.AddedPressure.Value.Pascals
        );
        Assert.Equal(change.AddedPressure.Value.Pascals * 0.5 / 0.6, change.AddedPower.Value.Watts, 1e-6);
    }

    [Fact]
    public void A_louver_is_turned_away()
    {
        var fix = Option(
            "source: class2, outlet: horizontal, facing: east, flow: 500 L/s, diameter: 400 mm, at: [20, 20], height: 1",
            "at: [24, 20], height: 1",
            RemedyKind.Turn
        );
        Assert.InRange(fix.Changes[0].After.Facing.Value.Bearing.Value.Degrees, 225, 315);
    }

    [Fact]
    public void A_louver_turned_upward_loses_the_speed_that_its_blades_gave() =>
        Assert.DoesNotContain(
            FixOf(
                "source: class3, outlet: horizontal, facing: east, at: [25, 30], height: 1.2, flow: 1.3 m3/s, size: [0.55 m, 0.55 m], open_fraction: 0.4",
                "at: [31, 30], height: 1"
            ).Options,
            remedy => remedy.Kind == RemedyKind.Uncap
        );

    [Fact]
    public void A_move_down_a_slope_keeps_the_height_above_the_roof()
    {
        var text = Text(
            "{id: B, rect: [0, 0, 60, 20], top: 4, slope: {rises_to: 16, toward: east}}",
            Fan.Replace("[20, 20], height: 1", "[40, 10, 13]"),
            "at: [47, 10], height: 0.5",
            Basis
        );
        var to = Fixes
            .Of(Check(text))
            .Sources[0]
            .Options.Single(remedy => remedy.Kind == RemedyKind.Move)
            .Changes[0]
            .To.Value;
        Assert.Equal(1, to.Z - (4 + 0.2 * to.X), 1e-9);
    }

    [Fact]
    public void No_remedy_rests_on_the_credit_for_being_below_an_intake()
    {
        // Moving away under a high intake would pass sooner with the credit, since F2 has hs².
        var text = Text(Roof, Fan, "at: [26, 20], height: 2.5", Basis);
        var options = Fixes.Of(Check(text)).Sources.Single().Options;
        Assert.NotEmpty(options);
        Assert.All(options, remedy =>
        {
            var site = remedy.ApplyTo(ProjectFile.Parse(text));
            var hs = Math.Max(0, Assessment.Of(site).Pairs[0].StackHeight.Value.Metres);
            var level = site with
            {
                Overrides =
                [
                    new()
                    {
                        Exhaust = "E",
                        Intake = "I",
                        Reason = "test",
                        StackHeight = new(hs),
                    },
                ],
            };
            Assert.Equal(Verdict.Pass, Assessment.Of(level).Verdict);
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
    public void A_lock_or_limit_rules_out_its_kind(string key, string limits, RemedyKind kind)
    {
        Assert.Contains(FixOf(Fan, Near).Options, remedy => remedy.Kind == kind);
        Assert.DoesNotContain(FixOf($"{Fan}, {key}", Near, limits).Options, remedy => remedy.Kind == kind);
    }

    [Fact]
    public void Changes_are_combined_where_none_is_enough_alone()
    {
        var fix = FixOf(
            "source: class4, outlet: capped, flow: 500 L/s, diameter: 500 mm, at: [20, 20], height: 1, locked: [position], max_height: 5",
            "at: [26, 20], height: 1, locked: true"
        );
        Assert.NotEmpty(fix.Options);
        Assert.All(fix.Options, remedy => Assert.Equal(RemedyKind.Combination, remedy.Kind));
    }

    [Fact]
    public void With_everything_locked_the_pair_that_prevents_a_remedy_is_named()
    {
        var fix = FixOf($"{Fan}, locked: true", $"{Near}, locked: true");
        Assert.Equal((0, "I"), (fix.Options.Count, fix.PreventedBy));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void On_a_random_roof_each_option_passes_breaks_nothing_and_no_lower_stack_would_do(int seed)
    {
        var before = Check(CrowdedRoof.Text(seed, exhausts: 5, intakes: 4));
        var passing = before
            .Pairs.Where(pair => pair.Verdict == Verdict.Pass)
            .Select(pair => (pair.Exhaust, pair.Intake))
            .ToHashSet();
        var options = Fixes
            .Of(before)
            .Sources.SelectMany(fix => fix.Options.Select(remedy => (fix.Item, remedy)))
            .ToList();
        Assert.NotEmpty(options);
        foreach (var (item, remedy) in options)
        {
            var after = Assessment.Of(remedy.ApplyTo(before.Site));
            Assert.All(
                after.Pairs.Where(pair => pair.Exhaust == item || passing.Contains((pair.Exhaust, pair.Intake))),
                pair => Assert.Equal(Verdict.Pass, pair.Verdict)
            );
            for (
                var lower = 0.1;
                remedy.Kind == RemedyKind.Raise && lower < remedy.Changes[0].Distance.Value.Metres - 0.05;
                lower += 0.1
            )
            {
                var outlet = (Exhaust)remedy.Changes[0].After;
                var shorter = before.Site with
                {
                    Exhausts = [outlet with { At = outlet.At with { Height = new(outlet.At.Height.Metres - lower) } }],
                };
                Assert.Contains(Assessment.Of(shorter).Pairs, pair =>
                    pair.Verdict != Verdict.Pass || pair.StackHeight.Value.Metres < 0
                );
            }
        }
    }

    [Theory]
    [InlineData("clinic")]
    [InlineData("restaurant")]
    [InlineData("house")]
    public void Apply_writes_a_project_that_passes_with_its_comments(string example)
    {
        using var scratch = new Scratch();
        var path = Repository.File($"examples/{example}.yaml");
        Assert.Equal(0, Run.Of("fix", path, "--apply", "-o", scratch.Path("out.yaml")).Code);
        Assert.Equal(0, Run.Of("check", scratch.Path("out.yaml")).Code);
        string[] before = File.ReadAllLines(path),
            after = File.ReadAllLines(scratch.Path("out.yaml"));
        Assert.Equal(Comments(before), Comments(after));
        Assert.InRange(after.Except(before).Count(), 1, 6);

        static IEnumerable<string> Comments(string[] lines) =>
            lines.Where(line => line.Contains('#')).Select(line => line[line.IndexOf('#')..]);
    }

    [Fact]
    public void Apply_leaves_the_file_alone_when_no_remedy_passes()
    {
        using var scratch = new Scratch();
        var text = Text(Roof, $"{Fan}, locked: true", $"{Near}, locked: true");
        var path = scratch.Write("p.yaml", text);
        var run = Run.Of("fix", path, "--apply", "-o", path, "--json");
        Assert.Equal((1, text, "I"), (run.Code, File.ReadAllText(path), (string)run.Json["fixes"][0]["prevented_by"]));
    }

    [Fact]
    public void An_intake_too_near_the_roof_is_lifted()
    {
        var fix = Fixes.Of(Check(Text(Roof, Fan, "at: [55, 20], height: 0.1"))).Intakes.Single();
        Assert.Equal(0.2, fix.Options.Single().Changes[0].Distance.Value.Metres, 1e-9);
    }

    private static Fix FixOf(string exhaust, string intake, string more = "") =>
        Fixes.Of(Check(Text(Roof, exhaust, intake, Basis + more))).Sources.Single();

    private static Remedy Option(string exhaust, string intake, RemedyKind kind) =>
        FixOf(exhaust, intake).Options.Single(remedy => remedy.Kind == kind);
}
