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
        // A heading never starts with a tag, which a spreadsheet might take for a formula.
        List<(string Heading, IReadOnlyList<double?> Hours)> columns =
        [
            .. study.Intakes.Take(MostColumns).Select(intake => ($"load: {intake.Intake}", study.Hourly(intake))),
            .. study
                .Pairs.Take(MostColumns)
                .Select(pair => ($"dilution: {pair.Exhaust} to {pair.Intake}", study.Hourly(pair))),
        ];
        using var stream = new MemoryStream();
        using (var text = new StreamWriter(stream, Encoding.UTF8) { NewLine = "\r\n" })
        {
            text.WriteLine(
                $"time{(study.Weather.IsUtc ? " (UTC)" : "")},speed (m/s),direction,wind"
                    + string.Concat(
                        columns.Select(column => $",\"{Printable.Line(column.Heading).Replace("\"", "\"\"")}\"")
                    )
            );
            foreach (var (i, hour) in study.Weather.Hours.Index())
            {
                text.Write(
                    FormattableString.Invariant(
                        $"{hour.Start:yyyy-MM-dd HH:mm},{Cell(hour.IsUsable ? hour.Speed.MetresPerSecond : null)},{Cell(hour.Kind == WindKind.Steady ? hour.From.Degrees : null)},{hour.Kind.Keyword()}"
                    )
                );
                text.WriteLine(string.Concat(columns.Select(column => "," + Cell(column.Hours[i]))));
            }
        }

        return stream.ToArray();
    }

    private static string? Cell(double? value) => value?.ToString("G6", CultureInfo.InvariantCulture);
}
