using Standoff.Checks;
using Standoff.Methods;
using Standoff.Remedies.Maps;
using Standoff.Reports.Documents;
using Standoff.Reports.Figures;
using Standoff.Sites;

namespace Standoff.Reports.Package;

/// <summary>The order and the front pages of the calculation package.</summary>
internal static class CalculationPackage
{
    private const int MostOnCover = 10;
    private const int MostWorked = 60;
    private const int MostWallFigures = 4;

    public static Document Of(ReportContext subject)
    {
        var title = subject.Assessment.Site.TitleBlock;
        List<PairResult> worked = [.. subject.DrawnPairs.Take(MostWorked)];
        var schedules = new InputTables(subject);
        var findings = new TextSections(subject);
        (string Title, bool StartsPage, List<Part> Parts)[] sections =
        [
            ("Site", true, [.. Drawings(subject)]),
            ("Results for every pair", false, [.. PairTables.Of(subject), .. schedules.Clearances()]),
            ("Sources and intakes", false, [.. schedules.Inputs()]),
            ("Remedies", false, [.. findings.Remedies()]),
            ("Design review", false, [.. findings.DesignReview()]),
            ("Calculations", true, [.. Calculations(subject, worked), .. Unworked(subject, worked.Count)]),
            (
                "Exposure over the weather",
                true,
                [.. subject.Options.Exposure is { } study ? ExposurePages.Of(study, subject.Units) : []]
            ),
            ("Assumptions and overrides", false, [.. findings.Assumptions()]),
            ("References", false, [findings.References(worked)]),
        ];

        List<Part> parts = [.. Cover(subject)];
        foreach (var (i, (name, startsPage, contents)) in sections.Where(section => section.Parts.Count > 0).Index())
        {
            parts.Add(new Heading(subject.Say($"{i + 1}. {name}"), 1, startsPage));
            var count = 0;
            parts.AddRange(
                contents.Select(part =>
                    part is Heading { Level: 2 } heading
                        ? heading with
                        {
                            Text = subject.Say($"{i + 1}.{++count} {heading.Text}"),
                        }
                        : part
                )
            );
        }

        (string, string)[] strip =
        [
            ("Project no.", title.ProjectNumber ?? ""),
            ("By", title.Engineer ?? ""),
            ("Checked", title.Checker ?? ""),
            ("Date", title.Date ?? ""),
            ("Revision", title.Revision ?? ""),
        ];
        return new(subject.Title, strip, subject.Footer, parts);
    }

    private static IEnumerable<Part> Cover(ReportContext subject)
    {
        var (assessment, title) = (subject.Assessment, subject.Assessment.Site.TitleBlock);
        yield return new Heading("Exhaust and intake separation", 0);
        yield return new Paragraph(
            "Whether each exhaust is far enough from each air intake, by a string stretched over a model of the site."
        );
        (string Label, string? Value)[] facts =
        [
            ("Project", subject.Title),
            ("Address", title.Address),
            ("Client", title.Client),
            ("Firm", title.Firm),
            ("Basis", string.Join("; ", assessment.Site.BasisTitles)),
        ];
        yield return new Table(
            [new("", 1), new("", 6)],
            [
                .. facts
                    .Where(fact => fact.Value is not null)
                    .Select(fact => new Cell[] { new(fact.Label, IsBold: true), fact.Value! }),
            ]
        );
        yield return new Banner(
            assessment.Verdict,
            string.Join(" ", assessment.Notes.Select(note => note.Text(subject.Units)).Prepend(assessment.Summary))
        );
        if (subject.KeyPairs.Count > 0)
        {
            yield return new Heading(
                subject.KeyPairs.Count > MostOnCover
                    ? "The worst pairs"
                    : "Each pair that does not pass, and each other source's tightest",
                3
            );
            yield return PairTables.List(subject.KeyPairs.Take(MostOnCover), subject.Units);
        }

        yield return new Heading("Contents", 3);
        yield return new Contents();
        yield return new Paragraph(
            (
                assessment.Site.Basis.Contains(MethodNames.Rp1635)
                    ? "RP-1635 is a research procedure, not a code compliance path. "
                    : ""
            )
                + "This calculation is not a code approval, nor a substitute for a wind-tunnel study of a hazardous exhaust.",
            IsMinor: true
        );
        yield return new SealBox();
    }

    private static IEnumerable<Part> Drawings(ReportContext subject)
    {
        var (assessment, layout) = (subject.Assessment, subject.Assessment.Layout);
        var plan = subject.Plan((Document.Width, 560));
        var unmapped = KeepOut.Unmapped(assessment);
        yield return new Figure(
            subject.Say(
                $"Roof plan, with {(subject.DrawnPairs.Count < subject.KeyPairs.Count ? "the worst strings" : "each string that does not pass and each other source's tightest")}."
            )
                + " A failing string is marked with its length and the length it needs."
                + (
                    unmapped.Count > 0
                        ? $" The keep-out zone leaves out {string.Join(", ", unmapped.Take(20))}{(unmapped.Count > 20 ? " and others" : "")}, for want of a dilution target or a confirmed value."
                        : ""
                )
                + (
                    plan.OmittedTags > 0
                        ? subject.Say($" {plan.OmittedTags} tags had no room here; the SVG and DXF plans have more.")
                        : ""
                ),
            plan.Drawing
        );
        var height = Math.Clamp(590 - plan.Drawing.Height, 0, 300) is >= 190 and var beneath ? beneath : 320;
        yield return new Figure(
            "Axonometric view. What a block hides is drawn faint.",
            new AxonometricFigure(layout, AxonometricFigure.BestBearing(layout, subject.DrawnPairs)).Draw(
                Document.Width,
                height,
                subject.DrawnPairs
            )
        );

        var hosts = layout
            .Intakes.Where(intake => intake.IsOnWall)
            .Select(intake => intake.Wall!.Value.Mass)
            .Concat(layout.Massing.All.OrderByDescending(mass => mass.Prism.Footprint.Area));
        var walls = hosts
            .Where(mass => mass.Block.Kind == BlockKind.Building)
            .Distinct()
            .Take(MostWallFigures)
            .OrderByDescending(mass => mass.Prism.Footprint.Area)
            .Select(mass => KeepOut.OnWalls(assessment, mass.Block.Id))
            .ToList();
        foreach (var (i, maps) in walls.Index())
        {
            var caption =
                i == walls.Count - 1
                    ? "Walls, unfolded and seen from outside; directions are the plan's. An intake in the outlined zone would not pass. White is covered by another block."
                    : null;
            yield return new Figure(
                caption,
                WallFigure.Draw(
                    layout,
                    maps,
                    Document.Width,
                    walls.Min(block => WallFigure.ScaleFor(block, Document.Width))
                )
            );
        }
    }

    // An exhaust's calculation has a sheet to itself. Those of area sources are short, and share one.
    private static IEnumerable<Part> Calculations(ReportContext subject, List<PairResult> worked) =>
        worked.SelectMany(
            (pair, i) =>
                PairSheet
                    .Of(subject.Assessment.Layout, pair, subject.Units)
                    .Prepend(
                        new Heading(
                            $"{pair.Exhaust} to {pair.Intake}",
                            2,
                            StartsPage: i > 0 && (pair.Pair is not null || worked[i - 1].Pair is not null)
                        )
                    )
        );

    private static IEnumerable<Part> Unworked(ReportContext subject, int worked) =>
        subject.KeyPairs.Count(pair => !pair.IsUnfinished) <= worked
            ? []
            :
            [
                new Paragraph(
                    subject.Say(
                        $"Only the {worked} worst pairs are worked here. 'standoff check --explain' prints any of the other {subject.Assessment.Pairs.Count - worked:N0}."
                    )
                ),
            ];
}
