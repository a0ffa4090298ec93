namespace Standoff.Formats.Ifc;

/// <summary>One IFC file, with what is needed to read any element of it.</summary>
/// <param name="File">Its name, for messages.</param>
/// <param name="Step">Its entities.</param>
/// <param name="Units">Those of its project.</param>
/// <param name="Relations">The links between its entities.</param>
internal sealed record IfcModel(string File, StepFile Step, ModelUnits Units, Relations Relations);
