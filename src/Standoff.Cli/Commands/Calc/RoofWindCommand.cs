using System.CommandLine;
using Standoff.Cli.Output;
using Standoff.Methods;
using Standoff.Methods.Fundamentals;

namespace Standoff.Cli.Commands.Calc;

internal sealed class RoofWindCommand : CalcCommand
{
    private readonly QuantityOption wind;
    private readonly QuantityOption height;
    private readonly QuantityOption stationHeight;
    private readonly Option<string> terrain;
    private readonly Option<string> stationTerrain;

    public RoofWindCommand(Terminal terminal)
        : base("wind", "The wind at roof height, from a weather station's.", terminal)
    {
        wind = AddQuantity("--wind", "The wind at the station.", Bounds.Wind);
        height = AddQuantity("--building-height", "The building's height.", Bounds.BuildingSize);
        stationHeight = AddQuantity(
            "--station-height",
            "The anemometer's height; 10 m if left out.",
            Bounds.BuildingSize
        );
        terrain = AddText("--terrain", "The site's: city, suburban, open or water.", "kind");
        stationTerrain = AddText("--station-terrain", "The station's; open if left out.", "kind");
    }

    protected override Func<Calculation> Read(Arguments arguments)
    {
        var speed = arguments.Required(wind);
        var roofHeight = arguments.Required(height);
        var anemometerHeight = arguments.Optional(stationHeight) ?? RoofWind.StationHeight;
        var terrainAtSite = arguments.Choice<Terrain>(terrain);
        var terrainAtStation = arguments.Choice<Terrain>(stationTerrain) ?? Terrain.Open;
        return () => RoofWind.Calculate(speed, anemometerHeight, roofHeight, terrainAtSite, terrainAtStation);
    }
}
