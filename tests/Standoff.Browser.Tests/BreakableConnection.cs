using System.Text;

namespace Standoff.Browser.Tests;

/// <summary>Stands between the page and its server, so that a test can cut the connection.</summary>
internal sealed class BreakableConnection
{
    private static readonly TimeSpan ReconnectTimeout = TimeSpan.FromSeconds(20);

    private readonly TaskCompletionSource reconnected = new();
    private IWebSocketRoute firstSocket;

    /// <summary>It takes effect when the page is next loaded.</summary>
    public static async Task<BreakableConnection> InstallAsync(IPage page)
    {
        var connection = new BreakableConnection();
        await page.RouteWebSocketAsync("**/_blazor*", connection.Relay);
        return connection;
    }

    public async Task BreakAndWaitForReconnectionAsync()
    {
        await firstSocket.CloseAsync();
        await reconnected.Task.WaitAsync(ReconnectTimeout, TestContext.Current.CancellationToken);
    }

    private void Relay(IWebSocketRoute socket)
    {
        var server = socket.ConnectToServer();
        server.OnMessage(frame =>
        {
            socket.Send(frame.Binary ?? Encoding.UTF8.GetBytes(frame.Text));
            if (socket != firstSocket)
            {
                reconnected.TrySetResult();
            }
        });
        firstSocket ??= socket;
    }
}
