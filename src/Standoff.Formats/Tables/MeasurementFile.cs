using Standoff.Methods;
using Standoff.Methods.Dilutions;
using Standoff.Quantities;

namespace Standoff.Formats.Tables;

/// <summary>Reads measured dilutions from a table whose headings carry the units.</summary>
internal sealed class MeasurementFile
{
    private const int MostMegabytes = 8;
    private const int MostErrors = 50;

    /// <summary>The first row that names this many of the fields is the header.</summary>
    private const int FewestHeadings = 2;

    private static readonly Field[] Fields =
    [
        new("flow", Bounds.Flow, IsRequired: true),
        new("diameter", Bounds.Size, IsRequired: true),
        new("stack height", Bounds.HeightDifference, IsRequired: true),
        new("wind", Bounds.Wind, IsRequired: true),
        new("string", Bounds.Distance, IsRequired: true),
        new("dilution", Bounds.Dilution, IsRequired: true),
        new("surface"),
        new("outlet"),
        new("building height", Bounds.BuildingSize),
        new("building width", Bounds.BuildingSize),
        new("building length", Bounds.BuildingSize),
        new("stack from edge", Bounds.Distance),
        new("below roof", Bounds.Height),
        new("temperature", Bounds.ExhaustTemperature),
        new("roughness", Bounds.Roughness),
        new("wind factor", Bounds.Factor),
        new("lateral factor", Bounds.Factor),
        new("vertical factor", Bounds.Factor),
    ];

    private readonly string path;
    private readonly Row header;
    private readonly bool hasDecimalCommas;
    private readonly Dictionary<string, Column> columns = [];
    private readonly List<InputError> errors = [];

    private MeasurementFile(string path, Row header, bool hasDecimalCommas)
    {
        this.path = path;
        this.header = header;
        this.hasDecimalCommas = hasDecimalCommas;
    }

    private enum Surface
    {
        Roof,
        Sidewall,
    }

    public static List<Measurement> Load(string path)
    {
        var table = new DelimitedText(TextFile.Read(path, MostMegabytes), path);
        var rows = table.Rows().Where(row => !IsComment(row)).ToList();
        var headerIndex = rows.FindIndex(IsHeader);
        if (headerIndex < 0 || headerIndex == rows.Count - 1)
        {
            throw new InputException(
                path,
                "there are no measurements; give a heading row of flow_m3_s, diameter_m, stack_height_m, wind_m_s, "
                    + "string_m and dilution, and rows beneath it"
            );
        }

        var hasDecimalCommas = Header.HasDecimalCommas(rows.Skip(headerIndex));
        var file = new MeasurementFile(path, rows[headerIndex], hasDecimalCommas);
        file.FindColumns();
        return file.ReadRows(rows.Skip(headerIndex + 1));
    }

    private static bool IsComment(Row row) => row[0].StartsWith("# ", StringComparison.Ordinal);

    private static bool IsHeader(Row row) => Fields.Count(field => HeadingsOf(field, row).Count > 0) >= FewestHeadings;

    /// <summary>The cells of a row that start with a field's name.</summary>
    private static List<Heading> HeadingsOf(Field field, Row row)
    {
        var headings = new List<Heading>();
        foreach (var (index, cell) in row.Cells.Index())
        {
            if (Header.WordsAfter(cell, field.Name) is { } suffix)
            {
                headings.Add(new(index, suffix));
            }
        }

        return headings;
    }

    private void FindColumns()
    {
        foreach (var field in Fields)
        {
            FindColumn(field);
        }

        ThrowIfAnyError();
    }

    private void FindColumn(Field field)
    {
        var named = HeadingsOf(field, header);
        var usable = named.FindAll(heading => field.Accepts(heading.Suffix));
        if (usable.Count == 1)
        {
            columns[field.Name] = new(field, usable[0].Index, field.UnitIn(usable[0].Suffix));
            return;
        }

        if (usable.Count > 1)
        {
            AddError(header, usable[1].Index, $"there are two columns of {field.Name}; keep one");
            return;
        }

        // "wind factor" is a field of its own, and not the wind in an unknown unit.
        var example = field.ExampleHeading();
        if (named.Count > 0 && field.HasUnit && named[0].Suffix != "factor")
        {
            var index = named[0].Index;
            var message = $"the heading '{header[index]}' has no unit that Standoff knows; write it as in {example}";
            AddError(header, index, message);
        }
        else if (field.IsRequired)
        {
            AddError(header, 0, $"there is no column of {field.Name}; add one headed {example}");
        }
    }

    private List<Measurement> ReadRows(IEnumerable<Row> rows)
    {
        var measurements = new List<Measurement>();
        foreach (var row in rows)
        {
            if (errors.Count >= MostErrors)
            {
                break;
            }

            measurements.Add(ReadRow(row));
        }

        ThrowIfAnyError();
        return measurements;
    }

    private Measurement ReadRow(Row row)
    {
        var width = header.Cells.Length;
        if (row.Cells.Skip(width).Any(cell => cell.Length > 0))
        {
            AddError(
                row,
                width,
                "the row has more cells than there are headings; put quotes round a number that holds a comma"
            );
        }

        var input = new DilutionCase
        {
            Flow = new(ReadNumber(row, "flow") ?? 0),
            Diameter = ReadLength(row, "diameter") ?? default,
            StackHeight = ReadLength(row, "stack height") ?? default,
            Wind = new(ReadNumber(row, "wind") ?? 0),
            Distance = ReadLength(row, "string") ?? default,
            Outlet = ReadChoice<OutletKind>(row, "outlet"),
            Building = ReadBuilding(row),
            BelowRoof = ReadLength(row, "below roof"),
            Temperature = ReadNumber(row, "temperature") is { } kelvin ? new(kelvin) : null,
            Roughness = ReadLength(row, "roughness"),
            FlowFactors = ReadFlowFactors(row),
        };
        var isSidewall = ReadChoice<Surface>(row, "surface") == Surface.Sidewall;
        var dilution = ReadNumber(row, "dilution") ?? 0;
        return new(input, isSidewall, dilution) { StackFromEdge = ReadLength(row, "stack from edge") };
    }

    private BuildingSize? ReadBuilding(Row row)
    {
        if (ReadLength(row, "building height") is not { } height)
        {
            return null;
        }

        return new(height, ReadLength(row, "building width"), ReadLength(row, "building length"));
    }

    private FlowFactors? ReadFlowFactors(Row row)
    {
        var wind = ReadNumber(row, "wind factor");
        var lateral = ReadNumber(row, "lateral factor");
        var vertical = ReadNumber(row, "vertical factor");
        if (wind is null || lateral is null || vertical is null)
        {
            return null;
        }

        return new(wind.Value, lateral.Value, vertical.Value);
    }

    private Length? ReadLength(Row row, string name) => ReadNumber(row, name) is { } metres ? new(metres) : null;

    /// <returns>The value in SI units; null if there is no such column, or its cell may be empty and is.</returns>
    private double? ReadNumber(Row row, string name)
    {
        if (!columns.TryGetValue(name, out var column))
        {
            return null;
        }

        var cell = row[column.Index];
        if (cell.Length == 0 && !column.Field.IsRequired)
        {
            return null;
        }

        var reading = Header.ParseCell(cell, column.Field.Dimension, column.Unit, hasDecimalCommas);
        if (reading.Error is { } error)
        {
            AddError(row, column.Index, $"{name}: {error}");
        }
        else if (column.Field.Bounds?.Complaint(reading.Value) is { } complaint)
        {
            AddError(row, column.Index, $"{name} {Phrase.In(reading.System ?? default, complaint)}");
        }

        return reading.Value;
    }

    private T ReadChoice<T>(Row row, string name)
        where T : struct, Enum
    {
        if (!columns.TryGetValue(name, out var column))
        {
            return default;
        }

        var cell = row[column.Index];
        if (Keywords.Find<T>(cell) is { } choice)
        {
            return choice;
        }

        var suggestion = Keywords.Suggest(cell, Keywords.All<T>());
        AddError(row, column.Index, $"{name}: '{cell}' is not known; {suggestion}");
        return default;
    }

    private void AddError(Row row, int column, string message) => errors.Add(new(path, row.Line, column + 1, message));

    private void ThrowIfAnyError()
    {
        if (errors.Count > 0)
        {
            throw new InputException(errors);
        }
    }

    /// <summary>A value that the table may have a column for. One that is a keyword has no bounds.</summary>
    private sealed record Field(string Name, Bounds? Bounds = null, bool IsRequired = false)
    {
        public Dimension Dimension => Bounds?.Dimension ?? Dimension.Number;

        public bool HasUnit => Dimension != Dimension.Number;

        /// <summary>Whether these words may follow the name in a heading.</summary>
        public bool Accepts(string suffix) => HasUnit ? UnitIn(suffix) is not null : suffix.Length == 0;

        public Unit? UnitIn(string suffix) => HasUnit ? Header.UnitOf(suffix, Dimension) : null;

        /// <summary>As in <c>flow_m3_s</c>.</summary>
        public string ExampleHeading()
        {
            var name = Name.Replace(' ', '_');
            if (!HasUnit)
            {
                return name;
            }

            var unit = Units.Coherent(Dimension).Symbol.Replace("³", "3").Replace('/', '_');
            return $"{name}_{unit}";
        }
    }

    /// <summary>A cell that starts with a field's name, and the words that follow the name.</summary>
    private readonly record struct Heading(int Index, string Suffix);

    private sealed record Column(Field Field, int Index, Unit? Unit);
}
