using Standoff.Checks;
using Standoff.Methods;
using Standoff.Remedies;
using Standoff.Sites;
using static Standoff.Tests.Support.Cases;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Remedies;

/// <summary>A remedy is never through a slab, in mid-air, or onto a doubtful credit.</summary>
public class BuildableTests
{
    [Fact]
    public void A_diesel_with_no_temperature_is_not_turned_away()
    {
        var fix = Fixes.Of(CheckCase("diesel-to-fix")).Sources.Single();

        var changes = fix.Options.SelectMany(remedy => remedy.Changes);
        Assert.DoesNotContain(RemedyKind.Turn, changes.Select(change => change.Kind));
    }

    [Fact]
    public void An_outlet_in_a_balcony_too_small_for_it_moves_to_the_wall()
    {
        var fix = Fixes.Of(CheckCase("soffit-outlet")).Sources.Single();

        var move = Assert.Single(Assert.Single(fix.Options).Changes);
        Assert.Equal(RemedyKind.Move, move.Kind);
        Assert.Equal(OutletKind.Horizontal, ((Exhaust)move.After).Outlet);
        Assert.Equal(0, move.To.Value.Y, 1e-6);
    }

    [Fact]
    public void An_outlet_in_a_long_soffit_moves_along_it()
    {
        var project = Cases.Text("soffit-outlet").Replace("rect: [10, -6, 24, 0]", "rect: [-30, -6, 24, 0]");

        var fix = Fixes.Of(Check(project)).Sources.Single();

        var to = Assert.Single(Assert.Single(fix.Options).Changes).To.Value;
        Assert.Equal(19 * MetresPerFoot, to.Z, 1e-6);
        Assert.InRange(to.Y, -6 * MetresPerFoot, 0);
    }

    [Fact]
    public void A_stack_is_not_raised_through_a_canopy()
    {
        const string Canopy = "{id: Canopy, rect: [8, 8, 12, 12], base: 12, top: 12.2}";
        var project = Projects.Text($"{Roof}, {Canopy}", $"{Toilet}, at: [10, 10, 11]", "at: [11.5, 10, 11]");

        var fix = Fixes.Of(Check(project)).Sources.Single();

        Assert.NotEmpty(fix.Options);
        Assert.DoesNotContain(RemedyKind.Raise, fix.Options.Select(remedy => remedy.Kind));
    }

    [Fact]
    public void A_stack_is_not_raised_through_the_edge_of_a_balcony()
    {
        const string Balcony = "{id: Balcony, rect: [10.05, 8, 14, 12], base: 12, top: 12.2}";
        var project = Projects.Text($"{Roof}, {Balcony}", $"{Toilet}, at: [10, 10, 11]", "at: [8.5, 10, 11]");

        var fix = Fixes.Of(Check(project)).Sources.Single();

        Assert.DoesNotContain(RemedyKind.Raise, fix.Options.Select(remedy => remedy.Kind));
    }

    [Fact]
    public void A_stack_is_not_moved_into_a_road()
    {
        const string Road = "areas: [{id: Road, kind: driveway, rect: [-50, -12, 50, -3]}]";
        var project = Projects.Text(Roof, $"{Toilet}, at: [10, -1.5, 1]", "kind: window, at: [10, 0, 1]", Road);

        var fix = Fixes.Of(Check(project)).Sources.Single();

        var move = fix.Options.Single(remedy => remedy.Kind == RemedyKind.Move).Changes.Single();
        Assert.InRange(move.To.Value.Y, -2, -1);
    }

    [Fact]
    public void A_hood_that_stands_off_a_wall_stays_on_that_wall()
    {
        var project = Projects.Text(Roof, $"{Toilet}, at: [10, -0.6, 6]", "kind: window, at: [11, 0, 6]");

        var fix = Fixes.Of(Check(project)).Sources.Single();

        var move = fix.Options.Single(remedy => remedy.Kind == RemedyKind.Move).Changes.Single();
        Assert.Equal(-0.6, move.To.Value.Y, 1e-6);
    }

    [Fact]
    public void Fans_that_act_as_one_are_raised_together()
    {
        var assessment = CheckCase("four-fans");

        var raise = Fixes.Of(assessment).Sources[0].Options.Single(remedy => remedy.Kind == RemedyKind.Raise);

        // The loads add to 1 where 33.37·hs² = 4 × 226.7 − 15.8², which is at hs = 4.44 m.
        Assert.Equal(4, raise.Changes.Count);
        Assert.All(raise.Changes, change => Assert.InRange(change.Distance.Value.Metres, 4.1, 4.5));
        Assert.Equal(Verdict.Pass, Assessment.Of(raise.ApplyTo(assessment.Site)).Verdict);
    }
}
