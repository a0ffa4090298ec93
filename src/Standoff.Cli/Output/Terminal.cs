using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Standoff.Checks;
using Standoff.Methods;

namespace Standoff.Cli.Output;

/// <summary>Where a command writes. User text goes through <see cref="Plain"/>, so it cannot drive the terminal.</summary>
internal sealed class Terminal(Stream output, TextWriter errors, bool isColoured)
{
    private const int Width = 110;

    public TextWriter Out { get; } = new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true);

    /// <summary>How long a run goes on before its progress is shown; null if no one is watching.</summary>
    public TimeSpan? ProgressDelay { get; init; }

    /// <summary>Set by Ctrl-C.</summary>
    public CancellationToken Interrupt { get; init; }

    public static string Plain(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    public static string Word(Verdict verdict) =>
        verdict == Verdict.Pass ? "pass" : verdict.Keyword().ToUpperInvariant();

    public ProgressLine StartProgress(string stage) =>
        new(ProgressDelay is null ? null : errors, stage, ProgressDelay ?? default);

    public void Line(string text = "") => Out.WriteLine(Plain(text));

    public void Heading(string text, Verdict? verdict = null) => Out.WriteLine(Styled(Plain(text), verdict));

    /// <summary>Bold, in the verdict's colour if there is one.</summary>
    public string Styled(string text, Verdict? verdict = null) =>
        isColoured
            ? $"\e[1{verdict switch { Verdict.Pass => ";32", Verdict.Review => ";33", Verdict.Fail => ";31", _ => "" }}m{text}\e[0m"
            : text;

    /// <summary>Writes a sentence after a label, wrapped so that it stays clear of the label.</summary>
    public void Wrapped(string label, string text)
    {
        var line = new StringBuilder(label);
        foreach (var word in text.Split(' '))
        {
            if (line.Length > label.Length && line.Length + word.Length > Width)
            {
                Line(line.ToString().TrimEnd());
                line.Clear().Append(' ', label.Length);
            }

            line.Append(word).Append(' ');
        }

        Line(line.ToString().TrimEnd());
    }

    /// <summary>Writes one JSON object, whose properties come from <paramref name="write"/>.</summary>
    public void Json(Action<Utf8JsonWriter> write, bool isIndented = true)
    {
        using (
            var json = new Utf8JsonWriter(
                output,
                new() { Indented = isIndented, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        Out.WriteLine();
    }

    public int Refuse(IEnumerable<string> problems)
    {
        foreach (var problem in problems)
        {
            errors.WriteLine(Plain(problem));
        }

        return ExitCode.BadInput;
    }
}
