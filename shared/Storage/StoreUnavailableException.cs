namespace SupplyChain.Storage;

/// <summary>The database did not answer, so try again later. A write may or may not have happened.</summary>
public sealed class StoreUnavailableException(Exception cause) : Exception($"The store is unavailable: {cause.Message}", cause);
