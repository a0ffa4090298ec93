using System.Text;
using System.Text.Json.Nodes;
using Standoff.Cli;
using Standoff.Cli.Output;

namespace Standoff.Tests.Support;

/// <summary>One run of the command line, in process.</summary>
internal sealed record Run(int Code, string Output, string Errors)
{
    public JsonNode Json => JsonNode.Parse(Output);

    public static Run Of(params string[] args)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter();
        var code = App.Run(args, new Terminal(output, errors, isColoured: false));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), errors.ToString());
    }

    /// <summary>Runs a command line that is split at every space, so no argument can contain one.</summary>
    public static Run Line(string line) => Of(line.Split(' '));

    public double Number(string key) => (double)Json[key];
}
