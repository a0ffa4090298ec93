namespace Standoff.Formats;

/// <summary>A fault in a file.</summary>
/// <param name="File">The file's name, as the caller gave it.</param>
/// <param name="Line">Counted from 1; 0 if the fault is with the file as a whole.</param>
/// <param name="Column">Counted from 1.</param>
/// <param name="Message">What is wrong, and what to write instead.</param>
public sealed record InputError(string File, int Line, int Column, string Message)
{
    public override string ToString() =>
        Line > 0 ? FormattableString.Invariant($"{File}:{Line}:{Column}: {Message}") : $"{File}: {Message}";
}

/// <summary>A file cannot be used; <see cref="Errors"/> has every fault that was found in it.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<InputError> errors)
        : base(string.Join(Environment.NewLine, errors)) => Errors = errors;

    internal InputException(string file, string message)
        : this(new InputError(file, 0, 0, message)) { }

    public IReadOnlyList<InputError> Errors { get; }
}
