using static Standoff.Tests.Exposure.Studies;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Exposure;

public class FanScheduleTests
{
    [Theory]
    [InlineData("[{days: tue, from: '10:00', to: '10:30'}]", "[]", 1)]
    [InlineData("[{from: 5 pm, to: '23:00'}]", "[]", 42)]
    [InlineData("[{days: [fri, sat], from: 22, to: 2}]", "[{days: weekends}]", 6)]
    [InlineData("[{days: mon-fri}]", "[{days: sat-sun}]", 0)]
    [InlineData("[{from: 6, to: 18}, {from: 18, to: 6, flow: 100 L/s}]", "[]", 84)]
    public void Only_the_hours_in_which_both_fans_run_count(
        string exhaustSchedule,
        string intakeSchedule,
        int hoursBelow
    )
    {
        const double Target = 50;
        var project = $$"""
            {{SiHeader}}
            terrain: open
            exhausts:
              - {id: E, {{Fan}}, at: [0, 0, 10], schedule: {{exhaustSchedule}}}
            intakes:
              - {id: I, at: [8.15, 0, 10], schedule: {{intakeSchedule}}}
            """;

        var study = Study(project, SteadyWind(3, from: 270));

        var pair = study.Pairs[0];
        Assert.Equal(hoursBelow, pair.HoursBelowTarget);
        Assert.Equal(hoursBelow, study.Intakes[0].HoursBelowTarget);
        Assert.Equal(hoursBelow, study.Hourly(pair).Count(dilution => dilution < Target));
    }

    [Fact]
    public void A_setback_in_a_schedule_counts_in_the_check_as_a_least_flow()
    {
        static string Project(string turndown) =>
            $$"""
                {{SiHeader}}
                exhausts:
                  - {id: E, source: class4, outlet: vertical, flow: 2000 L/s, diameter: 400 mm, at: [0, 0, 11],
                     {{turndown}}}
                intakes:
                  - {id: I, at: [8.15, 0, 10]}
                """;

        var withLeastFlow = CheckPair(Project("min_flow: 300 L/s"));
        var withSetback = CheckPair(Project("schedule: [{to: 6, flow: 300 L/s}, {from: 6}]"));

        Assert.Equal(withLeastFlow.Needs(), withSetback.Needs());
    }

    [Theory]
    [InlineData("[{days: someday}]", "not a day")]
    [InlineData("[{from: '25:00'}]", "not a time")]
    [InlineData("[{from: 8, to: 8}]", "no length")]
    [InlineData("[{flow: 600 L/s}]", "above flow")]
    public void A_bad_schedule_is_refused(string schedule, string cause)
    {
        var project = $$"""
            {{SiHeader}}
            exhausts:
              - {id: E, {{Fan}}, at: [0, 0, 10], schedule: {{schedule}}}
            intakes:
              - {id: I, at: [8.15, 0, 10]}
            """;

        var errors = Errors(project);

        Assert.Contains(cause, errors.Single().Message);
    }
}
