using System.CommandLine;
using Standoff.Methods;
using Standoff.Quantities;

namespace Standoff.Cli.Commands;

/// <summary>An option whose value is a number with its unit, within bounds.</summary>
internal class QuantityOption : Option<string>
{
    public QuantityOption(string name, string description, Bounds bounds)
        : base(name)
    {
        Description = description;
        Bounds = bounds;

        // The help calls the value by the last word of its dimension's name.
        var dimensionName = Units.Describe(bounds.Dimension).Name;
        HelpName = dimensionName.Split(' ')[^1];
    }

    public Bounds Bounds { get; }
}
