namespace Standoff.Cli;

/// <summary>The command line is wrong; each problem says how, and what to write instead.</summary>
internal sealed class UsageException(params IReadOnlyList<string> problems)
    : Exception(string.Join(Environment.NewLine, problems))
{
    public IReadOnlyList<string> Problems { get; } = problems;
}
