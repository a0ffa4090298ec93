using Standoff.Quantities;

namespace Standoff.Checks;

/// <summary>Something read from the geometry, with the reason in words.</summary>
internal readonly record struct Finding<T>(T Value, Sentence Reason);
