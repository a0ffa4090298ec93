using System.Text.RegularExpressions;
using Standoff.Formats.Project;
using UglyToad.PdfPig;

namespace Standoff.Browser.Tests;

public sealed class JourneyTests : IDisposable
{
    private const string Roof = """
        # Keep this comment.
        standoff: 1
        units: si
        blocks: [{id: Main, rect: [0, 0, 40, 20], top: 8}]
        exhausts:
          - {id: EF-1, source: toilet, outlet: capped, at: [20, 10], height: 1, flow: 142 L/s, diameter: 150 mm}  # and this
        intakes: [{id: "<img src=x onerror=alert(1)>", at: [22, 10], height: 1}]
        """;

    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task From_an_empty_project_to_a_fixed_saved_and_printed_one()
    {
        await using (var visit = await Visit.StartAsync(folder))
        {
            await visit.Page.GetByText("Start an empty project").ClickAsync();
            await visit.UseAsync("Building");
            await visit.DragAsync(120, 80, 560, 330);
            await Expect(visit.Field("Top above grade, ft")).ToHaveValueAsync("20");
            await visit.UseAsync("Exhaust");
            await visit.ClickAsync(300, 200);
            await visit.TypeAsync("Flow", "900 cfm");
            await visit.Button("Confirm").ClickAsync();
            await visit.UseAsync("Intake");
            await visit.ClickAsync(335, 200);
            await Expect(visit.Verdict).ToContainTextAsync("1 fail");
            await visit.Button("Fix").ClickAsync();
            var raise = visit.Page.GetByRole(AriaRole.Group, new() { Name = "EF-1: raise" });
            await raise.GetByText("Preview").ClickAsync();
            await Expect(visit.Verdict).ToContainTextAsync("1 pass");
            await visit.LookAsync("fix");
            await raise.GetByText("Preview").ClickAsync();
            await Expect(visit.Verdict).ToContainTextAsync("1 fail");
            await raise.GetByText("Apply").ClickAsync();
            await Expect(visit.Verdict).ToContainTextAsync("1 pass");
            await visit.Button("Save").ClickAsync();
            await visit.TypeAsync("File name", "roof");
            await Expect(visit.Page.Locator(".file")).ToHaveTextAsync("roof.yaml Saved");
        }

        await using var again = await Visit.StartAsync(folder, "roof.yaml");
        await Expect(again.Verdict).ToContainTextAsync("0 fail, 0 for review, 1 pass");
        await again.Button("Download").ClickAsync();
        var download = await again.Page.RunAndWaitForDownloadAsync(() =>
            again.Page.GetByText("Calculation package").ClickAsync()
        );
        using var pdf = PdfDocument.Open(await download.PathAsync());
        Assert.Equal("roof.pdf", download.SuggestedFilename);
        Assert.Contains(ProjectDocument.Load(folder.Path("roof.yaml")).Hash, pdf.GetPage(1).Text);
        Assert.Equal(["roof.yaml"], Directory.GetFileSystemEntries(folder.Path("")).Select(Path.GetFileName));
    }

    [Fact]
    public async Task The_quick_check_follows_its_inputs()
    {
        await using var visit = await Visit.StartAsync(folder);
        var figures = visit.Page.Locator(".figures");

        // The paper's toilet example needs 10.2 ft; its 62.1 minimum is 10 ft.
        await Expect(figures).ToContainTextAsync(new Regex(@"10\.[23] ft.*10\.0 ft.*Pass", RegexOptions.Singleline));
        await visit.LookAsync("quick");
        await visit
            .Field("What the exhaust carries")
            .SelectOptionAsync(new SelectOptionValue { Label = "Gas boiler flue, furnace or water heater" });
        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("NOx");
        await visit.Field("NOx, ppm").PressSequentiallyAsync("40");
        await visit.Field("Flow").FillAsync("600 ft");
        await Expect(visit.Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("is a length, not a flow");
        await visit.Field("Flow").FillAsync("600 L/s");
        await visit.Page.GetByText("The intake is hidden").ClickAsync();
        await visit.Button("SI").ClickAsync();
        await Expect(figures).ToContainTextAsync(new Regex(@"5\.00? m.*Fail", RegexOptions.Singleline));
        await visit.LookAsync("quick-hidden");
    }

    [Fact]
    public async Task Dragging_changes_the_verdict_as_it_goes_and_can_be_undone()
    {
        await using var visit = await Visit.StartAsync(folder, folder.Write("p.yaml", Roof));
        var box = await visit.Canvas.BoundingBoxAsync();
        await visit.DragAsync(box.Width / 2, box.Height / 2, box.Width / 2 - 150, box.Height / 2, () =>
            Expect(visit.Verdict).ToContainTextAsync("1 pass")
        );
        await Expect(visit.Page.Locator(".canvas .keep-out")).ToBeAttachedAsync();
        await visit.Page.Keyboard.PressAsync("Control+z");
        await Expect(visit.Verdict).ToContainTextAsync("1 fail");
        await visit.Page.Keyboard.PressAsync("Control+y");
        await visit.Page.Keyboard.PressAsync("Control+s");
        await Expect(visit.Verdict).ToContainTextAsync("1 pass");
        await Expect(visit.Page.Locator(".file")).ToHaveTextAsync("p.yaml Saved");
        Assert.Equal(
            Roof,
            Regex.Replace(File.ReadAllText(folder.Path("p.yaml")), @"at: \[1?\d(\.\d+)?, 10\]", "at: [20, 10]")
        );
        await Expect(visit.Page.Locator(".pairs tbody")).ToContainTextAsync("<img src=x onerror=alert(1)>");
        await Expect(visit.Page.Locator("img[src=x]")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_bad_value_stays_at_its_field_and_unsaved_work_survives_a_reload_and_a_lost_connection()
    {
        await using var visit = await Visit.StartAsync(folder, folder.Write("p.yaml", Roof));
        var (socket, reconnected) = (default(IWebSocketRoute), new TaskCompletionSource());
        await visit.Page.RouteWebSocketAsync("**/_blazor*", route =>
        {
            route
                .ConnectToServer()
                .OnMessage(frame =>
                {
                    route.Send(frame.Binary ?? System.Text.Encoding.UTF8.GetBytes(frame.Text));
                    _ = route != socket && reconnected.TrySetResult();
                });
            socket ??= route;
        });
        await visit.SelectAsync("EF-1");
        await visit.Button("I-P").ClickAsync();
        await visit.TypeAsync("Above the roof, ft", "10'-0\"");
        await visit.TypeAsync("Flow", "lots");
        await Expect(visit.Field("Flow")).ToHaveAttributeAsync("aria-invalid", "true");
        await visit.LookAsync("bad-value");
        await visit.Page.ReloadAsync();
        await Expect(visit.Field("Above the roof, ft")).ToHaveValueAsync("10");
        await visit.ReadyAsync();
        await socket.CloseAsync();
        await reconnected.Task.WaitAsync(TimeSpan.FromSeconds(20), TestContext.Current.CancellationToken);
        await Expect(visit.Page.Locator("#components-reconnect-modal dialog")).ToBeHiddenAsync();
        await visit.ReadyAsync();
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.Locator(".file")).ToHaveTextAsync("p.yaml Saved");
        Assert.Equal(Roof.Replace("height: 1, flow", "height: 3.048, flow"), File.ReadAllText(folder.Path("p.yaml")));
    }

    [Fact]
    public async Task Text_with_a_fault_is_kept_until_it_is_mended_and_is_never_called_saved()
    {
        await using var visit = await Visit.StartAsync(folder, folder.Write("p.yaml", Roof));
        await visit.Button("Text").ClickAsync();
        await visit.Field("The project file").FillAsync(Roof.Replace("142 L/s", "142 L/ss"));
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.Locator(".toast")).ToContainTextAsync("p.yaml:6:");
        await visit.Button("Plan").ClickAsync();
        await Expect(visit.Page.Locator(".file")).ToContainTextAsync("Unsaved");
        await visit.Page.ReloadAsync();
        await visit.Button("Mend it").ClickAsync();
        await Expect(visit.Field("The project file")).ToHaveValueAsync(Roof.Replace("142 L/s", "142 L/ss"));
        await visit.Field("The project file").FillAsync(Roof.Replace("142 L/s", "9 L/s"));
        await visit.Page.Keyboard.PressAsync("Control+s");
        await Expect(visit.Page.Locator(".file")).ToHaveTextAsync("p.yaml Saved");
        await visit.Button("Undo").ClickAsync();
        await Expect(visit.Field("The project file")).ToHaveValueAsync(Roof);
        await visit.SelectAsync("EF-1");
        await visit.Field("Flow").FillAsync("lots");
        await visit.SelectAsync("Main");
        await Expect(visit.Page.Locator(".toast")).ToContainTextAsync("EF-1 Not changed");
    }

    [Fact]
    public async Task A_file_that_changes_on_disk_is_followed_or_reported_and_never_overwritten()
    {
        await using var visit = await Visit.StartAsync(folder, folder.Write("p.yaml", Roof));
        folder.Write("p.yaml", Roof.Replace("[22, 10]", "[35, 10]"));
        await Expect(visit.Verdict).ToContainTextAsync("1 pass");
        await visit.TypeAsync("Project name", "Mine");
        await Expect(visit.Page.Locator(".file")).ToContainTextAsync("Unsaved");
        folder.Write("p.yaml", Roof);
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.GetByText("Nothing has been overwritten")).ToBeVisibleAsync();
        Assert.Equal(Roof, File.ReadAllText(folder.Path("p.yaml")));
        await visit.Button("Load the file (you can undo)").ClickAsync();
        await Expect(visit.Verdict).ToContainTextAsync("1 fail");
        await visit.Button("Undo").ClickAsync();
        await Expect(visit.Field("Project name")).ToHaveValueAsync("Mine");
    }

    [Fact]
    public async Task The_clinic_example_shows_its_pairs_its_model_and_its_exposure()
    {
        await using var visit = await Visit.StartAsync(folder);
        await visit.Page.GetByText("Clinic roof").ClickAsync();
        await visit.SelectAsync("EF-2");
        await Expect(visit.Page.Locator(".canvas .keep-out")).ToBeAttachedAsync();
        await visit.LookAsync("workspace");
        await visit.Button("Sort by Source").ClickAsync();
        await Expect(visit.Page.Locator(".pairs tbody tr").First).ToContainTextAsync("Ambulance bay");
        await visit.Button("Sort by Verdict").ClickAsync();
        await visit.Button("EF-2 to AHU-1: Fail").ClickAsync();
        await Expect(visit.Page.Locator(".details"))
            .ToContainTextAsync(
                new Regex("Section along the string.*Not hidden.*Final dilution", RegexOptions.Singleline)
            );
        await visit.Button("3D").ClickAsync();
        await visit.Page.Locator(".model[data-ready]").WaitForAsync();
        var before = await visit.Canvas.Locator("path").First.GetAttributeAsync("d");
        await visit.DragAsync(300, 200, 350, 210);
        await Expect(visit.Canvas.Locator("path").First).Not.ToHaveAttributeAsync("d", before);
        await visit.LookAsync("model");
        await visit.Button("Exposure").ClickAsync();
        await visit
            .Page.GetByLabel("Load weather")
            .SetInputFilesAsync(Repository.File("examples/synthetic-wind.csv.gz"));
        await Expect(visit.Page.Locator(".stage")).ToContainTextAsync("AHU-1: all sources together");
        await visit.LookAsync("exposure");
        foreach (var ending in new[] { "html", "xlsx", "dxf", "svg", "schedule", "yaml" })
        {
            Assert.True(
                (await (await visit.Page.APIRequest.GetAsync($"{visit.Address}download/{ending}")).BodyAsync()).Length
                    > 1000
            );
        }
    }

    [Fact]
    public async Task Pasted_rows_and_a_dropped_file_are_imported_and_then_completed()
    {
        await using var visit = await Visit.StartAsync(folder, folder.Write("p.yaml", Roof));
        await visit.Button("Import").ClickAsync();
        await visit
            .Page.GetByLabel("Or paste rows")
            .FillAsync("Tag\tService\tL/s\tDiameter (mm)\nKEF-1\tKitchen hood, upblast\t700\t400");
        await visit.LookAsync("import");
        await visit.Button("Import rows").ClickAsync();
        await Expect(visit.Verdict).ToContainTextAsync("1 for review");
        await visit.SelectAsync("KEF-1");
        await visit.LookAsync("needs");
        await visit.Button("Place it on the plan").ClickAsync();
        await visit.ClickAsync(200, 150);
        await visit.Button("Confirm").ClickAsync();
        await Expect(visit.Verdict).ToContainTextAsync("0 for review");
        var drop = await visit.Page.EvaluateHandleAsync(
            "() => { const d = new DataTransfer(); d.items.add(new File(['Tag,Role,X (m),Y (m),Z (m)\\nOA-9,intake,38,18,9'], 'louvers.csv')); return d; }"
        );
        await visit.Canvas.DispatchEventAsync("drop", new { dataTransfer = drop });
        await Expect(visit.Verdict).ToContainTextAsync("4 pairs");
    }

    [Fact]
    public async Task A_picture_is_scaled_from_two_points_traced_and_kept()
    {
        await using var visit = await Visit.StartAsync(folder, "new.yaml");
        await visit.Page.GetByLabel("Trace a plan").SetInputFilesAsync(Repository.File("docs/images/plan.png"));
        await Expect(visit.Page.Locator(".canvas.scale image")).ToBeAttachedAsync();
        var width = (await visit.Page.Locator(".canvas image").BoundingBoxAsync()).Width;
        await visit.ClickAsync(150, 200);
        await visit.ClickAsync(450, 200);
        await visit.TypeAsync("The true distance between the two points", "150'");
        await Expect(visit.Page.Locator(".canvas.select")).ToBeAttachedAsync();
        await visit.UseAsync("Outline");
        foreach (var (x, y) in new[] { (165, 120), (450, 120), (450, 290), (300, 250), (165, 120) })
        {
            await visit.ClickAsync(x, y);
        }

        await Expect(visit.Field("Name")).ToHaveValueAsync("Building 1");
        await visit.LookAsync("trace");
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.Locator(".file")).ToHaveTextAsync("new.yaml Saved");
        var site = ProjectFile.Load(folder.Path("new.yaml"));
        Assert.Equal(width / 300 * 150 * 0.3048, site.Underlay.Max.X - site.Underlay.Min.X, 0.3);
        Assert.Equal((4, true), (site.Blocks[0].Footprint.Outline.Count, File.Exists(folder.Path(site.Underlay.File))));
    }

    [Fact]
    public async Task A_roof_can_be_drawn_by_keyboard_alone()
    {
        await using var visit = await Visit.StartAsync(folder, "new.yaml");
        await visit.Canvas.FocusAsync();
        foreach (
            var key in "b Enter Shift+ArrowRight Shift+ArrowRight Shift+ArrowUp Enter i Shift+ArrowRight ArrowUp ArrowUp Enter".Split(
                ' '
            )
        )
        {
            await visit.Page.Keyboard.PressAsync(key);
        }

        await Expect(visit.Field("Tag")).ToHaveValueAsync("OA-1");
        await Expect(visit.Field("Above the roof, ft")).ToHaveValueAsync("3");
        await visit.Page.Keyboard.PressAsync("Delete");
        await Expect(visit.Page.Locator(".items")).Not.ToContainTextAsync("OA-1");
    }
}
