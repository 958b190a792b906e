using SupplyChain.Contracts.Rounds;

namespace SupplyChain.ForecastUpdate;

/// <summary>The Gateway stores a definition before it accepts any event for it, so this means that the two use different stores.</summary>
internal sealed class MissingDefinitionException(Subject subject)
    : Exception($"The store has no definition of {subject.KindName} \"{subject.Id}\". All services must use the same store.");
