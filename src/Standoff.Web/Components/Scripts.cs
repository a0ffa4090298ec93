using Microsoft.JSInterop;

namespace Standoff.Web.Components;

/// <summary>Calls the functions of workspace.js.</summary>
internal static class Scripts
{
    /// <returns>The default, if the page has gone.</returns>
    public static async Task<T?> CallAsync<T>(this IJSRuntime script, string function, params object[] arguments)
    {
        try
        {
            await using var module = await script.InvokeAsync<IJSObjectReference>("import", "./workspace.js");
            return await module.InvokeAsync<T>(function, arguments);
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            return default;
        }
    }

    public static Task CallAsync(this IJSRuntime script, string function, params object[] arguments) =>
        script.CallAsync<object>(function, arguments);
}
