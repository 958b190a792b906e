using System.Runtime.InteropServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search;

internal sealed class SameLevels : IEqualityComparer<Levels[]>
{
    public static SameLevels Comparer { get; } = new();

    public bool Equals(Levels[]? x, Levels[]? y) => Bytes(x).SequenceEqual(Bytes(y));

    public int GetHashCode(Levels[] levels)
    {
        var hash = default(HashCode);
        hash.AddBytes(Bytes(levels));
        return hash.ToHashCode();
    }

    private static ReadOnlySpan<byte> Bytes(ReadOnlySpan<Levels> levels) => MemoryMarshal.AsBytes(levels);
}
