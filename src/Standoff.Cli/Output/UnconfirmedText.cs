using Standoff.Sites;

namespace Standoff.Cli.Output;

/// <summary>Prints the openings that have missing or guessed values, if there are any.</summary>
internal static class UnconfirmedText
{
    public static void Write(Terminal terminal, IReadOnlyList<Opening> openings, int mostRows)
    {
        if (openings.Count == 0)
        {
            return;
        }

        terminal.Line();
        terminal.Heading("Still needed before these can pass");
        var table = new Table("Item", "Missing", "Guessed");
        foreach (var opening in openings.Take(mostRows))
        {
            var missing = string.Join(", ", opening.Missing.Names());
            var guessed = string.Join(", ", opening.Guessed.Names());
            table.Add(opening.Id, missing, guessed);
        }

        table.Write(terminal);
        var unlisted = openings.Count - mostRows;
        if (unlisted > 0)
        {
            terminal.Line(FormattableString.Invariant($"… and {unlisted:N0} more. Add --all to list them."));
        }
    }
}
