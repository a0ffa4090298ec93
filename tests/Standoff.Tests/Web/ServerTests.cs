using System.Net;
using Standoff.Formats;
using Standoff.Web.Editing;
using Standoff.Web.Hosting;

namespace Standoff.Tests.Web;

public class ServerTests
{
    [Theory]
    [InlineData("", null, null, HttpStatusCode.OK)]
    [InlineData("download/yaml", "Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("download/yaml", "Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("", "Host", "other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("download/yaml", "Host", "127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("download/yaml", "Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("download/yaml", "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("_blazor/negotiate", "Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("download/pdf", "Sec-Fetch-Site", "cross-site", HttpStatusCode.Forbidden)]
    [InlineData("secret.yaml", null, null, HttpStatusCode.NotFound)]
    [InlineData("download/..%2Fsecret.yaml", null, null, HttpStatusCode.NotFound)]
    public async Task Only_the_workspaces_own_page_gets_an_answer(
        string path,
        string header,
        string value,
        HttpStatusCode expected
    )
    {
        using var scratch = new Scratch();
        scratch.Write("secret.yaml", "standoff: 1\nunits: si");
        await using var server = await StartServerAsync(scratch);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var request = new HttpRequestMessage(HttpMethod.Get, server.Address + path);
        if (header is not null)
        {
            request.Headers.TryAddWithoutValidation(header, value.Replace("PORT", PortOf(server)));
        }

        using var response = await client.SendAsync(request, TestContext.Current.CancellationToken);

        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal(expected, response.StatusCode);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_refused_in_words()
    {
        using var scratch = new Scratch();
        await using var server = await StartServerAsync(scratch);

        var run = Run.Of("serve", "--no-browser", "--port", PortOf(server));

        Assert.Contains("cannot be used", run.Errors);
    }

    [Theory]
    [InlineData("../out.yaml")]
    [InlineData("notes.txt")]
    [InlineData(".hidden.yaml")]
    [InlineData("taken.yaml")]
    public void Saving_reaches_no_other_file(string name)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.Path("in"));
        scratch.Write("in/taken.yaml", "theirs");
        var workspace = new Workspace(path: null, scratch.Path("in"));

        Assert.Throws<InputException>(() => workspace.Save(name));

        var everyFile = Directory.GetFiles(scratch.Path(""), "*", SearchOption.AllDirectories);
        Assert.Equal(["theirs"], everyFile.Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("../plan.png")]
    [InlineData("notes.txt")]
    public void An_underlay_is_only_a_picture_in_the_projects_folder(string file)
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch.Path("in"));
        File.Copy(Repository.File("docs/images/plan.png"), scratch.Path("plan.png"));
        scratch.Write("in/notes.txt", "private");
        var text = $"standoff: 1\nunits: si\nunderlay: {{file: {file}, rect: [0, 0, 9, 9]}}";
        var project = scratch.Write("in/p.yaml", text);

        var workspace = new Workspace(project, folder: "");

        Assert.Null(workspace.Picture);
    }

    private static Task<WorkspaceServer> StartServerAsync(Scratch folder) =>
        WorkspaceServer.StartAsync(new Workspace(path: null, folder.Path("")), port: 0);

    private static string PortOf(WorkspaceServer server) => $"{new Uri(server.Address).Port}";
}
