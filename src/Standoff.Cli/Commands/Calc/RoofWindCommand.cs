using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class RoofWindCommand : CalcCommand
{
    private readonly QuantityOption wind,
        height,
        stationHeight;
    private readonly Option<string> terrain,
        stationTerrain;

    public RoofWindCommand(Terminal terminal)
        : base("wind", "The wind at roof height, from a weather station's.", terminal)
    {
        wind = Quantity("--wind", "The wind at the station.", Bounds.Wind);
        height = Quantity("--building-height", "The building's height.", Bounds.BuildingSize);
        stationHeight = Quantity("--station-height", "The anemometer's height; 10 m if left out.", Bounds.BuildingSize);
        terrain = Text("--terrain", "The site's: city, suburban, open or water.", "kind");
        stationTerrain = Text("--station-terrain", "The station's; open if left out.", "kind");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        double speed = arguments.Required(wind),
            roof = arguments.Required(height),
            anemometer = arguments.Optional(stationHeight) ?? RoofWind.StationHeight;
        var (site, station) = (
            arguments.Choice<Terrain>(terrain),
            arguments.Choice<Terrain>(stationTerrain) ?? Terrain.Open
        );
        return () => RoofWind.Calculate(speed, anemometer, roof, site, station);
    }
}
