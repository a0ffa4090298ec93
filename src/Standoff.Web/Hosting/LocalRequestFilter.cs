using Microsoft.AspNetCore.Http;

namespace Standoff.Web.Hosting;

/// <summary>Lets in only this computer's browser, on a page that the workspace itself served.</summary>
internal static class LocalRequestFilter
{
    private const string Policy =
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src data:; frame-ancestors 'none'; base-uri 'self'; form-action 'none'";

    public static Task Guard(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (
            headers.ContentSecurityPolicy,
            headers.XContentTypeOptions,
            headers.CacheControl,
            headers["Cross-Origin-Resource-Policy"]
        ) = (Policy, "nosniff", "no-store", "same-origin");

        // Another site's name can be made to resolve to loopback, so the name matters as well as the address.
        var isOwnHost =
            request.Host.Host is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var isOwnOrigin = request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";
        var isOwnSite =
            request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin"
            || (request.Path == "/" && request.Headers["Sec-Fetch-Dest"] == "document");
        if (isOwnHost && isOwnOrigin && isOwnSite)
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return context.Response.WriteAsync("Standoff answers only at the address that 'standoff serve' printed.");
    }
}
