using Microsoft.Extensions.Diagnostics.HealthChecks;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

internal sealed class StoreHealth(IDocumentStore store) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await store.GetAsync("health", "probe", cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (StoreUnavailableException outage)
        {
            return HealthCheckResult.Unhealthy(outage.Message);
        }
    }
}
