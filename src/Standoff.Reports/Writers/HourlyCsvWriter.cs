using System.Globalization;
using System.Text;
using Standoff.Exposure;
using Standoff.Methods;
using Standoff.Reports.Drawings;

namespace Standoff.Reports.Writers;

/// <summary>A row for each hour: the wind, the worst intakes' summed loads, and the worst pairs' dilutions.</summary>
internal static class HourlyCsvWriter
{
    public const int MostColumns = 200;

    public static byte[] Write(ExposureStudy study)
    {
        var columns = ResultColumns(study);
        using var stream = new MemoryStream();
        using (var text = new StreamWriter(stream, Encoding.UTF8) { NewLine = "\r\n" })
        {
            var timeHeading = study.Weather.IsUtc ? "time (UTC)" : "time";
            text.Write($"{timeHeading},speed (m/s),direction,wind");
            text.WriteLine(string.Concat(columns.Select(column => "," + Quoted(column.Heading))));
            foreach (var (i, hour) in study.Weather.Hours.Index())
            {
                text.Write(WindCells(hour));
                text.WriteLine(string.Concat(columns.Select(column => "," + Number(column.Hours[i]))));
            }
        }

        return stream.ToArray();
    }

    // A heading never starts with a tag, which a spreadsheet might take for a formula.
    private static List<ResultColumn> ResultColumns(ExposureStudy study)
    {
        var columns = new List<ResultColumn>();
        foreach (var intake in study.Intakes.Take(MostColumns))
        {
            columns.Add(new($"load: {intake.Intake}", study.Hourly(intake)));
        }

        foreach (var pair in study.Pairs.Take(MostColumns))
        {
            columns.Add(new($"dilution: {pair.Exhaust} to {pair.Intake}", study.Hourly(pair)));
        }

        return columns;
    }

    private static string WindCells(WindHour hour)
    {
        var time = hour.Start.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
        var speed = hour.IsUsable ? Number(hour.Speed.MetresPerSecond) : "";
        var direction = hour.Kind == WindKind.Steady ? Number(hour.From.Degrees) : "";
        return $"{time},{speed},{direction},{hour.Kind.Keyword()}";
    }

    private static string Quoted(string text)
    {
        var escaped = Printable.Line(text).Replace("\"", "\"\"");
        return $"\"{escaped}\"";
    }

    private static string? Number(double? value) => value?.ToString("G6", CultureInfo.InvariantCulture);

    private sealed record ResultColumn(string Heading, IReadOnlyList<double?> Hours);
}
