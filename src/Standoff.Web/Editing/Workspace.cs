using System.Text;
using Standoff.Checks;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Quantities;

namespace Standoff.Web.Editing;

/// <summary>
/// The open project, its history and its file. It lives in the server, so a reload or a dropped connection loses nothing.
/// </summary>
internal sealed class Workspace
{
    private const int MostUndos = 200;

    private readonly Lock gate = new();
    private readonly ProjectFolder folder;
    private readonly List<ProjectDocument> past = [];
    private readonly Stack<ProjectDocument> future = [];
    private readonly Dictionary<string, Picture?> pictures = [];
    private string? savedText;

    /// <param name="path">A project, which need not exist yet; null to start without one in <paramref name="folder"/>.</param>
    /// <param name="folder">Where projects are opened and saved.</param>
    /// <exception cref="InputException">The project has faults.</exception>
    public Workspace(string? path, string folder)
    {
        this.folder = new(path is null ? folder : Path.GetDirectoryName(Path.GetFullPath(path))!);
        Start(
            path is not null && Path.Exists(path) ? ProjectDocument.Load(path) : Blank(UnitSystem.IP),
            Path.GetFileName(path),
            isOnDisk: File.Exists(path)
        );
    }

    public event Action? Changed;

    public Snapshot State { get; private set; } = null!;

    public ProjectDocument Document => State.Document;

    /// <summary>Null until it is first saved.</summary>
    public string? FileName { get; private set; }

    /// <summary>The hash of the file as it was last read or written.</summary>
    public string? SavedHash { get; private set; }

    public bool IsSaved => SavedHash is not null && !HasUnsavedWork;

    public bool HasUnsavedWork => Document.Text != savedText || Draft is not null;

    /// <summary>The project's text as the user has typed it, until it is valid and takes effect, or is discarded.</summary>
    public string? Draft { get; set; }

    /// <summary>The file has been changed by something else, and could not simply be loaded again.</summary>
    public bool HasConflict { get; private set; }

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    public Picture? Picture =>
        Document.Site.Underlay is { File: var name }
            ? Locked(() =>
                pictures.TryGetValue(name, out var known) ? known : pictures[name] = folder.ReadPicture(name)
            )
            : null;

    public List<string> ProjectsInFolder => folder.Projects;

    /// <exception cref="InputException">The change is not valid; nothing has changed.</exception>
    public void Edit(Func<ProjectDocument, ProjectDocument> change) => Update(() => Push(change(Document)));

    /// <exception cref="InputException">The draft has faults, and is kept.</exception>
    public void ApplyDraft() =>
        Update(() =>
        {
            Push(
                Draft is null
                    ? Document
                    : Document.WithText(Document.Text.Contains('\r') ? Draft.ReplaceLineEndings("\r\n") : Draft)
            );
            Draft = null;
        });

    public void Undo() =>
        Update(() =>
        {
            if (CanUndo)
            {
                future.Push(Document);
                State = new(past[^1]);
                past.RemoveAt(past.Count - 1);
            }
        });

    public void Redo() =>
        Update(() =>
        {
            if (future.TryPop(out var next))
            {
                past.Add(Document);
                State = new(next);
            }
        });

    public void New(UnitSystem units) => Update(() => Start(Blank(units), null, isOnDisk: false));

    /// <summary>Opens an example or an upload, which has no file until it is saved.</summary>
    public void OpenCopy(byte[] bytes, string name) =>
        Update(() => Start(new(TextFile.Decode(bytes, name), name, null), null, isOnDisk: false));

    public void Open(string name) =>
        Update(() => Start(ProjectDocument.Load(folder.CheckedPathOf(name)), name, isOnDisk: true));

    public void Keep(Picture picture) => Locked(() => pictures[picture.FileName] = picture);

    /// <param name="name">A new name, which must not exist yet; null for the project's own file.</param>
    /// <exception cref="InputException">It cannot be written, or would replace what someone else wrote.</exception>
    public void Save(string? name = null) =>
        Update(() =>
        {
            ApplyDraft();
            var isOwn = name is null || name == FileName;
            var path = isOwn ? folder.PathOf(FileName!) : folder.CheckedPathOf(name!);
            if (isOwn && (HasConflict = folder.HashOf(FileName!) is { } hash && hash != SavedHash))
            {
                throw new InputException(FileName!, "the file has changed on disk, so it was not saved");
            }

            if (Picture is { } picture)
            {
                folder.Keep(picture);
            }

            SafeFile.Write(path, Encoding.UTF8.GetBytes(Document.Text), overwrite: isOwn);
            (FileName, savedText, SavedHash, HasConflict) = (
                Path.GetFileName(path),
                Document.Text,
                ProjectDocument.HashOf(Encoding.UTF8.GetBytes(Document.Text)),
                false
            );
        });

    /// <summary>Loads the file as it now is. The version on screen can be had back by undoing.</summary>
    public void Reload() =>
        Update(() =>
        {
            var document = ProjectDocument.Load(folder.PathOf(FileName!));
            Push(document);
            (savedText, SavedHash, HasConflict) = (document.Text, document.Hash, false);
        });

    /// <summary>Follows a change on disk if that loses nothing, and otherwise reports it.</summary>
    public void Watch()
    {
        if (
            Locked(() =>
                FileName is null || HasConflict || folder.HashOf(FileName!) is not { } hash || hash == SavedHash
            )
        )
        {
            return;
        }

        try
        {
            Update(() =>
            {
                if (!(HasConflict = HasUnsavedWork))
                {
                    Reload();
                }
            });
        }
        catch (InputException)
        {
            Update(() => HasConflict = true);
        }
    }

    private ProjectDocument Blank(UnitSystem units) => new(ProjectDocument.Empty(units).Text, "project", folder.Path);

    private void Start(ProjectDocument document, string? name, bool isOnDisk)
    {
        past.Clear();
        future.Clear();
        Draft = null;
        (State, FileName, savedText, SavedHash, HasConflict) = (
            new(document),
            name,
            document.Text,
            isOnDisk ? document.Hash : null,
            false
        );
    }

    private void Push(ProjectDocument document)
    {
        if (document.Text != Document.Text)
        {
            past.Add(Document);
            past.RemoveRange(0, Math.Max(0, past.Count - MostUndos));
            future.Clear();
            State = new(document);
        }
    }

    private T Locked<T>(Func<T> read)
    {
        lock (gate)
        {
            return read();
        }
    }

    private void Update(Action change)
    {
        try
        {
            lock (gate)
            {
                change();
            }
        }
        finally
        {
            Changed?.Invoke();
        }
    }

    /// <summary>A version of the project, with its check.</summary>
    internal sealed record Snapshot(ProjectDocument Document, Assessment Assessment)
    {
        public Snapshot(ProjectDocument document)
            : this(document, Assessment.Of(document.Layout)) { }
    }
}
