namespace SupplyChain.Storage;

/// <param name="Version">1 when inserted, and one more with each replacement.</param>
/// <param name="Due">When the document next needs attention, to the millisecond. Null for never.</param>
public sealed record StoredDocument(string Id, long Version, string Body, DateTimeOffset? Due = null);
