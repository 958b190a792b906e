using Microsoft.Extensions.FileProviders;

namespace SupplyChain.Gateway.Pages;

/// <summary>Serves <c>wwwroot</c> from inside the assembly. The files hold no data, so they need no key.</summary>
internal static class PageFiles
{
    /// <summary>Nothing from another site, no inline script or style, and no way for a script to turn text into markup.</summary>
    private const string ContentSecurityPolicy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

    /// <summary>One document serves them all; <c>js/main.js</c> picks the page.</summary>
    private static readonly string[] Addresses =
    [
        "/", "/start", "/attention", "/summary", "/products", "/product", "/stores", "/store", "/seasons", "/season",
        "/suppliers", "/supplier", "/activity", "/sign-in",
    ];

    private static readonly ManifestEmbeddedFileProvider Files = new(typeof(PageFiles).Assembly, "wwwroot");

    public static void UsePageFiles(this WebApplication app)
    {
        app.Use((context, next) =>
        {
            var headers = context.Response.Headers;
            // An upgrade must not leave a browser with old scripts. With "no-referrer", a page's own requests would have the origin "null".
            (headers.ContentSecurityPolicy, headers.CacheControl, headers["Referrer-Policy"]) = (ContentSecurityPolicy, "no-cache", "same-origin");
            return next(context);
        });
        app.UseStaticFiles(new StaticFileOptions { FileProvider = Files });
    }

    public static void MapPageAddresses(this WebApplication app)
    {
        foreach (var address in Addresses)
            app.MapGet(address, (HttpResponse response) => WriteDocumentAsync(response, StatusCodes.Status200OK)).AllowAnonymous();

        // A person who mistypes an address gets a page, and a program gets a problem.
        app.Use((context, next) => context.GetEndpoint() is null && context.Request.Headers.Accept.ToString().StartsWith("text/html", StringComparison.Ordinal)
            ? WriteDocumentAsync(context.Response, StatusCodes.Status404NotFound)
            : next(context));
    }

    private static Task WriteDocumentAsync(HttpResponse response, int status)
    {
        (response.StatusCode, response.ContentType) = (status, "text/html; charset=utf-8");
        return response.SendFileAsync(Files.GetFileInfo("index.html"));
    }
}
