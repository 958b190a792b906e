using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace SupplyChain.ServiceDefaults;

/// <summary>Traces, metrics and logs. They leave the process only if <c>OTEL_EXPORTER_OTLP_ENDPOINT</c> is set.</summary>
public static class Telemetry
{
    /// <summary>The name of the platform's own activity source and meter.</summary>
    public const string Name = "SupplyChain";

    public static ActivitySource Source { get; } = new(Name);

    /// <summary>That of the trace under way, or a new one.</summary>
    public static string CurrentTraceId => (Activity.Current?.TraceId ?? ActivityTraceId.CreateRandom()).ToHexString();

    internal static Dictionary<string, string?> LogLevels => new()
    {
        ["Logging:LogLevel:Default"] = "Warning",
        ["Logging:LogLevel:SupplyChain"] = "Information",
        ["Logging:LogLevel:Microsoft.Hosting.Lifetime"] = "Information",
        // A failure to start is reported once, in a line, by whoever started the host.
        ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
    };

    /// <summary>Starts a span in the trace of a W3C <c>traceparent</c>, or in a new trace if that is missing or malformed.</summary>
    public static Activity? Continue(string? traceParent, string name, ActivityKind kind = ActivityKind.Internal, IEnumerable<ActivityLink>? links = null)
    {
        if (!ActivityContext.TryParse(traceParent, null, isRemote: true, out var parent))
            Activity.Current = null;
        return Source.StartActivity(name, kind, parent, links: links);
    }

    internal static void AddTelemetry(this WebApplicationBuilder builder, string serviceName)
    {
        builder.Logging.ClearProviders().AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (Console.IsErrorRedirected)
            builder.Logging.AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = ("O", true));
        else
            builder.Logging.AddSimpleConsole(lines => (lines.SingleLine, lines.TimestampFormat) = (true, "HH:mm:ss "));

        // Tracing is on even with nowhere to send it, because notifications carry the trace's id.
        var telemetry = builder.Services.AddOpenTelemetry()
            // The later source wins, so OTEL_SERVICE_NAME overrules the default name.
            .ConfigureResource(resource => resource.AddService(serviceName).AddEnvironmentVariableDetector())
            .WithTracing(tracing => tracing
                .AddSource(Name, "MassTransit")
                .AddAspNetCoreInstrumentation(requests => requests.Filter = context => context.Request.Path != "/health"));
        if (string.IsNullOrEmpty(builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
            return;

        telemetry
            .WithMetrics(metrics => metrics.AddMeter(Name).AddAspNetCoreInstrumentation().AddRuntimeInstrumentation())
            .WithLogging(_ => { }, logs => logs.IncludeFormattedMessage = true)
            .UseOtlpExporter();
    }
}
