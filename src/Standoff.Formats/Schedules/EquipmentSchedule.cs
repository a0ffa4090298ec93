using Standoff.Formats.Import;
using Standoff.Formats.Tables;
using Standoff.Sites;

namespace Standoff.Formats.Schedules;

/// <summary>Finds the tables in a schedule's sheets, and the exhausts and intakes among their rows.</summary>
internal sealed class EquipmentSchedule(string file, ImportFindings findings)
{
    private const int MostHeaderRows = 3;

    private readonly HashSet<string> mapped = [];
    private bool hasTable;

    public void Read(List<Sheet> sheets)
    {
        // A COBie workbook lists the building's equipment once, on this sheet.
        var isCobie =
            sheets.Exists(sheet => sheet.Name == "Component") && sheets.Exists(sheet => sheet.Name == "Facility");
        sheets.Where(sheet => !isCobie || sheet.Name == "Component").ToList().ForEach(Read);
        if (!hasTable)
        {
            throw new InputException(
                file,
                "no header was found with a column such as Tag or Mark; add one, or name the columns, "
                    + "as in --column id=A --column \"flow=C (cfm)\""
            );
        }

        if (findings.Options.Columns.Keys.Except(mapped).FirstOrDefault() is { } key)
        {
            throw new InputException(
                file,
                $"there is no column '{findings.Options.Columns[key]}' for {key}; "
                    + "give its heading, its letter or its number"
            );
        }
    }

    private static bool IsFigure(string cell) =>
        cell is [>= '0' and <= '9', ..] || cell.Contains('-') && char.IsAsciiDigit(cell[^1]);

    private static int Filled(Row row) => row.Cells.Where(cell => cell.Length > 0).Distinct().Count();

    private static bool IsNote(string tag) =>
        DescriptionGuesser.HasWord(tag.Split(' ')[0], "notes?|remarks?|totals?|grand|subtotal|accessories|legend")
        || tag.Count(' ') > 4
        || tag.StartsWith('*');

    private void Read(Sheet sheet)
    {
        var (rows, title, isInNotes) = (sheet.Rows, sheet.Name, false);
        var headings =
            rows.Count > 0 && new Headings([], findings.Options.Columns) is var byPlace && byPlace.Has("id")
                ? Use(byPlace)
                : null;
        for (var i = 0; i < rows.Count; i++)
        {
            if (HeaderAt(rows, i) is var (found, count))
            {
                (headings, isInNotes) = (Use(found), false);
                title = i > 0 && Filled(rows[i - 1]) == 1 ? string.Join(' ', rows[i - 1].Cells) : title;
                i += count - 1;
                continue;
            }

            var row = headings is null ? null : new ScheduleRow(sheet, headings, rows[i], file, findings);
            var isAlone = Filled(rows[i]) == 1;
            if (
                row is null
                || (
                    row.Stamp is null
                    && (IsNote(row.Id) || (isInNotes && Filled(rows[i]) <= 2) || (isAlone && !row.Id.Any(char.IsDigit)))
                )
            )
            {
                isInNotes |= row is not null && DescriptionGuesser.HasWord(row.Id, "notes?|remarks?");
                title = row is null && isAlone ? $"{title} {string.Join(' ', rows[i].Cells)}" : title;
                Skip(row is not null, "rows of notes, titles or totals", sheet, rows[i]);
            }
            else if (row.Id.Length == 0)
            {
                Skip(true, "rows with no tag", sheet, rows[i]);
            }
            else
            {
                Add(row, headings!, title);
            }
        }
    }

    private Headings Use(Headings headings)
    {
        hasTable = true;
        mapped.UnionWith(headings.ByHand);
        return headings;
    }

    private void Skip(bool isReported, string cause, Sheet sheet, Row row)
    {
        if (isReported)
        {
            findings.LeaveOut(file, cause, FormattableString.Invariant($"{sheet.Name} row {row.Line}").Trim());
        }
    }

    // A header is up to three rows with no figures in them, of which one names the tag. It ends before the
    // first row with another tag.
    private (Headings Headings, int Rows)? HeaderAt(List<Row> rows, int first)
    {
        List<Row> block =
        [
            .. rows.Skip(first)
                .Take(MostHeaderRows)
                .TakeWhile(
                    (row, i) =>
                        !row.Cells.Any(IsFigure)
                        && (i > 0 || Filled(row) > 1 || Array.FindIndex(row.Cells, cell => cell.Length > 0) > 0)
                ),
        ];
        var (named, tag) = block
            .Select((row, i) => (Row: i, Column: new Headings([row], findings.Options.Columns).ColumnOf("id")))
            .FirstOrDefault(entry => entry.Column >= 0, (Row: -1, Column: -1));
        if (named < 0)
        {
            return null;
        }

        // A tag column that was chosen by its place is in every row, so there the row must look like a header
        // by itself.
        var count =
            named
            + 1
            + block
                .Skip(named + 1)
                .TakeWhile(row =>
                    row[tag].Length == 0
                    || row[tag] == block[named][tag]
                    || DescriptionGuesser.HasWord(row[tag], "no|number")
                )
                .Count();
        var headings = new Headings(block[..count], findings.Options.Columns);
        var looksLikeOne =
            !new Headings([], findings.Options.Columns).Has("id")
            || block[named].Cells.Any(cell => Headings.KeyOf(Header.Words(cell)) is "id" or "flow");
        return looksLikeOne && headings.Has("id") && (headings.HasFigures || headings.Texts.Count > 0)
            ? (headings, count)
            : null;
    }

    private void Add(ScheduleRow row, Headings headings, string title)
    {
        var words = row.Words;
        var isUnit = DescriptionGuesser.IsAirHandler(row.Id) && !DescriptionGuesser.IsExhaust(row.Id);
        var saysExhaust = DescriptionGuesser.IsExhaust($"{words} {row.Remarks}");
        if (
            row.Role is not ("intake" or "exhaust")
            && !isUnit
            && !saysExhaust
            && !DescriptionGuesser.IsIntake(words)
            && (
                headings.HasFigures
                    ? DescriptionGuesser.IsIndoorFan(words) && !DescriptionGuesser.MayBeIntake(words)
                    : !DescriptionGuesser.IsFan(words) && !DescriptionGuesser.IsAirHandler(words)
            )
        )
        {
            findings.LeaveOut(
                file,
                DescriptionGuesser.Source(words) is Methods.SourceKind.Boiler
                    ? "appliances that may have a flue, to be added by hand"
                    : "items that are no exhaust or intake",
                row.Id
            );
            return;
        }

        // An exhaust taken for an intake is checked against nothing, so in doubt a row is an exhaust, or else is
        // marked as a guess.
        var isSure =
            row.Role == "intake"
            || (
                row.Role != "exhaust"
                && (
                    isUnit
                    || (DescriptionGuesser.IsIntake(words) && !saysExhaust && !DescriptionGuesser.IsExhaust(row.Id))
                )
            );
        var isLikely =
            row.Role != "exhaust"
            && !saysExhaust
            && !DescriptionGuesser.IsExhaust(title)
            && DescriptionGuesser.Source(words) is null
            && (
                DescriptionGuesser.MayBeIntake(words)
                || DescriptionGuesser.IsIntake(title)
                || DescriptionGuesser.MayBeIntake(title)
            );
        var opening = row.ToOpening(isSure || isLikely, title);
        var isGuess =
            isLikely && !isSure && DescriptionGuesser.IntakeKindOf($"{row.Id} {title}") == IntakeKind.Mechanical;
        findings.Openings.Add(
            new(
                isGuess ? opening with { Guessed = opening.Guessed | OpeningKeys.Role } : opening,
                file,
                row.Stamp is null ? row.Text : ""
            )
            {
                Stamp = row.Stamp,
                KeysWithColumns = row.Covers,
            }
        );
        if (isUnit && row.Role.Length == 0)
        {
            findings.Report(
                "air-handlers",
                file,
                "each air handler is taken as an intake; add any flue or relief that it has",
                row.Id
            );
            if (saysExhaust || DescriptionGuesser.RecoversHeat(words) || row.ExhaustFlow is not null)
            {
                findings.AddUnitExhaust(row.Id, row.ExhaustFlow, file);
            }
        }
    }
}
