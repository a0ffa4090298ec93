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
        HttpStatusCode status
    )
    {
        using var scratch = new Scratch();
        scratch.Write("secret.yaml", "standoff: 1\nunits: si");
        await using var server = await WorkspaceServer.StartAsync(new(null, scratch.Path("")), 0);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var request = new HttpRequestMessage(HttpMethod.Get, server.Address + path);
        _ =
            header is null
            || request.Headers.TryAddWithoutValidation(header, value.Replace("PORT", $"{request.RequestUri.Port}"));
        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal(status, (await client.SendAsync(request, TestContext.Current.CancellationToken)).StatusCode);
    }

    [Fact]
    public async Task A_port_that_is_taken_is_refused_in_words()
    {
        using var scratch = new Scratch();
        await using var server = await WorkspaceServer.StartAsync(new(null, scratch.Path("")), 0);
        Assert.Contains(
            "cannot be used",
            Run.Of("serve", "--no-browser", "--port", $"{new Uri(server.Address).Port}").Errors
        );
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
        Assert.Throws<InputException>(() => new Workspace(null, scratch.Path("in")).Save(name));
        Assert.Equal(
            ["theirs"],
            Directory.GetFiles(scratch.Path(""), "*", SearchOption.AllDirectories).Select(File.ReadAllText)
        );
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
        Assert.Null(
            new Workspace(
                scratch.Write("in/p.yaml", $"standoff: 1\nunits: si\nunderlay: {{file: {file}, rect: [0, 0, 9, 9]}}"),
                ""
            ).Picture
        );
    }
}
