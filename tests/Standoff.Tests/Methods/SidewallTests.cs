using Standoff.Methods.Rp1168;

namespace Standoff.Tests.Methods;

public class SidewallTests
{
    // 500 and 5000 cfm.
    private const double LowFlow = 0.236;
    private const double MediumFlow = 2.36;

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
    public void Reproduces_Table_4(double relativeHeight, params double[] cells)
    {
        foreach (var (column, printed) in cells.Index())
        {
            var flow = column < PlanAreas.Length ? LowFlow : MediumFlow;
            var wall = Case(flow, relativeHeight, PlanAreas[column % PlanAreas.Length]);

            Assert.Equal(printed, wall.OverEdge(WindAngle.Normal), 0.1);
        }
    }

    [Theory]
    [InlineData(1.25, 5.3)]
    [InlineData(15, 2.5)]
    public void Between_the_two_fits_the_smaller_is_taken(double planArea, double expected)
    {
        var wall = Case(flow: 1, relativeHeight: 0.02, planArea);

        Assert.Equal(expected, wall.OverEdge(WindAngle.Normal), 0.1);
    }

    [Fact]
    public void Outside_the_table_there_is_no_more_credit()
    {
        var atCorner = Case(flow: 5, relativeHeight: 0.02, planArea: 1.25);
        var pastCorner = Case(flow: 5, relativeHeight: 0, planArea: 0.3);
        var veryTallStack = Case(flow: 0.2, relativeHeight: 3, planArea: 5);

        Assert.Equal(atCorner.OverEdge(WindAngle.Normal), pastCorner.OverEdge(WindAngle.Normal));
        Assert.Equal(1, veryTallStack.OverEdge(WindAngle.Normal));
    }

    [Theory]
    [InlineData(1.25, 1)]
    [InlineData(7, 1)]
    [InlineData(8, 3.6)]
    [InlineData(15, 7.8)]
    public void Diagonal_wind(double planArea, double expected)
    {
        var wall = Case(MediumFlow, relativeHeight: 0.1, planArea);

        Assert.Equal(expected, wall.OverEdge(WindAngle.Diagonal));
    }

    [Fact]
    public void A_tall_stack_gets_nothing_in_diagonal_wind_either()
    {
        var wall = Case(MediumFlow, relativeHeight: 0.6, planArea: 15);

        Assert.Equal(1, wall.OverEdge(WindAngle.Diagonal));
    }

    // Independently calculated from Eq. 15 and 16.
    [Theory]
    [InlineData(22.9, 45.7, 22.9, 1.32, 28.76)]
    [InlineData(22.9, 45.7, 0, 1, 28.76)]
    [InlineData(45.7, 114.3, 45.7, 1, 61.84)]
    public void Down_the_wall(double height, double width, double depth, double factor, double scale)
    {
        var building = $"--building-height {height}m --building-width {width}m --building-length 90m";

        var run = Run.Line($"calc sidewall --flow 5000cfm --stack-height 0m {building} --below-roof {depth}m --json");

        Assert.Equal(factor, run.Number("f_sw"), 0.005);
        Assert.Equal(scale, run.Number("r_m"), 0.01);
    }

    // Published: "about a factor of two" for RP-1635's own barrier. By hand in quadrature: 1.336 × 1.579.
    [Fact]
    public void The_papers_barrier_doubles_the_dilution()
    {
        var run = Run.Line("calc barrier --barrier-width 10m --barrier-height 4.6m --distance 10m --json");

        Assert.Equal(2.11, run.Number("factor"), 0.005);
    }

    [Theory]
    [InlineData("--building-height 30ft --building-width 90ft --building-length 150ft", 1.5)]
    [InlineData("--building-height 75ft --building-width 150ft --building-length 300ft", 1)]
    public void RP_1168s_roof_barrier(string building, double expected)
    {
        const string Barrier = "--barrier-width 30ft --barrier-height 10ft --distance 20ft --stack-height 5ft";

        var run = Run.Line($"calc barrier {Barrier} {building} --json");

        Assert.Equal(expected, run.Number("f_vh"));
    }

    private static Sidewall Case(double flow, double relativeHeight, double planArea)
    {
        // A square face's scaling length is its side.
        const double Side = 10;
        return new(
            flow,
            StackHeight: Side * relativeHeight,
            Height: Side,
            Width: Side,
            Length: Side * planArea,
            BelowRoof: 0
        );
    }
}
