using System.Globalization;
using Standoff.Formats.Import;
using Standoff.Formats.Project;
using Standoff.Formats.Yaml;
using Standoff.Sites;

namespace Standoff.Formats.Schedules;

/// <summary>Writes a site's exhausts and intakes as a table that can be edited in a spreadsheet and imported again.</summary>
public static class ScheduleExport
{
    private static readonly string[] First =
    [
        "id",
        "role",
        "source",
        "outlet",
        "kind",
        "x",
        "y",
        "z",
        "height",
        "flow",
        "min_flow",
        "diameter",
        "size",
        "facing",
        "temperature",
    ];

    /// <summary>Writes XLSX, CSV or TSV, as the name ends, whole or not at all.</summary>
    /// <exception cref="InputException">The name has another ending, or the file cannot be written.</exception>
    public static void Save(Site site, string path)
    {
        ArgumentNullException.ThrowIfNull(site);
        var ending = Path.GetExtension(path).ToLowerInvariant();
        if (ending is not (".xlsx" or ".csv" or ".tsv"))
        {
            throw new InputException(
                path,
                "this is not a kind of table that Standoff writes; name a file that ends in .xlsx, .csv or .tsv"
            );
        }

        SafeFile.Write(path, Bytes(site, ending));
    }

    internal static byte[] Bytes(Site site, string ending)
    {
        var rows = site.Openings.Select(opening => Cells(opening, new SiteValues(site.Units).Of(opening))).ToList();
        List<string> keys = [.. First.Union(rows.SelectMany(row => row.Keys)).Except(["exported"]), "exported"];

        // In a workbook, a column whose amounts share a unit has it in its heading, and holds numbers.
        var units = keys.ToDictionary(
            key => key,
            key =>
                ending == ".xlsx"
                && rows.Select(row => row.GetValueOrDefault(key))
                    .OfType<NumberValue>()
                    .Select(amount => amount.Unit)
                    .Distinct()
                    .ToList()
                    is [var unit]
                    ? unit
                    : null
        );
        object[] header =
        [
            .. keys.Select(key =>
                (key == "id" ? "Tag" : char.ToUpperInvariant(key[0]) + key[1..].Replace('_', ' '))
                + (units[key]?.Symbol is { Length: > 0 } symbol ? $" ({symbol})" : "")
            ),
        ];
        return Sheets.Write(
            [
                header,
                .. rows.Select(row =>
                    keys.Select(key => Cell(key, row.GetValueOrDefault(key), units[key] is not null)).ToArray()
                ),
            ],
            ending
        );
    }

    private static Dictionary<string, Value> Cells(Opening opening, MapValue values)
    {
        var cells = values
            .Entries.Where(entry => entry.Value is not null && entry.Key != "at")
            .ToDictionary(entry => entry.Key, entry => entry.Value!);
        foreach (
            var (key, value) in ((string[])["x", "y", "z"]).Zip(
                values["at"] is ListValue at ? at.Items : [values["at"]!, values["at"]!]
            )
        )
        {
            cells[key] = value;
        }

        (cells["role"], cells["exported"]) = (
            opening is Exhaust ? "exhaust" : "intake",
            Stamps.Write(Stamps.Of(values))
        );
        return cells;
    }

    private static object Cell(string key, Value? value, bool asNumber) =>
        value switch
        {
            null => "",
            TextValue word => word.Text,
            NumberValue amount when asNumber => double.Parse(
                amount.Written().Split(' ')[0],
                CultureInfo.InvariantCulture
            ),
            NumberValue { Dimension: Quantities.Dimension.Length } amount =>
                $"{amount.Written().Split(' ')[0]} {amount.Unit.Symbol}",
            ListValue sides when key == "size" => string.Join(" x ", sides.Items.Select(side => side.Written())),
            _ => value.Written(),
        };
}
