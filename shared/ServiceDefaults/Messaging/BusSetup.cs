using MassTransit;
using MassTransit.Middleware;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using SupplyChain.Contracts;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>How a service declares what it receives and what it sends.</summary>
public static class BusSetup
{
    /// <summary>Handlers that mostly wait for the store run many at a time, so that their writes share a commit.</summary>
    private const int ShortHandlers = 64;

    /// <summary>Receives messages whose handling is brief.</summary>
    public static IServiceCollection AddHandler<TMessage, THandler>(this IServiceCollection services, int concurrency = ShortHandlers)
        where TMessage : IMessage
        where THandler : class, IHandler<TMessage> => services.AddReceiver<TMessage, THandler>(_ => concurrency);

    /// <summary>Receives messages that take seconds of computing. A replica takes only as many as it can start on.</summary>
    public static IServiceCollection AddJobHandler<TMessage, THandler>(this IServiceCollection services)
        where TMessage : IMessage
        where THandler : class, IHandler<TMessage> => services.AddReceiver<TMessage, THandler>(settings => settings.Jobs);

    /// <summary>Runs a background service that handlers call too.</summary>
    public static IServiceCollection AddWorker<T>(this IServiceCollection services)
        where T : BackgroundService =>
            services.AddSingleton<T>().AddHostedService(provider => provider.GetRequiredService<T>());

    /// <summary>Sends the messages that are saved with documents of this type, and those that a crash left behind.</summary>
    public static IServiceCollection AddOutbox<TDocument>(this IServiceCollection services) =>
        services.AddSingleton(new OutboxLane(Envelope.CollectionOf<TDocument>()));

    internal static IServiceCollection AddBus(this IServiceCollection services, Broker broker) => services
        .AddSingleton(broker)
        .AddSingleton<MessageBus>()
        .AddSingleton<StoreRetry>()
        .AddSingleton<BrokerHealth>()
        .AddSingleton(provider => new WorkQueues(
            broker,
            provider.GetRequiredService<MessageBus>(),
            provider.GetServices<Receiver>().Select(receiver => receiver.Queue)))
        // A service starts without its broker and connects later, but in memory a queue must exist before it is sent to.
        .Configure<MassTransitHostOptions>(host => (host.WaitUntilStarted, host.StopTimeout) = (broker.Address is null, TimeSpan.FromSeconds(10)))
        .AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            bus.ConfigureHealthCheckOptions(health => health.MinimalFailureStatus = HealthStatus.Unhealthy);
            if (broker.Address is null)
            {
                bus.UsingInMemory((context, memory) => AddEndpoints(context, memory, inMemory: true));
                return;
            }
            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(broker.Address, host =>
                {
                    host.Heartbeat(Broker.Heartbeat);
                    // This is called before each attempt to connect.
                    host.OnRefreshConnectionFactory = factory =>
                    {
                        broker.Secure(factory);
                        return Task.CompletedTask;
                    };
                });
                AddEndpoints(context, rabbit, inMemory: false);
            });
        });

    private static IServiceCollection AddReceiver<TMessage, THandler>(this IServiceCollection services, Func<PlatformSettings, int> concurrency)
        where TMessage : IMessage
        where THandler : class, IHandler<TMessage>
    {
        services.TryAddSingleton<THandler>();
        return services.AddSingleton(provider => new Receiver(
            Parcel.QueueOf(typeof(TMessage)),
            concurrency(provider.GetRequiredService<PlatformSettings>()),
            (parcel, cancellation) => provider.GetRequiredService<THandler>().HandleAsync(parcel.Open<TMessage>(), cancellation)));
    }

    private static void AddEndpoints(IServiceProvider services, IBusFactoryConfigurator bus, bool inMemory)
    {
        var stopping = services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        var retry = services.GetRequiredService<StoreRetry>();
        foreach (var receiver in services.GetServices<Receiver>())
        {
            bus.ReceiveEndpoint(receiver.Queue, endpoint =>
            {
                endpoint.ConfigureConsumeTopology = false;
                endpoint.PublishFaults = false;
                endpoint.PrefetchCount = receiver.Concurrency;
                endpoint.ConcurrentMessageLimit = receiver.Concurrency;
                endpoint.ConfigureError(faults =>
                {
                    // Work that a shutdown cut short goes back to its queue. Only a real fault goes to the error queue.
                    faults.UseInlineFilter((fault, next) => stopping.IsCancellationRequested ? Task.FromException(fault.Exception) : next.Send(fault));
                    faults.UseFilter(new ErrorTransportFilter());
                });
                endpoint.Handler<Parcel>(async delivery =>
                {
                    using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(delivery.CancellationToken, stopping);
                    var handling = retry.RunAsync(receiver.Queue, () => receiver.Handle(delivery.Message, cancellation.Token), cancellation.Token);
                    await (inMemory ? services.GetRequiredService<MessageBus>().ReportAsync(delivery.MessageId!.Value, handling) : handling);
                });
            });
        }
    }

    private sealed record Receiver(string Queue, int Concurrency, Func<Parcel, CancellationToken, Task> Handle);
}
