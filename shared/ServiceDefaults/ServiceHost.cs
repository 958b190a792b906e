using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ServiceDefaults;

/// <summary>What every process has: a bus, a store, telemetry and a health route.</summary>
public static class ServiceHost
{
    private static readonly string[] AddressSettings = ["urls", "http_ports", "https_ports"];

    /// <summary>A builder that reads its settings from the environment and the arguments, and none from the working folder.</summary>
    public static WebApplicationBuilder CreateBuilder(params string[] args) =>
        WebApplication.CreateBuilder(new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });

    /// <summary>Uses RabbitMQ and MongoDB where their connection strings are set, and otherwise the in-memory bus and SQLite.</summary>
    /// <param name="serviceName">The process's name in traces.</param>
    /// <param name="defaultUrl">Where to listen if no setting says.</param>
    public static WebApplicationBuilder AddServiceDefaults(this WebApplicationBuilder builder, string serviceName, string defaultUrl = "http://127.0.0.1:0")
    {
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = Telemetry.LogLevels });
        if (AddressSettings.All(name => string.IsNullOrEmpty(builder.Configuration[name])))
            builder.Configuration["urls"] = defaultUrl;

        // Searches keep pool threads busy for seconds, and the pool is slow to add more for the short work behind them.
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(Math.Max(workers, 4 * Environment.ProcessorCount), completions);

        var settings = PlatformSettings.Bind<PlatformSettings>(builder.Configuration).Checked();
        builder.AddTelemetry(serviceName);
        builder.Services
            .AddSingleton(settings)
            .AddSingleton(TimeProvider.System)
            .AddStore(builder.Configuration, settings.Data)
            .AddSingleton(typeof(Documents<>))
            .AddSingleton<Stalls>()
            .AddSingleton<BulkWork>()
            .AddSingleton<PurchaseTerms>()
            .AddSingleton<PurchaseOrders>()
            .AddSingleton<PlanningJobs>()
            .AddBus(Broker.From(builder.Configuration))
            .AddSingleton<Outbox>()
            .AddHostedService(services => services.GetRequiredService<Outbox>())
            .AddHealthChecks().AddCheck<StoreHealth>("store").AddCheck<BrokerHealth>("broker");
        return builder;
    }

    /// <summary>Runs one of the services that work off queues, as its own process.</summary>
    public static Task<int> RunWorkerAsync(string[] args, string serviceName, Func<IServiceCollection, IServiceCollection> addService) => RunAsync(() =>
    {
        var builder = CreateBuilder(args).AddServiceDefaults(serviceName);
        addService(builder.Services);
        var app = builder.Build();
        app.MapHealth();
        return app;
    });

    /// <summary>Runs until the process is told to stop. A bad setting is one line on standard error, and exit code 2.</summary>
    public static async Task<int> RunAsync(Func<WebApplication> build)
    {
        try
        {
            await build().ServeAsync(onListening: () => { }, CancellationToken.None);
            return 0;
        }
        catch (Exception fault) when (fault is InvalidInputException or IOException)
        {
            await Console.Error.WriteLineAsync($"error: {fault.Message}");
            return fault is InvalidInputException ? 2 : 1;
        }
    }

    /// <summary>Starts the host, runs it until it is told to stop, and disposes of it.</summary>
    public static async Task ServeAsync(this WebApplication app, Action onListening, CancellationToken cancellation)
    {
        await using (app)
        {
            try
            {
                await app.StartAsync(cancellation);
                onListening();
                await app.WaitForShutdownAsync(cancellation);
            }
            finally
            {
                // After a failed start too, so that background work which had begun ends without being reported as a crash.
                app.Lifetime.StopApplication();
            }
        }
    }

    /// <summary>
    /// 200 while the store takes writes and the broker takes messages, and 503 otherwise. It needs no key.
    /// </summary>
    public static void MapHealth(this WebApplication app) => app.MapHealthChecks("/health").AllowAnonymous().DisableRateLimiting();
}
