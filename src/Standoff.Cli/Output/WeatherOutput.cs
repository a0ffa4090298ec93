using System.Text.Json;
using Standoff.Exposure;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Output;

/// <summary>Prints the summary of a weather record, with its hours by direction.</summary>
internal static class WeatherOutput
{
    private const double LongestBar = 40;

    public static void WriteText(Terminal terminal, Weather weather, UnitSystem units)
    {
        var first = weather.Hours[0].Start;
        var last = weather.Hours[^1].Start;
        terminal.Heading(
            Phrase.In(units, $"{weather.Name} ({weather.Format}), {first:yyyy-MM-dd} to {last:yyyy-MM-dd}")
        );
        terminal.Wrapped("", Phrase.In(units, weather.Summary));
        terminal.Line();
        WriteDirections(terminal, weather);
        terminal.Line();
        StepText.WriteNotes(terminal, weather.Notes, units);
    }

    public static void WriteJson(Utf8JsonWriter json, Weather weather)
    {
        json.WriteString("name", weather.Name);
        json.WriteString("format", weather.Format);
        json.WriteString("first", weather.Hours[0].Start);
        json.WriteString("last", weather.Hours[^1].Start);
        json.WriteNumber("hours", weather.Hours.Count);
        foreach (var kind in Enum.GetValues<WindKind>())
        {
            json.WriteNumber($"{kind.Keyword()}_hours", weather.CountOf(kind));
        }

        json.WriteNumber("absent_hours", weather.AbsentHours);
        json.WriteNumber("mean_speed_m_s", weather.MeanSpeed.MetresPerSecond);
        var fastest = weather.Hours.Where(hour => hour.IsUsable).Max(hour => hour.Speed.MetresPerSecond);
        json.WriteNumber("max_speed_m_s", fastest);

        var hoursBySector = WindRose.Count(weather);
        json.WriteObjects("sectors", Enumerable.Range(0, WindRose.Sectors), sector =>
        {
            json.WriteString("from", WindRose.Names[sector]);
            json.WriteNumber("hours", hoursBySector[sector]);
        });
        json.WriteNotes(weather.Notes);
    }

    private static void WriteDirections(Terminal terminal, Weather weather)
    {
        var hoursBySector = WindRose.Count(weather);
        var mostHours = Math.Max(1, hoursBySector.Max());
        var table = new Table("From", ">Hours", ">Share", "");
        foreach (var (name, hours) in WindRose.Names.Zip(hoursBySector))
        {
            var percent = 100.0 * hours / weather.UsableHours;
            var barLength = (int)Math.Round(LongestBar * hours / mostHours);
            table.Add(name, Numbers.Fixed(hours, 0), Numbers.Fixed(percent, 1) + "%", new string('█', barLength));
        }

        table.Write(terminal);
    }
}
