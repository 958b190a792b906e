using System.Collections.Concurrent;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The products that this replica has written since the index of products last read them.</summary>
internal sealed class ProductChanges
{
    private readonly ConcurrentDictionary<string, bool> changed = new();

    /// <summary>Call it after the write, so that the index reads what was written.</summary>
    public void Note(string product) => changed[product] = true;

    /// <summary>Each is forgotten before it is read again, so a write meanwhile is noted anew.</summary>
    public IReadOnlyList<string> Take() => [.. changed.Keys.Where(product => changed.TryRemove(product, out _))];
}
