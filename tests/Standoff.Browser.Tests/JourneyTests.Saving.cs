namespace Standoff.Browser.Tests;

// No work is lost, and no file is overwritten.
public sealed partial class JourneyTests
{
    [Fact]
    public async Task A_bad_value_stays_at_its_field_and_unsaved_work_survives_a_reload_and_a_lost_connection()
    {
        await using var visit = await OpenRoofAsync();
        var connection = await BreakableConnection.InstallAsync(visit.Page);

        await visit.SelectItemAsync("EF-1");
        await visit.Button("I-P").ClickAsync();
        await visit.EnterAsync("Above the roof, ft", "10'-0\"");
        await visit.EnterAsync("Flow", "lots");
        await Expect(visit.Field("Flow")).ToHaveAttributeAsync("aria-invalid", "true");
        await visit.CheckAccessibilityAsync(screenshot: "bad-value");

        await visit.Page.ReloadAsync();
        await Expect(visit.Field("Above the roof, ft")).ToHaveValueAsync("10");
        await visit.WaitUntilReadyAsync();

        await connection.BreakAndWaitForReconnectionAsync();
        await Expect(visit.Page.Locator("#components-reconnect-modal dialog")).ToBeHiddenAsync();
        await visit.WaitUntilReadyAsync();

        await visit.Button("Save").ClickAsync();
        await Expect(visit.FileStatus).ToHaveTextAsync("p.yaml Saved");
        Assert.Equal(Roof.Replace("height: 1, flow", "height: 3.048, flow"), ReadSavedRoof());
    }

    [Fact]
    public async Task Text_with_a_fault_is_kept_until_it_is_mended_and_is_never_called_saved()
    {
        var faulty = Roof.Replace("142 L/s", "142 L/ss");
        var mended = Roof.Replace("142 L/s", "9 L/s");
        await using var visit = await OpenRoofAsync();
        var textBox = visit.Field("The project file");

        await visit.Button("Text").ClickAsync();
        await textBox.FillAsync(faulty);
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Toast).ToContainTextAsync("p.yaml:6:");

        await visit.Button("Plan").ClickAsync();
        await Expect(visit.FileStatus).ToContainTextAsync("Unsaved");

        await visit.Page.ReloadAsync();
        await visit.Button("Mend it").ClickAsync();
        await Expect(textBox).ToHaveValueAsync(faulty);

        await textBox.FillAsync(mended);
        await visit.PressAsync("Control+s");
        await Expect(visit.FileStatus).ToHaveTextAsync("p.yaml Saved");

        await visit.Button("Undo").ClickAsync();
        await Expect(textBox).ToHaveValueAsync(Roof);

        // Leaving an item does not hide that its value was refused.
        await visit.SelectItemAsync("EF-1");
        await visit.Field("Flow").FillAsync("lots");
        await visit.SelectItemAsync("Main");
        await Expect(visit.Toast).ToContainTextAsync("EF-1 Not changed");
    }

    [Fact]
    public async Task A_file_that_changes_on_disk_is_followed_or_reported_and_never_overwritten()
    {
        await using var visit = await OpenRoofAsync();

        // With no unsaved work, the change is followed.
        folder.Write("p.yaml", Roof.Replace("[22, 10]", "[35, 10]"));
        await Expect(visit.Verdict).ToContainTextAsync("1 pass");

        // With some, it is reported.
        await visit.EnterAsync("Project name", "Mine");
        await Expect(visit.FileStatus).ToContainTextAsync("Unsaved");
        folder.Write("p.yaml", Roof);
        await visit.Button("Save").ClickAsync();
        await Expect(visit.Page.GetByText("Nothing has been overwritten")).ToBeVisibleAsync();
        Assert.Equal(Roof, ReadSavedRoof());

        await visit.Button("Load the file (you can undo)").ClickAsync();
        await Expect(visit.Verdict).ToContainTextAsync("1 fail");

        await visit.Button("Undo").ClickAsync();
        await Expect(visit.Field("Project name")).ToHaveValueAsync("Mine");
    }
}
