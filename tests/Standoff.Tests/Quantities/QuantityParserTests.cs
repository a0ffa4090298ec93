using System.Globalization;
using Standoff.Quantities;

namespace Standoff.Tests.Quantities;

public class QuantityParserTests
{
    // Independently calculated from the definitions of the foot and the Btu.
    [Theory]
    [InlineData("1,250 cfm", Dimension.VolumeFlow, 0.589934304)]
    [InlineData("1250CFM", Dimension.VolumeFlow, 0.589934304)]
    [InlineData("600 L/s", Dimension.VolumeFlow, 0.6)]
    [InlineData("2000 m³/h", Dimension.VolumeFlow, 0.555555556)]
    [InlineData("2,000 m3/h", Dimension.VolumeFlow, 0.555555556)]
    [InlineData("2\u00A0000 m^3/h", Dimension.VolumeFlow, 0.555555556)]
    [InlineData("1.250,5 m3/h", Dimension.VolumeFlow, 0.347361111)]
    [InlineData("0,236 m3/s", Dimension.VolumeFlow, 0.236)]
    [InlineData("1.322 m3/s", Dimension.VolumeFlow, 1.322)]
    [InlineData("3000 fpm", Dimension.Speed, 15.24)]
    [InlineData("10'-6\"", Dimension.Length, 3.2004)]
    [InlineData("10′ 6″", Dimension.Length, 3.2004)]
    [InlineData("10 ft 6 in", Dimension.Length, 3.2004)]
    [InlineData("-10'-6 1/2\"", Dimension.Length, -3.2131)]
    [InlineData("3 1/2 in", Dimension.Length, 0.0889)]
    [InlineData("3-1/2\"", Dimension.Length, 0.0889)]
    [InlineData("3½ in.", Dimension.Length, 0.0889)]
    [InlineData("12\"Ø", Dimension.Length, 0.3048)]
    [InlineData("1,5 m", Dimension.Length, 1.5)]
    [InlineData("−0.6m", Dimension.Length, -0.6)]
    [InlineData(".5 m", Dimension.Length, 0.5)]
    [InlineData("1.5e3 mm", Dimension.Length, 1.5)]
    [InlineData("300 F", Dimension.Temperature, 422.038888889)]
    [InlineData("-40 °C", Dimension.Temperature, 233.15)]
    [InlineData("4.5 MMBtu/h", Dimension.Power, 1318819.815775)]
    [InlineData("1,200,000 Btu/h", Dimension.Power, 351685.284207)]
    [InlineData("80%", Dimension.Fraction, 0.8)]
    public void Reads_what_engineers_type(string text, Dimension dimension, double expected)
    {
        var value = QuantityParser.Parse(text, dimension).OrThrow();

        Assert.Equal(expected, value, Math.Abs(expected) * 1e-8);
    }

    [Theory]
    [InlineData("1,250 m", Dimension.Length, "1.25 or 1250")]
    [InlineData("1,250 m3/s", Dimension.VolumeFlow, "1.25 or 1250")]
    [InlineData("2.000 m³/h", Dimension.VolumeFlow, "2 or 2000")]
    [InlineData("12,50 cfm", Dimension.VolumeFlow, "12.5 or 1250")]
    [InlineData("4 MBtu/h", Dimension.Power, "thousands (MBH) or millions")]
    [InlineData("300", Dimension.VolumeFlow, "has no unit")]
    [InlineData("300 ft", Dimension.VolumeFlow, "is a length, not a flow")]
    [InlineData("300 scfm", Dimension.VolumeFlow, "actual flow")]
    [InlineData("31/2 in", Dimension.Length, "not a proper fraction")]
    [InlineData("1/0 in", Dimension.Length, "not a proper fraction")]
    [InlineData("NaN m", Dimension.Length, "is not a length")]
    [InlineData("1e999 m", Dimension.Length, "is not a length")]
    [InlineData("3 4 m", Dimension.Length, "is not a length")]
    [InlineData("3-4 m", Dimension.Length, "is not a length")]
    [InlineData("--3 m", Dimension.Length, "is not a length")]
    [InlineData("10'-14\"", Dimension.Length, "write it as")]
    [InlineData("", Dimension.Length, "is not a length")]
    public void Refuses_with_the_cause(string text, Dimension dimension, string cause)
    {
        var reading = QuantityParser.Parse(text, dimension);

        Assert.Contains(cause, reading.Error);
    }

    [Fact]
    public void Conversions_agree_with_UnitsNet()
    {
        var cfm = UnitsNet.VolumeFlow.FromCubicFeetPerMinute(1).CubicMetersPerSecond;
        var litrePerMinute = UnitsNet.VolumeFlow.FromLitersPerMinute(1).CubicMetersPerSecond;
        var mph = UnitsNet.Speed.FromMilesPerHour(1).MetersPerSecond;
        var knot = UnitsNet.Speed.FromKnots(1).MetersPerSecond;
        var squareInch = UnitsNet.Area.FromSquareInches(1).SquareMeters;
        var mbh = (double)UnitsNet.Power.FromKilobritishThermalUnitsPerHour(1).Watts;
        var rankine500 = UnitsNet.Temperature.FromDegreesRankine(500).Kelvins;

        Assert.Equal(cfm, VolumeFlow.Parse("1 cfm").CubicMetresPerSecond, 1e-9);
        Assert.Equal(litrePerMinute, VolumeFlow.Parse("1 L/min").CubicMetresPerSecond, 1e-9);
        Assert.Equal(mph, Speed.Parse("1 mph").MetresPerSecond, 1e-9);
        Assert.Equal(knot, Speed.Parse("1 kt").MetresPerSecond, 1e-6);
        Assert.Equal(squareInch, Area.Parse("1 in2").SquareMetres, 1e-12);
        Assert.Equal(mbh, Power.Parse("1 MBH").Watts, 1e-3);
        Assert.Equal(rankine500, Temperature.Parse("500 R").Kelvin, 1e-9);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("fr-FR")]
    [InlineData("tr-TR")]
    public void The_locale_changes_nothing(string name)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new(name);

            var read = Length.Parse("1.5 IN");
            var written = new Length(1.25).ToString();

            Assert.Equal(0.0381, read.Metres, 1e-12);
            Assert.Equal("1.25 m", written);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Random_text_gives_a_finite_number_or_an_error()
    {
        const string Alphabet = "0119.,,/ -+'\"emft½";
        var random = new Random(1);
        for (var i = 0; i < 30_000; i++)
        {
            var text = new string(random.GetItems(Alphabet.AsSpan(), length: random.Next(9)));

            var reading = QuantityParser.Parse(text, Dimension.Length, Units.Feet);

            Assert.True(reading.Error is not null || double.IsFinite(reading.Value));
        }
    }

    [Fact]
    public void Printed_distances_never_look_safer_than_they_are()
    {
        Assert.Equal("3.01 m", Distances.Required(new(3.001), UnitSystem.SI));
        Assert.Equal("2.99 m", Distances.Available(new(2.999), UnitSystem.SI));
        Assert.Equal("-0.01 m", Distances.Margin(new(-0.001), UnitSystem.SI));
        Assert.Equal("10.0 ft", Distances.Required(Length.FromFeet(10), UnitSystem.IP));
        Assert.Equal("+0.00 m", Distances.Margin(new(-1e-12), UnitSystem.SI));
    }
}
