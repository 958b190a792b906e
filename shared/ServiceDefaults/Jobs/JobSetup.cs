using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using SupplyChain.Contracts;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ServiceDefaults.Jobs;

public static class JobSetup
{
    /// <summary>A replica runs so many steps of one kind at a time, so that rounds keep their share of it.</summary>
    private const int StepsAtOnce = 1;

    /// <summary>Receives one step of a kind of job, which it runs through <see cref="JobSteps"/>.</summary>
    public static IServiceCollection AddJobStep<TMessage, THandler>(this IServiceCollection services)
        where TMessage : IMessage
        where THandler : class, IHandler<TMessage>
    {
        services.TryAddSingleton<JobSteps>();
        return services.AddHandler<TMessage, THandler>(StepsAtOnce);
    }
}
