using System.Text.Json;
using Standoff.Exposure;
using Standoff.Methods;

namespace Standoff.Cli.Output;

/// <summary>The JSON of <c>standoff exposure</c>.</summary>
internal static class ExposureJson
{
    public static void Write(Utf8JsonWriter json, ExposureStudy study)
    {
        json.WriteString("check_verdict", study.Assessment.Verdict.Keyword());
        json.WriteStartObject("weather");
        WeatherOutput.WriteJson(json, study.Weather);
        json.WriteEndObject();
        json.WriteNotes(study.Notes);
        json.WriteObjects("pairs", study.Pairs, pair => WritePair(json, pair));
        json.WriteObjects("intakes", study.Intakes, intake => WriteIntake(json, intake));
        json.WriteObjects("not_assessed", study.NotAssessed, pair =>
        {
            json.WriteString("exhaust", pair.Exhaust);
            json.WriteString("intake", pair.Intake);
        });
    }

    private static void WritePair(Utf8JsonWriter json, PairExposure pair)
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
    }

    private static void WriteIntake(Utf8JsonWriter json, IntakeExposure intake)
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
    }
}
