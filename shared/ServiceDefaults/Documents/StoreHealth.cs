using Microsoft.Extensions.Diagnostics.HealthChecks;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Deletes a document that never exists. A read would succeed on a store that can commit nothing.</summary>
internal sealed class StoreHealth(IDocumentStore store) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken = default)
    {
        try
        {
            await store.DeleteAsync("health", ["probe"], cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (StoreUnavailableException outage)
        {
            return HealthCheckResult.Unhealthy(outage.Message);
        }
    }
}
