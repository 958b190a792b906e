using System.Diagnostics.Metrics;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Guards;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Notifications;
using SupplyChain.Gateway.Orders;
using SupplyChain.Gateway.Pages;
using SupplyChain.Gateway.Purchasing;
using SupplyChain.Gateway.Rabbit;
using SupplyChain.Gateway.Recovery;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Gateway.Uploads;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway;

/// <summary>The platform's edge: everything that comes in or goes out, over HTTP or RabbitMQ, passes through here.</summary>
public static class GatewayService
{
    public static string DefaultUrl => "http://127.0.0.1:5080";

    /// <exception cref="Inventory.InvalidInputException">A setting is wrong, or the address is open to others and there is no API key.</exception>
    public static WebApplicationBuilder AddGateway(this WebApplicationBuilder builder)
    {
        var settings = PlatformSettings.Bind<GatewaySettings>(builder.Configuration).Checked();
        builder.WebHost.ConfigureKestrel(kestrel => (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, GatewayLimits.DefinitionBytes));
        builder.Services
            .AddSingleton(settings)
            .AddSingleton(new AccessGuard(settings, ListenAddresses.From(builder.Configuration)))
            .AddRateLimit(settings)
            .AddApi()
            .AddPages()
            .AddSuppliers()
            .AddPurchasing()
            .AddSingleton<GatewayMetrics>()
            .AddSingleton<Arrivals>()
            .AddSingleton<EventIntake>()
            .AddSingleton<Rejections>()
            .AddSingleton<QueueIntake>()
            .AddSingleton<ProductCatalog>()
            .AddSingleton<Sourcing>()
            .AddSingleton<ProductQueries>()
            .AddSingleton<SeasonCatalog>()
            .AddSingleton<ProductEntries>()
            .AddSingleton<ProductLives>()
            .AddSingleton<LifeCycles>()
            .AddSingleton<SettingsStore>()
            .AddSingleton<UploadPlanner>()
            .AddSingleton<UploadLog>()
            .AddSingleton<UploadUndo>()
            .AddSingleton<SupplierUploads>()
            .AddSingleton<OrderBook>()
            .AddSingleton<OrderAcceptance>()
            .AddSingleton<Feed>()
            .AddSingleton<Announcer>()
            .AddSingleton<BrokerLink>()
            .AddSingleton<StallMonitor>()
            .AddHostedService(services => services.GetRequiredService<StallMonitor>())
            .AddSingleton<Replay>()
            .AddSingleton<AnnouncePolicy>()
            .AddHandler<PolicyDecided, AnnounceInOrder>(Announcer.Concurrency)
            .AddHandler<OrdersDecided, AnnounceOrders>(Announcer.Concurrency)
            .AddHandler<PlanningFailed, AnnounceFailure>(Announcer.Concurrency)
            .AddHandler<EventRejected, AnnounceRejection>(Announcer.Concurrency)
            .AddHandler<ReplenishmentProposed, AnnounceReplenishment>(Announcer.Concurrency)
            .AddHandler<ReplenishmentWithheld, AnnounceReplenishment>(Announcer.Concurrency)
            .AddHandler<OrdersAccepted, AnnounceReplenishment>(Announcer.Concurrency)
            .AddHandler<ProductEnded, AnnounceEnding>(Announcer.Concurrency)
            .AddHandler<StockDeleted, AnnounceEnding>(Announcer.Concurrency)
            .AddHandler<UploadRecorded, UploadLog>()
            .AddOutbox<UploadRecord>()
            .AddOutbox<CurrentOrders>()
            .AddOutbox<Receipt>()
            .AddOutbox<Rejection>()
            .AddOutbox<ProductEntry>()
            .AddOutbox<SeasonDefinition>();
        if (Broker.From(builder.Configuration).Address is not null)
            builder.Services.AddHostedService<PublicQueues>().AddHealthChecks().AddCheck<BrokerLink>("public exchanges");
        return builder;
    }

    public static WebApplication UseGateway(this WebApplication app)
    {
        StallMetrics.Observe(
            app.Services.GetRequiredService<IMeterFactory>(), app.Services.GetRequiredService<StallMonitor>());
        app.UseProblems();
        app.UsePageFiles();
        app.UseRouting();
        app.UseExactRouteValues();
        app.UseRateLimiter();
        app.Use(app.Services.GetRequiredService<SessionCookie>().InvokeAsync);
        app.Use(app.Services.GetRequiredService<AccessGuard>().InvokeAsync);
        app.MapHealth();
        app.MapPages(app.MapApi());
        return app;
    }
}
