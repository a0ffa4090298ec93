using Standoff.Exposure;
using Standoff.Methods;
using static Standoff.Tests.Exposure.Studies;
using static Standoff.Tests.Support.Projects;

namespace Standoff.Tests.Exposure;

public class KernelTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 37)]
    [InlineData(3, 3000)]
    [InlineData(4, 9000)]
    public void The_vector_kernel_agrees_with_the_scalar_one(int seed, int hours)
    {
        const string Schedule = "schedule: [{from: 8, to: 12}, {from: 11, to: 20, flow: 50 L/s}]";
        var project = CrowdedRoof.Text(seed, exhausts: 6, intakes: 3).Replace("id: E1,", $"id: E1, {Schedule},");
        var assessment = Check(project);
        var grid = new HourGrid(RandomWind(seed, hours), 10, Terrain.Open);
        var builder = new KernelInputBuilder(assessment.Layout, grid);
        var vectorKernel = new VectorKernel(grid);

        Assert.All(assessment.Pairs, pair =>
        {
            var input = builder.Build(pair);

            var expected = ScalarKernel.Sums(grid, input);
            var actual = vectorKernel.Add(input);

            Assert.Equal(expected.HoursOver, actual.HoursOver);
            Assert.Equal(expected.Greatest, actual.Greatest, 1e-5 * expected.Greatest + 1e-12);
            Assert.Equal(expected.Percentile, actual.Percentile, 1e-5 * expected.Percentile + 1e-12);
            Assert.Equal(expected.Total, actual.Total, 1e-4 * expected.Total + 1e-9);
        });
    }
}
