using Microsoft.AspNetCore.Http;

namespace Standoff.Web.Hosting;

/// <summary>Lets in only this computer's browser, on a page that the workspace itself served.</summary>
internal static class LocalRequestFilter
{
    private const int DefaultHttpPort = 80;

    private const string ContentSecurityPolicy =
        "default-src 'self'; "
        + "style-src 'self' 'unsafe-inline'; "
        + "img-src 'self' data: blob:; "
        + "font-src data:; "
        + "frame-ancestors 'none'; "
        + "base-uri 'self'; "
        + "form-action 'none'";

    public static Task Guard(HttpContext context, RequestDelegate next)
    {
        AddSecurityHeaders(context.Response.Headers);
        var request = context.Request;
        if (IsForOwnHost(request, context.Connection.LocalPort) && IsFromOwnOrigin(request) && IsFromOwnSite(request))
        {
            return next(context);
        }

        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return context.Response.WriteAsync("Standoff answers only at the address that 'standoff serve' printed.");
    }

    private static void AddSecurityHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    // Another site's name can be made to resolve to loopback, so the name matters as well as the address.
    private static bool IsForOwnHost(HttpRequest request, int ownPort)
    {
        var isLoopbackName = request.Host.Host is "127.0.0.1" or "localhost";
        var port = request.Host.Port ?? DefaultHttpPort;
        return isLoopbackName && port == ownPort;
    }

    private static bool IsFromOwnOrigin(HttpRequest request)
    {
        var origin = request.Headers.Origin;
        return origin.Count == 0 || origin == $"http://{request.Host}";
    }

    // Another site may link to the first page, and to nothing else.
    private static bool IsFromOwnSite(HttpRequest request)
    {
        var isOwnSite = request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin";
        var opensFirstPage = request.Path == "/" && request.Headers["Sec-Fetch-Dest"] == "document";
        return isOwnSite || opensFirstPage;
    }
}
