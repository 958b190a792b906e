using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Memory that starts on a cache line, so that no vector straddles two. It is not cleared.</summary>
internal readonly struct AlignedBuffer<T>
    where T : struct
{
    private const int CacheLine = 64;

    private readonly byte[] bytes;
    private readonly int start;

    public AlignedBuffer(int length)
    {
        bytes = GC.AllocateUninitializedArray<byte>(checked(length * Unsafe.SizeOf<T>() + CacheLine), pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(bytes, 0) & (CacheLine - 1));
    }

    public Span<T> Span => MemoryMarshal.Cast<byte, T>(bytes.AsSpan(start, bytes.Length - CacheLine));
}
