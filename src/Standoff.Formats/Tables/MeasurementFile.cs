using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Formats.Tables;

/// <summary>Reads measured dilutions from a table whose headings carry the units.</summary>
internal sealed class MeasurementFile
{
    private const int MostMegabytes = 8;
    private const int MostErrors = 50;

    private static readonly (string Name, Bounds? Bounds, bool IsRequired)[] Columns =
    [
        ("flow", Bounds.Flow, true),
        ("diameter", Bounds.Size, true),
        ("stack height", Bounds.HeightDifference, true),
        ("wind", Bounds.Wind, true),
        ("string", Bounds.Distance, true),
        ("dilution", Bounds.Dilution, true),
        ("surface", null, false),
        ("outlet", null, false),
        ("building height", Bounds.BuildingSize, false),
        ("building width", Bounds.BuildingSize, false),
        ("building length", Bounds.BuildingSize, false),
        ("below roof", Bounds.Height, false),
        ("temperature", Bounds.ExhaustTemperature, false),
        ("roughness", Bounds.Roughness, false),
        ("wind factor", Bounds.Factor, false),
        ("lateral factor", Bounds.Factor, false),
        ("vertical factor", Bounds.Factor, false),
    ];

    private readonly string path;
    private readonly bool hasDecimalCommas;
    private readonly Dictionary<string, (int Index, Bounds? Bounds, Unit? Unit, bool IsRequired)> columns = [];
    private readonly List<InputError> errors = [];

    private MeasurementFile(string path, bool hasDecimalCommas) =>
        (this.path, this.hasDecimalCommas) = (path, hasDecimalCommas);

    private enum Surface
    {
        Roof,
        Sidewall,
    }

    public static List<Measurement> Load(string path)
    {
        List<Row> rows =
        [
            .. new DelimitedText(TextFile.Read(path, MostMegabytes), path)
                .Rows()
                .Where(row => !row[0].StartsWith("# ", StringComparison.Ordinal)),
        ];
        var start = rows.FindIndex(row =>
            Columns.Count(column => row.Cells.Any(cell => Header.After(cell, column.Name) is not null)) >= 2
        );
        if (start < 0 || start == rows.Count - 1)
        {
            throw new InputException(
                path,
                "there are no measurements; give a heading row of flow_m3_s, diameter_m, stack_height_m, wind_m_s, string_m and dilution, and rows beneath it"
            );
        }

        var file = new MeasurementFile(path, Header.HasDecimalCommas(rows.Skip(start)));
        file.ReadHeadings(rows[start]);
        file.ThrowIfAny();
        List<Measurement> measurements =
        [
            .. rows.Skip(start + 1)
                .TakeWhile(_ => file.errors.Count < MostErrors)
                .Select(row => file.Read(row, rows[start].Cells.Length)),
        ];
        file.ThrowIfAny();
        return measurements;
    }

    private void ReadHeadings(Row headings)
    {
        foreach (var (name, bounds, isRequired) in Columns)
        {
            var named = headings
                .Cells.Index()
                .Select(cell => (cell.Index, Suffix: Header.After(cell.Item, name)))
                .Where(cell => cell.Suffix is not null)
                .ToList();
            var hasUnit = bounds is { Dimension: not Dimension.Number };
            var usable = named.FindAll(cell =>
                hasUnit ? Header.UnitOf(cell.Suffix!, bounds!.Dimension) is not null : cell.Suffix == ""
            );
            var example =
                name.Replace(' ', '_')
                + (hasUnit ? "_" + Units.Coherent(bounds!.Dimension).Symbol.Replace("³", "3").Replace('/', '_') : "");
            if (usable.Count == 1)
            {
                columns[name] = (
                    usable[0].Index,
                    bounds,
                    hasUnit ? Header.UnitOf(usable[0].Suffix!, bounds!.Dimension) : null,
                    isRequired
                );
            }
            else if (usable.Count > 1)
            {
                Error(headings, usable[1].Index, $"there are two columns of {name}; keep one");
            }
            else if (named.Count > 0 && hasUnit && named[0].Suffix != "factor")
            {
                Error(
                    headings,
                    named[0].Index,
                    $"the heading '{headings[named[0].Index]}' has no unit that Standoff knows; write it as in {example}"
                );
            }
            else if (isRequired)
            {
                Error(headings, 0, $"there is no column of {name}; add one headed {example}");
            }
        }
    }

    private Measurement Read(Row row, int width)
    {
        if (row.Cells.Skip(width).Any(cell => cell.Length > 0))
        {
            Error(
                row,
                width,
                "the row has more cells than there are headings; put quotes round a number that holds a comma"
            );
        }

        Length? Distance(string name) => Number(row, name) is { } metres ? new(metres) : null;
        var input = new DilutionCase
        {
            Flow = new(Number(row, "flow") ?? 0),
            Diameter = Distance("diameter") ?? default,
            StackHeight = Distance("stack height") ?? default,
            Wind = new(Number(row, "wind") ?? 0),
            Distance = Distance("string") ?? default,
            Outlet = Choice<OutletKind>(row, "outlet"),
            Building = Distance("building height") is { } height
                ? new(height, Distance("building width"), Distance("building length"))
                : null,
            BelowRoof = Distance("below roof"),
            Temperature = Number(row, "temperature") is { } kelvin ? new(kelvin) : null,
            Roughness = Distance("roughness"),
            FlowFactors = (Number(row, "wind factor"), Number(row, "lateral factor"), Number(row, "vertical factor"))
                is ({ } wind, { } lateral, { } vertical)
                ? new(wind, lateral, vertical)
                : null,
        };
        return new(input, Choice<Surface>(row, "surface") == Surface.Sidewall, Number(row, "dilution") ?? 0);
    }

    private double? Number(Row row, string name)
    {
        if (!columns.TryGetValue(name, out var column) || (row[column.Index].Length == 0 && !column.IsRequired))
        {
            return null;
        }

        var reading = Header.Cell(row[column.Index], column.Bounds!.Dimension, column.Unit, hasDecimalCommas);
        if (
            (
                reading.Error is { } error ? $": {error}"
                : column.Bounds.Complaint(reading.Value) is { } complaint
                    ? " " + Phrase.In(reading.System ?? default, complaint)
                : null
            ) is
            { } fault
        )
        {
            Error(row, column.Index, name + fault);
        }

        return reading.Value;
    }

    private T Choice<T>(Row row, string name)
        where T : struct, Enum
    {
        if (!columns.TryGetValue(name, out var column))
        {
            return default;
        }

        var choice = Keywords.Find<T>(row[column.Index]);
        if (choice is null)
        {
            Error(
                row,
                column.Index,
                $"{name}: '{row[column.Index]}' is not known; {Keywords.Suggest(row[column.Index], Keywords.All<T>())}"
            );
        }

        return choice ?? default;
    }

    private void Error(Row row, int column, string message) => errors.Add(new(path, row.Line, column + 1, message));

    private void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }
    }
}
