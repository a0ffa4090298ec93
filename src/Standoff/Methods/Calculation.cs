using Standoff.Quantities;

namespace Standoff.Methods;

/// <summary>A result of a calculation, in SI units, and its key in JSON.</summary>
internal readonly record struct KeyedResult(string Key, double Value);

/// <summary>A worked calculation that gives no verdict.</summary>
internal sealed class Calculation(string title)
{
    public string Title { get; } = title;

    public List<Step> Steps { get; } = [];

    public List<Note> Notes { get; } = [];

    public List<KeyedResult> Results { get; } = [];

    /// <summary>Adds a step, and gives its value as a result if it has a <paramref name="key"/>.</summary>
    /// <returns>The step's value.</returns>
    public double Add(Step step, string? key = null)
    {
        var value = step.Value.Value;
        Steps.Add(step);
        if (key is not null)
        {
            Results.Add(new(key, value));
        }

        return value;
    }

    /// <summary>Adds a step made by <see cref="Step.Given"/>.</summary>
    public void AddGiven(
        string symbol,
        string title,
        string reason,
        Measure value,
        Citation citation,
        string? key = null
    ) => Add(Step.Given(symbol, title, reason, value, citation), key);

    /// <summary>Adds a step made by <see cref="Step.Worked"/>.</summary>
    public void AddWorked(
        string symbol,
        string title,
        string formula,
        Sentence numbers,
        Measure value,
        Citation citation,
        string? key = null
    ) => Add(Step.Worked(symbol, title, formula, numbers, value, citation), key);

    public void AddNote(string code, Sentence sentence) => Notes.Add(new(code, sentence));

    public void NoteIf(bool applies, string code, Sentence sentence)
    {
        if (applies)
        {
            AddNote(code, sentence);
        }
    }
}
