using System.Globalization;
using Standoff.Checks;
using Standoff.Cli;
using Standoff.Cli.Output;
using Standoff.Reports;
using static Standoff.Tests.Exposure.Studies;

namespace Standoff.Tests.Exposure;

/// <summary>The report of a study, and the <c>exposure</c> command.</summary>
public class ExposureOutputTests
{
    private static readonly string Clinic = Repository.File("examples/clinic.yaml");
    private static readonly string Wind = Repository.File("examples/synthetic-wind.csv.gz");

    [Fact]
    public void A_failed_check_stays_failed_however_kind_the_wind()
    {
        var windAway = SteadyWind(3, from: 90);

        var study = Study(LevelPair, windAway);
        var pdf = Report.Write(study.Assessment, ReportFormat.Pdf, new() { Exposure = study });

        Assert.Equal(0, study.Pairs[0].HoursBelowTarget);
        Assert.Equal(Verdict.Fail, study.Pairs[0].Check.Verdict);
        var text = Pdf.Text(pdf);
        Assert.Contains("1 fail", text);
        Assert.Contains("own extension", text);
        Assert.Contains("Where the wind blows from", text);
        Assert.Contains("How often the dilution", text);
        Assert.Contains("I: all sources together", text);
    }

    [Fact]
    public void The_command_writes_json_and_each_hour()
    {
        using var scratch = new Scratch();
        var hourlyFile = scratch.Path("h.csv");

        var run = Run.Of("exposure", Clinic, "--weather", Wind, "--hourly", hourlyFile, "--json");

        Assert.Equal(0, run.Code);
        Assert.Equal("fail", (string)run.Json["check_verdict"]);
        Assert.Equal(4, run.Json["not_assessed"].AsArray().Count);

        // A heading, and the 8760 hours of a year.
        var rows = File.ReadAllLines(hourlyFile).Select(line => line.Split(',')).ToList();
        Assert.Equal(8761, rows.Count);

        var worstPair = run.Json["pairs"][0];
        var column = Array.IndexOf(rows[0], $"\"dilution: {worstPair["exhaust"]} to {worstPair["intake"]}\"");
        var dilutions = rows.Skip(1).Select(row => double.Parse(row[column], CultureInfo.InvariantCulture));
        var target = (double)worstPair["target_dilution"];
        Assert.Equal((int)worstPair["hours_below_target"], dilutions.Count(dilution => dilution < target));
    }

    [Fact]
    public void An_interrupted_run_stops_and_writes_nothing()
    {
        using var scratch = new Scratch();
        var hourlyFile = scratch.Path("h.csv");
        var terminal = new Terminal(Stream.Null, TextWriter.Null, false) { Interrupt = new(canceled: true) };

        var exitCode = App.Run(["exposure", Clinic, "--weather", Wind, "--hourly", hourlyFile], terminal);

        Assert.Equal(130, exitCode);
        Assert.False(File.Exists(hourlyFile));
    }

    [Fact]
    public void A_watched_run_shows_progress()
    {
        using var scratch = new Scratch();
        using var errors = new StringWriter();
        var terminal = new Terminal(Stream.Null, errors, false) { ProgressDelay = TimeSpan.Zero };

        var exitCode = App.Run(["exposure", Clinic, "--weather", Wind, "--hourly", scratch.Path("h.csv")], terminal);

        Assert.Equal(0, exitCode);
        Assert.Contains("\rChecking pairs: ", errors.ToString());
    }
}
