using Standoff.Formats.Import;
using Standoff.Quantities;

namespace Standoff.Formats.Ifc;

/// <summary>One element's properties, by their names in lower case and with only letters and digits.</summary>
/// <param name="element">The element.</param>
/// <param name="label">Its label in messages.</param>
/// <param name="model">The model that it is in.</param>
/// <param name="findings">Where a property that cannot be used is reported.</param>
internal sealed class EquipmentProperties(Entity element, string label, IfcModel model, ImportFindings findings)
{
    // Each in order of preference.
    private static readonly string[] FlowNames =
    [
        "exhaustairflow",
        "airflow",
        "airflowrate",
        "nominalairflowrate",
        "designairflow",
        "flow",
        "flowrate",
        "volumenstrom",
        "cfm",
    ];
    private static readonly string[] DiameterNames = ["outletdiameter", "dischargediameter", "diameter"];
    private static readonly string[] SystemNames = ["systemclassification", "systemname", "systemtype", "service"];

    private readonly ILookup<string, Entity> byName = model.Relations.PropertiesOf(element).ToLookup(PlainName);

    /// <summary>What the properties say of the system that the element serves.</summary>
    public string SystemWords => string.Join(' ', SystemNames.Select(Text));

    /// <summary>Empty if there is no such property.</summary>
    public string Text(string name) => byName[name].FirstOrDefault()?.Text(IfcPropertySingleValue.NominalValue) ?? "";

    public VolumeFlow? ReadFlow() =>
        FirstPositive(FlowNames, Dimension.VolumeFlow) is { } flow ? new VolumeFlow(flow) : null;

    public Length? ReadDiameter() =>
        FirstPositive(DiameterNames, Dimension.Size) is { } diameter ? new Length(diameter) : null;

    private static string PlainName(Entity property)
    {
        var name = property.Text(IfcPropertySingleValue.Name);
        return string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();
    }

    private double? FirstPositive(string[] names, Dimension dimension)
    {
        var properties = names.SelectMany(name => byName[name]);
        return properties.Select(property => ValueInSI(property, dimension)).FirstOrDefault(value => value > 0);
    }

    private double? ValueInSI(Entity property, Dimension dimension)
    {
        if (property[IfcPropertySingleValue.NominalValue] is not TypedValue typed)
        {
            return null;
        }

        if (typed.Value is string text)
        {
            var reading = QuantityParser.Parse(text, dimension);
            return reading.Error is null ? reading.Value : null;
        }

        if (typed.Value is not double number)
        {
            return null;
        }

        var scale = UnitScale(property, typed.Type, dimension);
        if (scale is null && number > 0)
        {
            var name = property.Text(IfcPropertySingleValue.Name);
            findings.Report("unreadable", model.File, $"the property '{name}' has no unit, so it is not used", label);
        }

        return number * scale;
    }

    // Some exporters write a bare real in units of their own, so a number counts only with a measure's type or a unit.
    private double? UnitScale(Entity property, string valueType, Dimension dimension)
    {
        if (property.OptionalChild(IfcPropertySingleValue.Unit) is { } unit)
        {
            return ModelUnits.Scale(unit);
        }

        if (dimension == Dimension.VolumeFlow)
        {
            return valueType == "IFCVOLUMETRICFLOWRATEMEASURE" ? model.Units.Flow : null;
        }

        return valueType.EndsWith("LENGTHMEASURE", StringComparison.Ordinal) ? model.Units.Length : null;
    }
}
