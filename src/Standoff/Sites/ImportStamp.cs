namespace Standoff.Sites;

/// <summary>
/// What an import last wrote for one item, so that the next can tell the user's edits from its own values.
/// </summary>
/// <param name="Item">The list and the id, as in <c>block Roof 1</c> or <c>opening EF-1</c>.</param>
/// <param name="From">The file's name.</param>
/// <param name="Values">A short hash for each key.</param>
internal sealed record ImportStamp(string Item, string From, string Values);
