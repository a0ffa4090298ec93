using System.Globalization;
using System.Text.RegularExpressions;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Formats.Tables;
using Standoff.Formats.Yaml;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Sites;

namespace Standoff.Formats.Schedules;

/// <summary>
/// Turns one row into the keys of a project file, and has the project's own reader make an opening of them.
/// </summary>
internal sealed partial class ScheduleRow(Sheet sheet, Headings headings, Row row, string file, ImportFindings findings)
{
    private static readonly (string Key, Dimension Dimension, OpeningKeys Doubted)[] Figures =
    [
        ("min_flow", Dimension.VolumeFlow, OpeningKeys.Flow),
        ("heat_input", Dimension.Power, OpeningKeys.None),
        ("temperature", Dimension.Temperature, OpeningKeys.None),
        ("open_fraction", Dimension.Fraction, OpeningKeys.Size),
        ("dilution", Dimension.Number, OpeningKeys.Source),
        ("emission", Dimension.MassFlow, OpeningKeys.Source),
        ("limit", Dimension.Concentration, OpeningKeys.Source),
        ("filter_efficiency", Dimension.Fraction, OpeningKeys.None),
        ("fan_pressure", Dimension.Pressure, OpeningKeys.None),
        ("max_height", Dimension.Length, OpeningKeys.None),
        ("nox_ppm", Dimension.Number, OpeningKeys.None),
    ];

    private readonly Dictionary<string, YamlNode> keys = [];
    private OpeningKeys guessed;

    public string Id => ImportFindings.ToId(Cell("id"));

    /// <summary>All that the row says in words.</summary>
    public string Text =>
        ImportFindings.ToId(
            string.Join(
                ", ",
                headings
                    .Texts.Select(column => row[column])
                    .Append(Cell("source"))
                    .Where(cell => cell.Length > 0 && cell != Cell("id"))
                    .Distinct()
            )
        );

    public string Role => Cell("role").ToLowerInvariant();

    public string Words =>
        $"{Id} {string.Join(' ', headings.Texts.Select(column => row[column]))} "
        + $"{Cell("source")} {Cell("outlet")} {Cell("kind")} {Role}";

    public string Remarks => Cell("remarks");

    /// <summary>A flow that is headed as the exhaust's, whatever else the row is.</summary>
    public VolumeFlow? ExhaustFlow =>
        headings.Says("flow", "exhaust|relief") && Read("flow", Dimension.VolumeFlow) is > 0 and var flow
            ? new(flow)
            : null;

    public OpeningKeys Covers =>
        (headings.Has("flow") ? OpeningKeys.Flow : 0)
        | (headings.Has("diameter") || headings.Has("size") ? OpeningKeys.Size : 0)
        | (headings.Has("x") ? OpeningKeys.At : 0)
        | (headings.Has("source") ? OpeningKeys.Source : 0);

    public string? Stamp => headings.Has("exported") ? Cell("exported") : null;

    private string Place =>
        FormattableString.Invariant($"{Id} ({(sheet.Name.Length > 0 ? $"{sheet.Name} " : "")}row {row.Line})");

    public Opening ToOpening(bool isIntake, string title)
    {
        var flowUnit = headings.UnitOf("flow", Dimension.VolumeFlow)
            ?? QuantityParser.Parse(Cell("flow"), Dimension.VolumeFlow).Unit;
        findings.Units ??= (headings.UnitOf("x", Dimension.Length) ?? flowUnit)?.IsInchPound is { } isInchPound
            ? isInchPound
                ? UnitSystem.IP
                : UnitSystem.SI
            : null;
        Set("id", Id);
        AddPosition();
        AddSize(flowUnit?.IsInchPound ?? findings.Units == UnitSystem.IP, isIntake);
        if (isIntake)
        {
            Set(
                "kind",
                (
                    Keywords.Find<IntakeKind>(Cell("kind"))
                    ?? (Stamp is null ? DescriptionGuesser.IntakeKindOf(Words) : default)
                ).Keyword()
            );
        }
        else
        {
            AddExhaust(title);
        }

        foreach (
            var key in (string[])["facing", "rotation", "equipment", "system", .. isIntake ? [] : (string[])["powered"]]
        )
        {
            Set(key, IsBlank(Cell(key)) && Stamp is null ? "" : Cell(key));
        }

        foreach (
            var key in ((string[])["guessed", "locked", "allowed_area", "schedule"]).Where(key =>
                Stamp is not null && Cell(key).Length > 0
            )
        )
        {
            keys[key] = YamlLoader.Load(Cell(key), $"{file}, {Place}, {key}") ?? new YamlList(default, []);
        }

        var opening = Bind(isIntake);
        return opening with { Guessed = (opening.Guessed | guessed) & ~opening.Missing };
    }

    private static bool IsBlank(string cell) =>
        cell.Trim('-', '–', '—', ' ').ToUpperInvariant() is "" or "N/A" or "NA" or "TBD" or "TBC" or "MISSING";

    private static YamlScalar Scalar(string text) => new(default, text, isPlain: false);

    private static YamlScalar Exact(double value, Dimension dimension) =>
        Scalar(
            $"{value.ToString("E15", CultureInfo.InvariantCulture)} "
                + (dimension is Dimension.Number or Dimension.Fraction ? "" : Units.Coherent(dimension).Symbol)
        );

    [GeneratedRegex(@"^(?<first>.*?\d.*?)\s*[xX×*]\s*(?<second>[\d.,].*)$")]
    private static partial Regex TwoSides();

    [GeneratedRegex(@"\s*(\b(dia(m|meter)?|round|rd)\b\.?|^DN)\s*|(?<=[\d""'])\s*[WH]\b", RegexOptions.IgnoreCase)]
    private static partial Regex SizeWords();

    [GeneratedRegex(@"^-?\d+\.\d{3}$")]
    private static partial Regex ThreeDecimals();

    // A spreadsheet hides the apostrophe that marks text, and a text file keeps it.
    private string Cell(string key) =>
        row[headings.ColumnOf(key)].ReplaceLineEndings(" ") is ['\'', .. var rest] && headings.Has("exported")
            ? rest
            : row[headings.ColumnOf(key)].ReplaceLineEndings(" ");

    private void Set(string key, string text)
    {
        if (text.Length > 0)
        {
            keys[key] = Scalar(text);
        }
    }

    private ParsedNumber Parse(string text, Dimension dimension, Unit? unit) =>
        Header.ParseCell(
            sheet.HasTrueNumbers && ThreeDecimals().IsMatch(text) ? text + "0" : text,
            dimension,
            unit,
            sheet.HasDecimalCommas
        );

    /// <summary>Null if the cell is blank, or cannot be read, which is then reported.</summary>
    private double? Read(string key, Dimension dimension, Unit? usual = null, string? text = null)
    {
        var reading = IsBlank(text ??= Cell(key))
            ? default(ParsedNumber?)
            : Parse(text, dimension, headings.UnitOf(key, dimension) ?? usual);
        if (reading?.Error is { } error)
        {
            findings.Report(
                "unreadable",
                file,
                error.Contains("has no unit", StringComparison.Ordinal)
                    ? $"{key} has no unit; put it in the heading, or add --column \"{key}=HEADING (unit)\""
                    : $"{key}: {error}",
                Place
            );
        }

        return reading is { Error: null, Value: var value } ? value : null;
    }

    private void AddPosition()
    {
        var usual = headings.UnitOf("x", Dimension.Length)
            ?? (findings.Units is { } system ? Units.LengthIn(system) : null);
        if (usual is not null && headings.UnitOf("x", Dimension.Length) is null && Cell("x") is [.., >= '0' and <= '9'])
        {
            findings.Report(
                "units",
                file,
                $"positions have no unit, so they are taken in the project's, {usual.Symbol}"
            );
        }

        double? x = Read("x", Dimension.Length, usual),
            y = Read("y", Dimension.Length, usual),
            z = Read("z", Dimension.Length, usual),
            height = Read("height", Dimension.Length, usual);

        // An elevation may be from a floor, or from the sea.
        guessed |=
            z is not null && headings.Says("z", "elevation") && !headings.Says("z", "grade|ground")
                ? OpeningKeys.At
                : 0;
        if (
            Stamp is null
            && (
                Cell("count") is not ("" or "1")
                || DescriptionGuesser.HasWord(Id, "thru|through|to|and")
                || Id.AsSpan().ContainsAny(',', '&')
            )
        )
        {
            guessed |= OpeningKeys.At;
            findings.Report("several", file, "rows for several items give one; copy it for each of the others", Place);
        }

        keys["at"] =
            x is null || y is null
                ? Scalar(OpeningReader.Missing)
                : new YamlList(
                    default,
                    [.. new[] { x, y, z }.OfType<double>().Select(value => Exact(value, Dimension.Length))]
                );
        if (keys["at"] is YamlList { Items.Count: 2 } || (keys["at"] is YamlScalar && height is not null))
        {
            keys["height"] = height is { } metres ? Exact(metres, Dimension.Length) : Scalar(OpeningReader.Missing);
        }
    }

    private void AddSize(bool isInchPound, bool isIntake)
    {
        var key = Array.Find(["diameter", "size", "width"], name => !IsBlank(Cell(name)));
        var text = key is null
            ? ""
            : SizeWords()
                .Replace(
                    key == "width" ? $"{Cell("width")} x {Cell(headings.Has("tall") ? "tall" : "length")}" : Cell(key),
                    " "
                )
                .Trim();
        string[] sides =
            key is null ? []
            : TwoSides().Match(text) is { Success: true } match
                ? [match.Groups["first"].Value.Trim(), match.Groups["second"].Value.Trim()]
            : [text];

        // In 18 x 24 in, the unit is for both. With none anywhere, duct sizes are in inches or millimetres by custom.
        var stated = sides
            .Select(side => QuantityParser.Parse(side, Dimension.Size).Unit)
            .LastOrDefault(unit => unit is not null)
            ?? headings.UnitOf(key ?? "", Dimension.Size);
        guessed |=
            key is not null && (stated is null || (!isIntake && headings.Says(key, "duct"))) ? OpeningKeys.Size : 0;
        var values = Array.ConvertAll(sides, side =>
            Read(key!, Dimension.Size, stated ?? Units.Find(Dimension.Size, isInchPound ? "in" : "mm"), side)
        );
        if (values is [{ } diameter] && key != "width")
        {
            keys["diameter"] = Exact(diameter, Dimension.Length);
        }
        else if (values is [{ } width, { } height])
        {
            keys["size"] = new YamlList(default, [Exact(width, Dimension.Length), Exact(height, Dimension.Length)]);
        }
        else if (!isIntake || key is not null || Cell("diameter") == OpeningReader.Missing)
        {
            Set("diameter", OpeningReader.Missing);
        }
    }

    private void AddExhaust(string title)
    {
        // A number under "Class" may be the fan's construction class. Words that ask for more than the stated
        // class make it a guess.
        var (number, worded) = (Keywords.Find<SourceKind>($"class{Cell("source")}"), DescriptionGuesser.Source(Words));
        var stated = Keywords.Find<SourceKind>(Cell("source"))
            ?? (headings.Says("source", "air|exhaust|source") ? number : null)
            ?? Stated<SourceKind>();
        var isContradicted =
            Stamp is null && stated is { } kind && worded is { } other && DescriptionGuesser.IsStricter(other, kind);
        var source = Choose(
            OpeningKeys.Source,
            isContradicted ? null : stated,
            worded ?? number ?? DescriptionGuesser.Source(title)
        );
        Choose(
            OpeningKeys.Outlet,
            Keywords.Find<OutletKind>(Cell("outlet")) ?? Stated<OutletKind>(),
            DescriptionGuesser.Outlet(Words)
        );
        foreach (var (key, dimension, doubted) in Figures)
        {
            if (
                Read(key, dimension, dimension == Dimension.Fraction ? Units.None : null) is { } value
                && (value > 0 || Stamp is not null)
            )
            {
                keys[key] = Exact(value, dimension);
            }

            guessed |= keys.ContainsKey(key) || IsBlank(Cell(key)) ? 0 : doubted;
        }

        List<double> flows = [.. headings.FlowKeys.Select(key => Read(key, Dimension.VolumeFlow)).OfType<double>()];
        if (flows.Count > 0 && flows.Max() is var flow)
        {
            guessed |= flows.Min() < 0.97 * flow ? OpeningKeys.Flow : 0;
            keys["flow"] = Exact(flow, Dimension.VolumeFlow);
        }
        else if (Cell("flow").Length > 0 || (source != SourceKind.PlumbingVent && !keys.ContainsKey("heat_input")))
        {
            Set("flow", OpeningReader.Missing);
        }

        Set(
            "nox_ppm",
            !keys.ContainsKey("nox_ppm")
            && (
                Cell("nox_ppm") == OpeningReader.Missing
                || (source == SourceKind.Boiler && !keys.ContainsKey("dilution"))
            )
                ? OpeningReader.Missing
                : ""
        );
    }

    // A cell that is exactly one of Standoff's own words states it.
    private T? Stated<T>()
        where T : struct, Enum =>
        headings.Texts.Select(column => Keywords.Find<T>(row[column])).FirstOrDefault(word => word is not null);

    private T? Choose<T>(OpeningKeys key, T? stated, T? guess)
        where T : struct, Enum
    {
        var choice = stated ?? (Stamp is null ? guess : null);
        guessed |= stated is null && choice is not null ? key : 0;
        Set(key.Keyword(), choice?.Keyword() ?? OpeningReader.Missing);
        return choice;
    }

    // A value that the reader refuses is reported and left out. In Standoff's own table that would lose
    // something, so it is an error.
    private Opening Bind(bool isIntake)
    {
        while (true)
        {
            var binder = new Binder(file) { BareLength = Units.LengthIn(findings.Units ?? default) };
            var fields = Fields.Of(
                binder,
                new YamlMap(default, [.. keys.Select(entry => (Scalar(entry.Key), entry.Value))]),
                isIntake ? "intake" : "exhaust"
            )!;
            var opening = fields.Read<Opening>(isIntake ? OpeningReader.ReadIntake : OpeningReader.ReadExhaust);
            if (binder.Errors.Count == 0)
            {
                return opening;
            }

            if (Stamp is not null || keys.Keys.FirstOrDefault(fields.HasFailed) is not { } failed)
            {
                throw new InputException([
                    .. binder.Errors.Select(error => new InputError(file, row.Line, 1, $"{Id}: {error.Message}")),
                ]);
            }

            findings.Report("unreadable", file, binder.Errors[0].Message, Place);
            keys.Remove(failed);
        }
    }
}
