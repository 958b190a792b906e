using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Intake;

internal abstract record IntakeResult;

/// <param name="Cause">As it was first received.</param>
internal sealed record Accepted(Cause Cause, bool Duplicate, IReadOnlyList<string> Warnings) : IntakeResult;

/// <param name="Status">The HTTP status that fits the reason.</param>
internal sealed record Refused(int Status, string Reason) : IntakeResult;
