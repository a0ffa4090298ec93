using Standoff.Methods.Rp1168;

namespace Standoff.Tests.Methods;

public class SidewallTests
{
    private static readonly double[] PlanAreas = [1.25, 5, 8, 15];

    // Published: all 88 cells of RP-1168's Table 4. Each row is hs/R, four low-flow cells and four medium-flow cells.
    [Theory]
    [InlineData(0.02, 13.0, 5.6, 4.0, 2.5, 5.3, 4.9, 4.8, 4.6)]
    [InlineData(0.04, 12.6, 5.4, 3.9, 2.4, 4.6, 4.2, 4.1, 4.0)]
    [InlineData(0.06, 12.2, 5.2, 3.8, 2.4, 4.1, 3.8, 3.7, 3.6)]
    [InlineData(0.08, 11.9, 5.1, 3.7, 2.3, 3.7, 3.5, 3.4, 3.2)]
    [InlineData(0.10, 11.5, 4.9, 3.6, 2.2, 3.4, 3.2, 3.1, 3.0)]
    [InlineData(0.15, 10.7, 4.6, 3.3, 2.1, 2.9, 2.7, 2.6, 2.5)]
    [InlineData(0.20, 9.9, 4.2, 3.0, 1.9, 2.4, 2.3, 2.2, 2.1)]
    [InlineData(0.25, 9.1, 3.9, 2.8, 1.8, 2.1, 1.9, 1.9, 1.8)]
    [InlineData(0.30, 8.2, 3.5, 2.5, 1.6, 1.8, 1.7, 1.6, 1.6)]
    [InlineData(0.40, 6.5, 2.8, 2.0, 1.3, 1.3, 1.2, 1.2, 1.1)]
    [InlineData(0.50, 4.7, 2.0, 1.4, 1.0, 1.0, 1.0, 1.0, 1.0)]
    public void Reproduces_Table_4(double height, params double[] cells) =>
        Assert.All(cells.Index(), cell =>
            Assert.Equal(
                cell.Item,
                Case(cell.Index < 4 ? 0.236 : 2.36, height, PlanAreas[cell.Index % 4]).OverEdge(WindAngle.Normal),
                0.1
            )
        );

    [Theory]
    [InlineData(1.25, 5.3)]
    [InlineData(15, 2.5)]
    public void Between_the_two_fits_the_smaller_is_taken(double planArea, double expected) =>
        Assert.Equal(expected, Case(1, 0.02, planArea).OverEdge(WindAngle.Normal), 0.1);

    [Fact]
    public void Outside_the_table_there_is_no_more_credit()
    {
        Assert.Equal(Case(5, 0.02, 1.25).OverEdge(WindAngle.Normal), Case(5, 0, 0.3).OverEdge(WindAngle.Normal));
        Assert.Equal(1, Case(0.2, 3, 5).OverEdge(WindAngle.Normal));
    }

    [Theory]
    [InlineData(1.25, 1)]
    [InlineData(7, 1)]
    [InlineData(8, 3.6)]
    [InlineData(15, 7.8)]
    public void Diagonal_wind(double planArea, double expected) =>
        Assert.Equal(expected, Case(2.36, 0.1, planArea).OverEdge(WindAngle.Diagonal));

    // Independently calculated from Eq. 15 and 16.
    [Theory]
    [InlineData(22.9, 45.7, 22.9, 1.32, 28.76)]
    [InlineData(22.9, 45.7, 0, 1, 28.76)]
    [InlineData(45.7, 114.3, 45.7, 1, 61.84)]
    public void Down_the_wall(double height, double width, double depth, double factor, double scale)
    {
        var run = Run.Line(
            $"calc sidewall --flow 5000cfm --stack-height 0m --building-height {height}m --building-width {width}m --building-length 90m --below-roof {depth}m --json"
        );
        Assert.Equal(factor, run.Number("f_sw"), 0.005);
        Assert.Equal(scale, run.Number("r_m"), 0.01);
    }

    // Published: "about a factor of two" for RP-1635's own barrier. By hand in quadrature: 1.336 × 1.579.
    [Fact]
    public void The_papers_barrier_doubles_the_dilution() =>
        Assert.Equal(
            2.11,
            Run.Line("calc barrier --barrier-width 10m --barrier-height 4.6m --distance 10m --json").Number("factor"),
            0.005
        );

    [Theory]
    [InlineData("30ft --building-width 90ft --building-length 150ft", 1.5)]
    [InlineData("75ft --building-width 150ft --building-length 300ft", 1)]
    public void RP_1168s_roof_barrier(string building, double expected) =>
        Assert.Equal(
            expected,
            Run.Line(
                    $"calc barrier --barrier-width 30ft --barrier-height 10ft --distance 20ft --stack-height 5ft --building-height {building} --json"
                )
                .Number("f_vh")
        );

    // A cube's scaling length is its side.
    private static Sidewall Case(double flow, double height, double planArea) =>
        new(flow, 10 * height, 10, 10, 10 * planArea, 0);

    [Fact]
    public void A_tall_stack_gets_nothing_in_diagonal_wind_either() =>
        Assert.Equal(1, Case(2.36, 0.6, 15).OverEdge(WindAngle.Diagonal));
}
