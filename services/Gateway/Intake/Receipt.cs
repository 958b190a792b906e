using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Intake;

/// <summary>Proof that an event was taken in, by which its duplicates are known.</summary>
/// <param name="Fingerprint">A hash of what the event reports, whatever its layout.</param>
[StoredIn("gateway.receipts")]
internal sealed record Receipt(Cause Cause, string Fingerprint);
