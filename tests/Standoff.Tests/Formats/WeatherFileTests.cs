using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Standoff.Exposure;
using Standoff.Formats;
using Standoff.Formats.WeatherFiles;

namespace Standoff.Tests.Formats;

public class WeatherFileTests
{
    private const string EpwHeader =
        "LOCATION,Zürich,-,CH,x,1,47,8,1,400\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,a \"stray quote\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n";

    [Theory]
    [InlineData("722874-93134-2007.isd.gz")]
    [InlineData("723170TYA.CSV")]
    [InlineData("725300-2016.isd-lite.gz")]
    [InlineData("DEN_2016.SFC")]
    [InlineData("LCD_Atlanta_3876540.csv")]
    [InlineData("PVGIS_45N_8E_TMY.epw")]
    [InlineData("USA_CT_New.Haven-Tweed_TMY3.epw")]
    [InlineData("USA_WA_Clallam_NSRDB_2012_leap.epw")]
    public void Every_row_of_a_real_file_agrees_with_its_independent_count(string name)
    {
        var path = Repository.SharedData($"weather/{name}");
        var facts = JsonNode.Parse(File.ReadAllText(Repository.SharedData("facts.json")))["weather"][name];
        var (format, log) = WeatherFile.ReadRows(File.ReadAllBytes(path), name);
        List<Observation> rows = log.Rows,
            moving = rows.FindAll(row => row.Speed > 0 && row.Direction is >= 0 and <= 360);
        Assert.StartsWith(format, (string)facts["format"]);
        Assert.Equal(
            ((int)facts["records"], (int)facts["calm"], (int)facts["missing"], (int)facts["moving_with_direction"]),
            (rows.Count, rows.Count(row => row.Speed == 0), rows.Count(row => row.Speed is null), moving.Count)
        );
        Assert.Equal((double)facts["mean_speed_ms"], rows.Average(row => row.Speed).Value, 0.00005);
        Assert.Equal(
            WindRose.Names.Select(point => (int)facts["sector_counts"][point]),
            Enumerable
                .Range(0, 16)
                .Select(i =>
                    moving.Count(row =>
                        WindRose.SectorOf((row with { Speed = 1, IsErroneous = false }).At(default)) == i
                    )
                )
        );
        Assert.Equal(
            (int)(facts["distinct_hours"] ?? facts["records"]),
            (int)Run.Of("wind", path, "--json").Json["hours"]
        );
    }

    [Fact]
    public void Epw_sentinels_calms_north_and_implausible_speeds_are_told_apart()
    {
        var weather = Read(
            EpwHeader
                + Epw(2001, 1, 1, 1, 60, 0, 0)
                + Epw(2001, 1, 1, 2, 60, 0, 2)
                + Epw(2001, 1, 1, 3, 60, 999, 2)
                + Epw(2001, 1, 1, 4, 60, 90, 999)
                + Epw(2001, 1, 1, 24, 60, 90, 53),
            Encoding.Latin1
        );
        Assert.Equal(
            [WindKind.Calm, WindKind.Steady, WindKind.Variable, WindKind.Missing, WindKind.Implausible],
            weather.Hours.Select(hour => hour.Kind)
        );
        Assert.Equal(
            ("Zürich", new DateTime(2001, 1, 1), new DateTime(2001, 1, 1, 23, 0, 0), 19),
            (weather.Name, weather.Hours[0].Start, weather.Hours[^1].Start, weather.AbsentHours)
        );
        Assert.Equal(4 / 3.0, weather.MeanSpeed.MetresPerSecond, 1e-9);
    }

    [Fact]
    public void Several_records_in_an_hour_make_one()
    {
        var weather = Read(
            EpwHeader
                + string.Concat(
                    from hour in Enumerable.Range(1, 3)
                    from minute in Enumerable.Range(1, 4)
                    select Epw(2001, 1, 1, hour, 15 * minute, 90, minute)
                )
        );
        Assert.Equal((3, 4), (weather.Hours.Count, weather.MeanSpeed.MetresPerSecond));
    }

    [Theory]
    [InlineData(2001, 1996, 1987, 8760)]
    [InlineData(2012, 2012, 2012, 8760)]
    [InlineData(2012, 2012, 2012, 8784)]
    [InlineData(2001, 2001, 2001, 8784)]
    public void A_year_has_no_gap_whatever_its_february(int january, int february, int rest, int hours)
    {
        var times = Enumerable
            .Range(0, hours)
            .Select(hour => new DateTime(hours == 8784 ? 2024 : 2023, 1, 1).AddHours(hour));
        var weather = Read(
            EpwHeader
                + string.Concat(
                    times.Select(time =>
                        Epw(
                            time.Month switch
                            {
                                1 => january,
                                2 => february,
                                _ => rest,
                            },
                            time.Month,
                            time.Day,
                            time.Hour + 1,
                            0,
                            90,
                            3
                        )
                    )
                )
        );
        Assert.Equal((hours, 0), (weather.Hours.Count, weather.AbsentHours));
    }

    [Fact]
    public void Isd_keeps_the_routine_report_and_moves_it_to_local_time()
    {
        var weather = Read(
            Isd("0847", "FM-15", "2701N00311")
                + Isd("0855", "FM-16", "0901N00991")
                + Isd("0859", "SOD  ", "9999999999")
                + Isd("0947", "FM-15", "9999V00151")
                + Isd("1047", "FM-15", "2701N00313")
        );
        Assert.Equal(
            [(0, WindKind.Steady, 3.1), (1, WindKind.Variable, 1.5), (2, WindKind.Implausible, 3.1)],
            weather.Hours.Select(hour => (hour.Start.Hour, hour.Kind, hour.Speed.MetresPerSecond))
        );
    }

    [Theory]
    [InlineData(
        "STATION,DATE,REPORT_TYPE,HourlyWindDirection,HourlyWindSpeed\n722,2020-01-01T00:52:00,FM-15,280,10s\n722,2020-01-01T00:59:00,SOD  ,,\n",
        4.4704
    )]
    [InlineData(
        "STATION,DATE,REPORT_TYPE,HourlyWindDirection,HourlyWindSpeed\nUSW00013874,2020-01-01T00:52:00,FM-15,280,10\n",
        10
    )]
    [InlineData(
        "\"STATION\",\"DATE\",\"LONGITUDE\",\"REPORT_TYPE\",\"WND\"\n\"722\",\"2020-01-01T00:52:00\",\"0.1\",\"FM-15\",\"280,1,N,0067,1\"\n",
        6.7
    )]
    [InlineData("2020 01 01 00   -44   -83 10256   280    67     4 -9999 -9999\n", 6.7)]
    [InlineData("Site 4\n\nDate;Time;Wind speed [km/h];Wind direction\n01.01.2020;00:10;7,2;280\n;;;\n", 2)]
    [InlineData("TIME\tWIND_DIR\tWIND_SPEED_MPH\r\n1/1/2020 12:00 AM\t280°\t10\r\n", 4.4704)]
    [InlineData(
        "Date,Local time,wind direction std dev,wind direction,speed (fpm)\n2020-01-01,00:30,12,280,1500",
        7.62
    )]
    [InlineData(
        "time,wind_direction_100m,wind_speed_100m (km/h),wind_speed_10m (km/h),wind_direction_10m (°)\n2020-01-01T00:00,9,50,36,280",
        10
    )]
    [InlineData("time,speed,direction\n2020-01-01T00:00+01:00,10 kn,280", 5.1444)]
    public void Each_layout_and_unit_gives_the_same_hour_gzipped_or_not(string text, double speed)
    {
        foreach (
            var bytes in new[]
            {
                Encoding.UTF8.GetBytes(text),
                Gzip(Encoding.UTF8.GetBytes(text)),
                Encoding.Unicode.GetBytes("\uFEFF" + text),
            }
        )
        {
            var hour = WeatherFile.Parse(bytes, "w").Hours.Single();
            Assert.Equal(
                (new DateTime(2020, 1, 1), 280, speed),
                (hour.Start, Math.Round(hour.From.Degrees), Math.Round(hour.Speed.MetresPerSecond, 4))
            );
        }
    }

    [Theory]
    [InlineData("01/03/2020", "02/03/2020")]
    [InlineData("3/1/20", "3/2/20")]
    public void Days_and_months_are_told_apart_by_the_whole_file(string first, string second) =>
        Assert.Equal(
            new DateTime(2020, 3, 2),
            Read($"time,speed (m/s),direction\n{first} 23:00,1,VRB\n{second} 0:00,2,NNE\n").Hours[1].Start
        );

    [Theory]
    [InlineData("time,speed (m/s),direction\n2020-01-01 06:00:00+00:00,1,9", true)]
    [InlineData("Date (UTC),speed (m/s),direction\n2020-01-01 06:00,1,9", true)]
    [InlineData("timezone\nGMT\n\ntime,speed (m/s),direction\n2020-01-01 06:00,1,9", true)]
    [InlineData("time,speed (m/s),direction\n2020-01-01 06:00,1,9", false)]
    public void A_table_is_in_utc_if_it_or_the_user_says_so(string text, bool isMarked) =>
        Assert.Equal(
            (isMarked, 0),
            (
                Read(text).IsUtc,
                WeatherFile.Parse(Encoding.UTF8.GetBytes(text), "w", TimeSpan.FromHours(-6)).Hours[0].Start.Hour
            )
        );

    [Fact]
    public void A_surface_files_wind_height_is_kept_row_by_row()
    {
        const string Start = "-27.9 0.275 -9.000 -9.000 -999. 345. 55.7 0.0890 1.22 1.00";
        var weather = Read(
            $"39.8N 104.6W UA_ID: 1 SF_ID: 2\n16 1 1 1 1 {Start} 3.86 240.0 10.0 260.9 2.0\n16 1 1 1 2 {Start} 3.86 240.0 30.0 260.9 2.0\n16 1 1 1 3 {Start} 999.00 999.0 -9.0 260.9 2.0\n"
        );
        Assert.Equal([10, 30, null], weather.Hours.Select(hour => hour.Height?.Metres));
    }

    [Theory]
    [InlineData("time,speed (m/s),Wind Dir (10s deg)\n2020-01-01 00:00,3,27", "plainly the direction")]
    [InlineData("date,clock,speed (m/s),direction\n2020-01-01,1,3,27\n2020-01-01,2,3,27", "no time of day")]
    [InlineData("", "not a weather file")]
    [InlineData("time,speed,direction\n2020-01-01 00:00,3,90", "w:1:1: the speed has no unit")]
    [InlineData(
        "time,speed (m/s),direction\n2020-01-01 00:00,,\n2020-01-01 01:00,-9999,",
        "none of its 2 hours has a usable wind"
    )]
    [InlineData("time,speed (m/s),direction\n2020-02-30 00:00,3,90", "w:2:1: the date")]
    [InlineData("time,speed (m/s),direction\n2020-02-03 00:00,3..1,90", "w:2:1: the speed '3..1'")]
    [InlineData(EpwHeader + "2001,1,1,1,0,x,2", "w:5:1: the row ends before")]
    [InlineData(
        "STATION,DATE,HourlyWindSpeed\n1,2020-01-01T00:52:00,3\n2,2020-01-01T00:52:00,3",
        "w:3:1: a second station"
    )]
    public void A_bad_file_is_refused_with_its_place_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(text)).Message);

    [Fact]
    public void Gzip_that_is_cut_short_or_too_large_is_refused()
    {
        var whole = File.ReadAllBytes(Repository.File("examples/synthetic-wind.csv.gz"));
        Assert.All(Enumerable.Range(20000, 40), length =>
            Assert.Contains(
                "cut short",
                Assert.Throws<InputException>(() => WeatherFile.Parse(whole[..length], "w")).Message
            )
        );
        Assert.Contains(
            "limit of 1 MB",
            Assert.Throws<InputException>(() => Compression.Expanded(Gzip(new byte[2 << 20]), "w", 1)).Message
        );
        Assert.Equal("ab"u8.ToArray(), Compression.Expanded([.. Gzip([(byte)'a']), .. Gzip([(byte)'b'])], "w", 1));
    }

    [Fact]
    public void Schedules_are_never_set_against_an_unknown_clock()
    {
        using var scratch = new Scratch();
        string[] args =
        [
            "exposure",
            Repository.File("tests/Standoff.Tests/Formats/every-key.yaml"),
            "--weather",
            scratch.Write("w", "2020 01 01 00 -44 -83 10256 280 67 4 -9999 -9999\n"),
        ];
        Assert.Contains("--utc-offset", Run.Of(args).Errors);
        Assert.Equal(
            "2019-12-31T18:00:00",
            (string)Run.Of([.. args, "--utc-offset=-6", "--json"]).Json["weather"]["first"]
        );
    }

    private static Weather Read(string text, Encoding encoding = null) =>
        WeatherFile.Parse((encoding ?? Encoding.UTF8).GetBytes(text), "w");

    private static string Epw(int year, int month, int day, int hour, int minute, int direction, int speed) =>
        $"{year},{month},{day},{hour},{minute},?9,{string.Concat(Enumerable.Repeat("0,", 14))}{direction},{speed},0,0,0,0,9,9,0,0,0,0,0,0,0\n";

    private static string Isd(string time, string type, string wind) =>
        $"00007228749313420070101{time}7+34028-118296{type}+0056KCQT V030{wind}2200059N0112655N5+01505+00895102115\n";

    private static byte[] Gzip(byte[] bytes)
    {
        using var stream = new MemoryStream();
        using (var gzip = new GZipStream(stream, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return stream.ToArray();
    }
}
