using Standoff.Checks;
using Standoff.Exposure;
using Standoff.Formats;
using Standoff.Quantities;
using Standoff.Remedies;
using Standoff.Remedies.Maps;
using Standoff.Sites;

namespace Standoff.Web.Editing;

internal enum View
{
    Start,
    Plan,
    Model,
    Exposure,
    Text,
}

internal enum Dialog
{
    None,
    Open,
    SaveAs,
    Import,
}

/// <summary>An item, by the key of its list in the project file and its id.</summary>
internal readonly record struct Selection(string List, string Id);

/// <summary>What the user is looking at and has selected. Like the project, it outlasts a reload.</summary>
internal sealed class Editor
{
    private readonly BackgroundResult<Assessment, Fixes> fixes;
    private readonly BackgroundResult<(Assessment, string), KeepOutMap> maps;
    private readonly BackgroundResult<(Assessment, Weather), ExposureStudy> studies;
    private Workspace.Snapshot known;
    private UnitSystem? chosenUnits;

    public Editor(Workspace workspace)
    {
        (Workspace, known) = (workspace, workspace.State);
        View = workspace.FileName is null ? View.Start : View.Plan;
        Plan = new(this);
        fixes = new(Remedies.Fixes.Of, Refresh);
        maps = new(((Assessment Site, string Id) wanted) => KeepOut.ForOpening(wanted.Site, wanted.Id, 200), Refresh);
        studies = new(
            ((Assessment Site, Weather Weather) wanted) => ExposureStudy.Of(wanted.Site, wanted.Weather),
            Refresh
        );
        workspace.Changed += () =>
        {
            if (!ReferenceEquals(known, workspace.State))
            {
                (known, Preview, Previewed) = (workspace.State, null, null);
            }

            Refresh();
        };
    }

    public event Action? Changed;

    public Workspace Workspace { get; }

    public PlanGestures Plan { get; }

    public Site Site => Workspace.Document.Site;

    public View View { get; set; }

    public Dialog Dialog { get; set; }

    public UnitSystem Units
    {
        get => chosenUnits ?? Site.Units;
        set => chosenUnits = value;
    }

    public Selection? Selected
    {
        get => field is { } item && ItemEdits.Find(Site, item) is not null ? item : null;
        private set;
    }

    public (string Exhaust, string Intake)? SelectedPair { get; private set; }

    public bool ShowsFixes { get; private set; }

    /// <summary>The site as it would be, during a drag or while a remedy is previewed.</summary>
    public Assessment? Preview { get; set; }

    public Remedy? Previewed { get; private set; }

    public Assessment Shown => Preview ?? Workspace.State.Assessment;

    public Weather? Weather { get; set; }

    /// <summary>What the last action had to say, or why it failed.</summary>
    public (bool IsError, string[] Lines)? Message { get; set; }

    /// <summary>Null while they are being found.</summary>
    public Fixes? Fixes => fixes.For(Workspace.State.Assessment);

    public KeepOutMap? KeepOutOfSelected =>
        Selected is { List: "exhausts" or "intakes" } item
        && ItemEdits.Find(Site, item) is Opening { Missing: OpeningKeys.None, Guessed: OpeningKeys.None }
            ? maps.For((Workspace.State.Assessment, item.Id))
            : null;

    public bool NeedsOffset => Weather is { } weather && ExposureStudy.NeedsOffset(Site, weather);

    public ExposureStudy? Study =>
        Weather is { } weather && !NeedsOffset ? studies.For((Workspace.State.Assessment, weather)) : null;

    public ExposureStudy? StudyOf(Assessment assessment) =>
        Weather is { } weather && !ExposureStudy.NeedsOffset(assessment.Site, weather)
            ? ExposureStudy.Of(assessment, weather)
            : null;

    public void Refresh() => Changed?.Invoke();

    public void Select(Selection? item) => Show(item, null, showsFixes: false);

    public void Select(PairResult pair) => Show(null, (pair.Exhaust, pair.Intake), showsFixes: false);

    public void ShowFixes() => Show(null, null, showsFixes: true);

    public void PreviewRemedy(Remedy? remedy) =>
        (Previewed, Preview) = (remedy, remedy is null ? null : Assessment.Of(remedy.ApplyTo(Site)));

    public void Change(Func<Site, Site> change) => Workspace.Edit(document => document.With(change(document.Site)));

    /// <summary>Says what else an edit has changed.</summary>
    public void ReportChangesSince(Layout before) =>
        Message = Moves.Consequences(before, Workspace.Document.Layout).ToArray() is { Length: > 0 } lines
            ? (true, lines)
            : Message;

    /// <summary>After another project is opened.</summary>
    public void Reset()
    {
        (View, Dialog, chosenUnits) = (View.Plan, Dialog.None, null);
        Select(default(Selection?));
        Plan.Reset();
    }

    /// <summary>Does something that the user asked for, and shows any refusal.</summary>
    public void Try(Action action, bool keepsMessage = false)
    {
        try
        {
            Message = keepsMessage ? Message : null;
            action();
        }
        catch (InputException bad)
        {
            Message = (
                true,
                [
                    .. bad.Errors.Select(error =>
                        error.File == Workspace.Document.FileName && View != View.Text
                            ? error.Message
                            : error.ToString()
                    ),
                ]
            );
        }

        Refresh();
    }

    private void Show(Selection? item, (string, string)? pair, bool showsFixes) =>
        (Selected, SelectedPair, ShowsFixes, Preview, Previewed) = (item, pair, showsFixes, null, null);
}
