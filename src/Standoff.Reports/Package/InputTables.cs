using Standoff.Checks;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Documents;
using Standoff.Reports.Drawings;
using Standoff.Sites;

namespace Standoff.Reports.Package;

/// <summary>The inputs, as tables.</summary>
internal sealed class InputTables(ReportContext subject)
{
    private readonly Layout layout = subject.Assessment.Layout;

    public IEnumerable<Part> Inputs()
    {
        var position = $"x, y, z ({Units.LengthIn(subject.Units).Symbol})";
        Table[] tables =
        [
            new(
                [
                    new("Exhaust", 2.4),
                    new("Source", 2.6),
                    new("Outlet", 2.4),
                    new("Flow", 2, Anchor.End),
                    new("Size", 2.6, Anchor.End),
                    new("Target", 1.3, Anchor.End),
                    new(position, 3.2, Anchor.End),
                    new("Mounted", 3.6),
                ],
                [.. layout.Exhausts.Select(Row)]
            ),
            new(
                [
                    new("Intake", 2.4),
                    new("Kind", 2.6),
                    new("Facing", 2.4),
                    new("", 2),
                    new("Size", 2.6, Anchor.End),
                    new("", 1.3),
                    new(position, 3.2, Anchor.End),
                    new("Mounted", 3.6),
                ],
                [
                    .. layout.Intakes.Select(intake =>
                        (Cell[])
                            [
                                new(intake.Item.Id, IsBold: true),
                                intake.Item.Kind.Keyword(),
                                Facing(intake.Item) ?? "",
                                "",
                                Size(intake.Item),
                                "",
                                .. Place(intake),
                            ]
                    ),
                ]
            ),
            new(
                [new("Area", 2.4), new("Kind", 17.7)],
                [.. layout.Site.Areas.Select(area => (Cell[])[new(area.Id, IsBold: true), area.Kind.Keyword()])]
            ),
            new(
                [new("Unfinished", 2.4), new("Missing", 8), new("Guessed", 9.7)],
                [
                    .. subject.Assessment.Unconfirmed.Select(opening =>
                        (Cell[])
                            [
                                new(opening.Id, IsBold: true),
                                string.Join(", ", opening.Missing.Names()),
                                string.Join(", ", opening.Guessed.Names()),
                            ]
                    ),
                ]
            ),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    public IEnumerable<Part> Clearances()
    {
        var counted = subject.Assessment.Clearances.Where(clearance => clearance.Result.IsInBasis).ToList();
        var low = counted.FindAll(clearance => clearance.Result.Verdict != Verdict.Pass);
        return counted.Count == 0 ? []
            : low.Count == 0
                ?
                [
                    new Paragraph(
                        $"Every intake is at least {Distances.Required(counted[0].Result.Required!.Value, subject.Units)} above the surface beneath it, as ASHRAE 62.1-2016 asks.",
                        IsMinor: true
                    ),
                ]
            :
            [
                new Heading("Intakes too near the surface beneath them (ASHRAE 62.1-2016, Table 5.5.1)", 3),
                new Table(
                    [
                        new("Intake", 3),
                        new("Above", 8),
                        new("Required", 2, Anchor.End),
                        new("Provided", 2, Anchor.End),
                        new("Margin", 2, Anchor.End),
                        new("Verdict", 1.8, Anchor.Middle),
                    ],
                    low.ConvertAll(clearance =>
                        (Cell[])
                            [
                                clearance.Intake,
                                clearance.Surface ?? "the ground",
                                .. PairTables.Figures(clearance.Result, subject.Units),
                                Cell.Of(clearance.Result.Verdict),
                            ]
                    )
                ),
            ];
    }

    private Cell[] Row(PlacedOpening<Exhaust> outlet)
    {
        var exhaust = outlet.Item;
        return
        [
            new(exhaust.Id, IsBold: true),
            new(
                exhaust.Source.Keyword(),
                exhaust.Temperature is { } temperature ? subject.Say($"{temperature}") : null
            ),
            new(exhaust.Outlet.Keyword(), Facing(exhaust)),
            new(
                subject.Say($"{exhaust.DesignFlow}"),
                exhaust.Flow is null ? "assumed"
                    : exhaust.LeastFlow is { } least ? subject.Say($"from {least}")
                    : null
            ),
            new(
                Size(exhaust),
                exhaust.OpenFraction < 1
                    ? subject.Say($"{new Measure(exhaust.OpenFraction, Dimension.Fraction)} open")
                    : null
            ),
            exhaust.TargetAt(exhaust.DesignFlow!.Value.CubicMetresPerSecond) is { } target
                ? Numbers.Readable(target)
                : "none",
            .. Place(outlet),
        ];
    }

    private string? Facing(Opening opening) =>
        opening.Facing is not { } facing ? null
        : facing.Bearing is { } bearing ? subject.Say($"{bearing}")
        : "up";

    private string Size(Opening opening) =>
        opening switch
        {
            { Size: var (width, height) } => subject.Say($"{new Measure(width.Metres, Dimension.Size)}").Split(' ')[0]
                + subject.Say($" × {new Measure(height.Metres, Dimension.Size)}"),
            { Diameter: { } diameter } => subject.Say($"Ø {new Measure(diameter.Metres, Dimension.Size)}"),
            _ => "a point",
        };

    private Cell[] Place<T>(PlacedOpening<T> placed)
        where T : Opening =>
        [
            string.Join(
                ", ",
                ((double[])[placed.Centre.X, placed.Centre.Y, placed.Centre.Z]).Select(value =>
                    Numbers.Trimmed(Units.LengthIn(subject.Units).FromSI(value), 2)
                )
            ),
            placed.IsOnWall
                ? $"on a wall of {placed.Wall!.Value.Mass.Block.Id}"
                : subject.Say($"{new Length(placed.HeightAboveSurface)} above {placed.Roof?.Block.Id ?? "the ground"}"),
        ];
}
