using System.Text.Json;
using Standoff.Exposure;
using Standoff.Methods;
using Standoff.Quantities;
using Standoff.Reports.Package;

namespace Standoff.Cli.Output;

internal static class ExposureOutput
{
    private const int MostRows = 25;

    public static void WriteText(Terminal terminal, ExposureStudy study, UnitSystem units, bool listsAll)
    {
        terminal.Wrapped(
            "",
            Phrase.In(units, $"{study.Weather.Name} ({study.Weather.Format}), {study.Weather.Summary}")
        );
        terminal.Line();
        var below = study.Pairs.Count(pair => pair.HoursBelowTarget > 0);
        var pairs = new Table(
            "Check",
            "Source",
            "Intake",
            ">Hours below",
            ">Target",
            ">Lowest",
            ">1% of hours",
            "Winds responsible"
        );
        study
            .Pairs.Take(listsAll ? int.MaxValue : Math.Clamp(below, 5, MostRows))
            .ToList()
            .ForEach(pair =>
                pairs.Add(pair.Check.Verdict, [pair.Exhaust, pair.Intake, .. ExposurePages.Figures(pair, units)])
            );
        pairs.Write(terminal);
        terminal.Line();
        var intakes = new Table("Intake", ">Hours over", ">Worst load", "Sources");
        study
            .Intakes.Take(listsAll ? int.MaxValue : MostRows)
            .ToList()
            .ForEach(intake => intakes.Add([intake.Intake, .. ExposurePages.Figures(intake)]));
        intakes.Write(terminal);
        terminal.Line(
            $"A load is a source's target over its dilution. An intake is over when its loads add up to more than 1.{(listsAll ? "" : " --all lists every row.")}"
        );
        terminal.Line();
        StepText.WriteNotes(terminal, [.. study.Notes, .. study.Weather.Notes], units);
        terminal.Line();
        terminal.Heading(
            Phrase.In(
                units,
                $"{below:N0} of {study.Pairs.Count:N0} pairs fall below target in some hour. The check stands at {Terminal.Word(study.Assessment.Verdict)}: {study.Assessment.Summary}"
            )
        );
    }

    public static void WriteJson(Utf8JsonWriter json, ExposureStudy study)
    {
        json.WriteString("check_verdict", study.Assessment.Verdict.Keyword());
        json.WriteStartObject("weather");
        WriteWeather(json, study.Weather);
        json.WriteEndObject();
        json.WriteNotes(study.Notes);
        json.WriteObjects("pairs", study.Pairs, pair =>
        {
            json.WriteString("exhaust", pair.Exhaust);
            json.WriteString("intake", pair.Intake);
            json.WriteString("check_verdict", pair.Check.Verdict.Keyword());
            json.WriteNumber("target_dilution", pair.Target);
            json.WriteNumber("running_hours", pair.RunningHours);
            json.WriteNumber("hours_below_target", pair.HoursBelowTarget);
            json.WriteNumber("min_dilution", pair.LowestDilution);
            json.WriteNumber("p1_dilution", pair.FirstPercentileDilution);
            json.WriteObjects("winds", pair.Winds, wind =>
            {
                json.WriteString("from", wind.From);
                json.WriteNumber("hours", wind.Hours);
                json.WriteNumber("min_speed_m_s", wind.Slowest.MetresPerSecond);
                json.WriteNumber("max_speed_m_s", wind.Fastest.MetresPerSecond);
            });
        });
        json.WriteObjects("intakes", study.Intakes, intake =>
        {
            json.WriteString("intake", intake.Intake);
            json.WriteNumber("running_hours", intake.RunningHours);
            json.WriteNumber("hours_below_target", intake.HoursBelowTarget);
            json.WriteNumber("max_load", intake.GreatestLoad);
            json.WriteNumber("min_dilution", intake.LowestDilution);
            json.WriteObjects("sources", intake.Shares, source =>
            {
                json.WriteString("exhaust", source.Exhaust);
                json.WriteNumber("share", source.Share);
            });
        });
        json.WriteObjects("not_assessed", study.NotAssessed, pair =>
        {
            json.WriteString("exhaust", pair.Exhaust);
            json.WriteString("intake", pair.Intake);
        });
    }

    public static void WriteWeather(Utf8JsonWriter json, Weather weather)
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
        json.WriteNumber(
            "max_speed_m_s",
            weather.Hours.Where(hour => hour.IsUsable).Max(hour => hour.Speed.MetresPerSecond)
        );
        json.WriteObjects("sectors", WindRose.Names.Zip(WindRose.Count(weather)), sector =>
        {
            json.WriteString("from", sector.First);
            json.WriteNumber("hours", sector.Second);
        });
        json.WriteNotes(weather.Notes);
    }
}
