using Standoff.Checks;
using Standoff.Formats.Project;
using Standoff.Methods;
using Standoff.Sites;
using static Standoff.Tests.Import.Imports;

namespace Standoff.Tests.Import;

/// <summary>Importing a schedule into a project that already has its items.</summary>
public class ReimportTests
{
    private const string FanAndLouver = """
        Tag,Service,CFM
        EF-1,Toilet,300
        L-1,Outside air,
        """;

    private const string FirstIssue = """
        Tag,Service,CFM,Dia (in)
        EF-1,Toilet exhaust,300,6
        EF-2,Kitchen hood,900,12
        EF-3,Toilet exhaust,100,4
        """;

    private const string SecondIssue = """
        Tag,Service,CFM,Dia (in)
        EF-1,Toilet exhaust,450,8
        EF-2,Kitchen hood,900,12
        EF-3,Toilet exhaust,100,4
        EF-4,Lab,50,4
        """;

    [Fact]
    public void A_revised_schedule_leaves_no_stale_value_or_role()
    {
        var project = ImportOf(FanAndLouver).Document;
        var revised = """
            Tag,Service,CFM
            EF-1,Lab fume hood,TBD
            L-1,Exhaust,3000
            """;

        var site = ImportOf(revised, into: project).Document.Site;

        var fan = site.Exhausts[0];
        Assert.Equal(SourceKind.Laboratory, fan.Source);
        Assert.Equal(OpeningKeys.Source, fan.Guessed);
        Assert.True(fan.Missing.HasFlag(OpeningKeys.Flow));
        Assert.Equal(OpeningKeys.Role, site.Intakes.Single().Guessed);
    }

    [Fact]
    public void An_exported_table_can_make_an_intake_an_exhaust()
    {
        var project = ImportOf(FanAndLouver).Document;
        var exported = """
            Tag,Role,Source,Exported
            L-1,exhaust,class4,at/0
            """;

        var site = ImportOf(exported, into: project).Document.Site;

        Assert.Empty(site.Intakes);
    }

    [Fact]
    public void Importing_again_takes_the_files_changes_and_keeps_the_users()
    {
        var project = FirstIssueAsEditedByUser();

        var import = ImportOf(SecondIssue, into: project);

        Assert.Contains(
            "{id: EF-1, source: toilet, outlet: missing, at: [1, 2, 3], flow: 450 cfm, diameter: 7 in}  # measured",
            import.Document.Text
        );
        var fans = import.Document.Site.Exhausts;
        Assert.Equal(["EF-1", "EF-2", "EF-4"], fans.Select(fan => fan.Id));
        Assert.Equal([SourceKind.Toilet, SourceKind.Class2, SourceKind.Laboratory], fans.Select(fan => fan.Source));
        var kept = import.Notes.Single(note => note.Code == "kept");
        Assert.Contains("EF-1 diameter 7 in (file: 8 in)", kept.Text());
    }

    [Fact]
    public void Importing_the_same_file_again_changes_nothing()
    {
        var project = ImportOf(SecondIssue, into: FirstIssueAsEditedByUser()).Document;

        var again = ImportOf(SecondIssue, into: project).Document;

        Assert.Equal(project.Text, again.Text);
    }

    [Fact]
    public void Overwriting_replaces_the_users_value_with_the_files()
    {
        var project = ImportOf(SecondIssue, into: FirstIssueAsEditedByUser()).Document;

        var overwritten = ImportOf(SecondIssue, new() { Overwrite = true }, project).Document;

        Assert.Contains("diameter: 8 in", overwritten.Text);
    }

    [Fact]
    public void An_override_does_not_pass_a_pair_that_an_import_has_moved()
    {
        static string Schedule(int intakeX) =>
            $"""
                Tag,Role,Source,Outlet,L/s,Dia (mm),X (m),Y (m),Z (m)
                E,exhaust,class3,capped,300,300,0,0,5
                I,intake,,,,,{intakeX},0,5
                """;
        var imported = ImportOf(Schedule(intakeX: 30)).Document;
        var withOverride = $$"""
            {{imported.Text}}
            overrides:
              - {exhaust: E, intake: I, string: 31, reason: Surveyed}

            """;
        var surveyed = imported.WithText(withOverride);

        var unmoved = ImportOf(Schedule(intakeX: 30), into: surveyed).Document.Site;
        var moved = ImportOf(Schedule(intakeX: 3), into: surveyed).Document.Site;

        Assert.Equal(Verdict.Pass, Assessment.Of(unmoved).Verdict);
        Assert.Equal(Verdict.Review, Assessment.Of(moved).Verdict);
        Assert.Single(moved.Overrides);
    }

    [Fact]
    public void A_hand_written_project_has_only_its_gaps_filled()
    {
        var handWritten = $$"""
            {{Projects.FlatRoof}}
            exhausts: [{id: E, source: class3, outlet: capped, at: [5, 5], height: missing,
                        flow: missing, diameter: 0.2 m}]
            intakes: [{id: I, at: [9, 5], height: 1}]

            """;
        var project = ProjectDocument.Empty(default).WithText(handWritten);
        var schedule = """
            Tag,Service,L/s,Diameter (mm),Stack height (m)
            e,Toilet exhaust,100,300,2
            """;

        var fan = ImportOf(schedule, into: project).Document.Site.Exhausts.Single();

        Assert.Equal(SourceKind.Class3, fan.Source);
        Assert.Equal(Placement.Above(5, 5, 2), fan.At);
        Assert.Equal(0.1, fan.Flow.Value.CubicMetresPerSecond);
        Assert.Equal(0.2, fan.EffectiveDiameter);
        Assert.Equal(OpeningKeys.None, fan.Missing | fan.Guessed);
    }

    /// <summary>The user places and measures EF-1, changes the source of EF-2, and deletes EF-3.</summary>
    private static ProjectDocument FirstIssueAsEditedByUser()
    {
        const string AsImported = "at: missing, flow: 300 cfm, diameter: 6 in, guessed: [source]}";
        const string AsMeasured = "at: [1, 2, 3], flow: 300 cfm, diameter: 7 in}  # measured";
        var imported = ImportOf(FirstIssue).Document;
        var edited = imported.Text.Replace(AsImported, AsMeasured).Replace("kitchen-grease", "class2");
        var keptLines = edited.Split('\n').Where(line => !line.Contains("{id: EF-3", StringComparison.Ordinal));
        return imported.WithText(string.Join('\n', keptLines));
    }
}
