using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;

namespace SupplyChain.Gateway.Jobs;

/// <summary>A comparison has room for more products.</summary>
/// <param name="Ended">The job of the product that made room. Null at the start.</param>
[SentTo("gateway.comparisons")]
internal sealed record ComparisonDue(string Comparison, Job? Ended) : IMessage;
