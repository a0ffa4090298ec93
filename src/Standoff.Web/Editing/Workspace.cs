using System.Text;
using Standoff.Checks;
using Standoff.Formats;
using Standoff.Formats.Project;
using Standoff.Quantities;

namespace Standoff.Web.Editing;

/// <summary>
/// The open project, its history and its file. It lives in the server, so a reload or a dropped connection loses
/// nothing.
/// </summary>
internal sealed class Workspace
{
    private const int MostUndos = 200;

    private readonly Lock stateLock = new();
    private readonly ProjectFolder folder;
    private readonly List<ProjectDocument> undoHistory = [];
    private readonly Stack<ProjectDocument> redoHistory = [];
    private readonly Dictionary<string, Picture?> pictures = [];
    private string? savedText;

    /// <param name="path">
    /// A project, which need not exist yet; null to start without one in <paramref name="folder"/>.
    /// </param>
    /// <param name="folder">Where projects are opened and saved.</param>
    /// <exception cref="InputException">The project has faults.</exception>
    public Workspace(string? path, string folder)
    {
        this.folder = new ProjectFolder(path is null ? folder : Path.GetDirectoryName(Path.GetFullPath(path))!);
        var document = Path.Exists(path) ? ProjectDocument.Load(path) : EmptyProject(UnitSystem.IP);
        StartWith(document, Path.GetFileName(path), isOnDisk: File.Exists(path));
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

    /// <summary>
    /// The project's text as the user has typed it, until it is valid and takes effect, or is discarded.
    /// </summary>
    public string? Draft { get; set; }

    /// <summary>The file has been changed by something else, and could not simply be loaded again.</summary>
    public bool HasConflict { get; private set; }

    public bool CanUndo => undoHistory.Count > 0;

    public bool CanRedo => redoHistory.Count > 0;

    /// <summary>The underlay's picture; null if there is none, or it cannot be read.</summary>
    public Picture? Picture => Document.Site.Underlay is { } underlay ? FindPicture(underlay.File) : null;

    public List<string> ListProjectsInFolder() => folder.ListProjects();

    /// <exception cref="InputException">The change is not valid; nothing has changed.</exception>
    public void Edit(Func<ProjectDocument, ProjectDocument> change) => Update(() => AddVersion(change(Document)));

    /// <exception cref="InputException">The draft has faults, and is kept.</exception>
    public void ApplyDraft() =>
        Update(() =>
        {
            if (Draft is { } draft)
            {
                // A browser's text box ends its lines with \n, whatever the file did.
                var text = Document.Text.Contains('\r') ? draft.ReplaceLineEndings("\r\n") : draft;
                AddVersion(Document.WithText(text));
                Draft = null;
            }
        });

    public void Undo() =>
        Update(() =>
        {
            if (CanUndo)
            {
                redoHistory.Push(Document);
                State = new Snapshot(undoHistory[^1]);
                undoHistory.RemoveAt(undoHistory.Count - 1);
            }
        });

    public void Redo() =>
        Update(() =>
        {
            if (redoHistory.TryPop(out var next))
            {
                undoHistory.Add(Document);
                State = new Snapshot(next);
            }
        });

    public void New(UnitSystem units) => Update(() => StartWith(EmptyProject(units), name: null, isOnDisk: false));

    /// <summary>Opens an example or an upload, which has no file until it is saved.</summary>
    public void OpenCopy(byte[] bytes, string name) =>
        Update(() =>
        {
            var document = new ProjectDocument(TextFile.Decode(bytes, name), name, null);
            StartWith(document, name: null, isOnDisk: false);
        });

    public void Open(string name) =>
        Update(() =>
        {
            var document = ProjectDocument.Load(folder.CheckedPathOf(name));
            StartWith(document, name, isOnDisk: true);
        });

    /// <summary>Holds a picture in memory, until the project that uses it is saved.</summary>
    public void AddPicture(Picture picture)
    {
        lock (stateLock)
        {
            pictures[picture.FileName] = picture;
        }
    }

    /// <param name="name">A new name, which must not exist yet; null for the project's own file.</param>
    /// <exception cref="InputException">It cannot be written, or would replace what someone else wrote.</exception>
    public void Save(string? name = null) =>
        Update(() =>
        {
            ApplyDraft();
            if (name is null || name == FileName)
            {
                SaveOwnFile(FileName!);
            }
            else
            {
                Write(folder.CheckedPathOf(name), overwrite: false);
            }
        });

    /// <summary>Loads the file as it now is. The version on screen can be had back by undoing.</summary>
    public void Reload() =>
        Update(() =>
        {
            var document = ProjectDocument.Load(folder.PathOf(FileName!));
            AddVersion(document);
            MarkSaved(document.Text, document.Hash);
        });

    /// <summary>Follows a change on disk if that loses nothing, and otherwise reports it.</summary>
    public void Watch()
    {
        if (!HasNewChangeOnDisk())
        {
            return;
        }

        try
        {
            Update(() =>
            {
                HasConflict = HasUnsavedWork;
                if (!HasConflict)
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

    private ProjectDocument EmptyProject(UnitSystem units) =>
        new(ProjectDocument.Empty(units).Text, "project", folder.FullName);

    private Picture? FindPicture(string name)
    {
        lock (stateLock)
        {
            if (!pictures.TryGetValue(name, out var picture))
            {
                picture = folder.ReadPicture(name);
                pictures[name] = picture;
            }

            return picture;
        }
    }

    private bool HasNewChangeOnDisk()
    {
        lock (stateLock)
        {
            return FileName is not null && !HasConflict && HasChangedOnDisk(FileName);
        }
    }

    // A file that has been deleted holds nothing that could be lost.
    private bool HasChangedOnDisk(string name) => folder.HashOf(name) is { } hash && hash != SavedHash;

    private void SaveOwnFile(string name)
    {
        var path = folder.PathOf(name);
        HasConflict = HasChangedOnDisk(name);
        if (HasConflict)
        {
            throw new InputException(name, "the file has changed on disk, so it was not saved");
        }

        Write(path, overwrite: true);
    }

    private void Write(string path, bool overwrite)
    {
        if (Picture is { } picture)
        {
            folder.SaveIfNew(picture);
        }

        var bytes = Encoding.UTF8.GetBytes(Document.Text);
        SafeFile.Write(path, bytes, overwrite);
        FileName = Path.GetFileName(path);
        MarkSaved(Document.Text, ProjectDocument.HashOf(bytes));
    }

    private void MarkSaved(string text, string? hash)
    {
        savedText = text;
        SavedHash = hash;
        HasConflict = false;
    }

    private void StartWith(ProjectDocument document, string? name, bool isOnDisk)
    {
        undoHistory.Clear();
        redoHistory.Clear();
        Draft = null;
        State = new Snapshot(document);
        FileName = name;
        MarkSaved(document.Text, isOnDisk ? document.Hash : null);
    }

    private void AddVersion(ProjectDocument document)
    {
        if (document.Text == Document.Text)
        {
            return;
        }

        undoHistory.Add(Document);
        var excess = Math.Max(0, undoHistory.Count - MostUndos);
        undoHistory.RemoveRange(0, excess);
        redoHistory.Clear();
        State = new Snapshot(document);
    }

    // Makes a change under the lock, and then tells the listeners, even if it failed.
    private void Update(Action change)
    {
        try
        {
            lock (stateLock)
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
