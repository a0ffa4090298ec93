namespace Standoff.Web.Editing;

/// <summary>What an action had to say, or why it failed.</summary>
internal sealed record UserMessage(bool IsError, string[] Lines)
{
    public static UserMessage Error(params string[] lines) => new(IsError: true, lines);

    public static UserMessage Success(params string[] lines) => new(IsError: false, lines);
}
