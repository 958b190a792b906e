using System.Buffers;
using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;

namespace SupplyChain.Inventory.Demand;

/// <summary>Convolves two sequences, term by term when they are short and by FFT when they are long.</summary>
internal static class Convolution
{
    /// <summary>How many direct products take as long as one of an FFT convolution's n·log₂(n) steps.</summary>
    private const int ProductsPerFftStep = 16;

    /// <summary>Transforms up to this length are kept, since setting one up takes as long as using it.</summary>
    private const int LongestKeptTransform = 1 << 18;

    private static readonly ConcurrentDictionary<int, ConcurrentBag<RealFourierTransform>> IdleTransforms = new();

    public static double[] Of(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var result = new double[first.Length + second.Length - 1];
        Fill(result, first, second);
        return result;
    }

    /// <summary>Fills <paramref name="result"/> with the convolution's leading terms.</summary>
    public static void Fill(Span<double> result, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var shorter = first.Length <= second.Length ? first : second;
        var longer = first.Length <= second.Length ? second : first;
        shorter = shorter[..Math.Min(shorter.Length, result.Length)];
        longer = longer[..Math.Min(longer.Length, result.Length)];
        result.Clear();

        // The choice depends on the lengths alone, so every machine rounds alike.
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)(shorter.Length + Math.Min(longer.Length, 3 * shorter.Length)));
        var pieces = Math.Ceiling((double)longer.Length / (length - shorter.Length));
        if ((double)shorter.Length * longer.Length > ProductsPerFftStep * pieces * length * BitOperations.Log2((uint)length))
        {
            ByFft(result, shorter, longer, length);
            return;
        }

        for (var shift = 0; shift < shorter.Length; shift++)
        {
            if (shorter[shift] != 0)
                AddScaled(result[shift..], longer, shorter[shift]);
        }
    }

    /// <summary>The longer sequence goes through in as many pieces as the transform's length needs, and their results overlap.</summary>
    private static void ByFft(Span<double> result, ReadOnlySpan<double> shorter, ReadOnlySpan<double> longer, int length)
    {
        var kept = length <= LongestKeptTransform;
        var idle = kept ? IdleTransforms.GetOrAdd(length, _ => []) : [];
        var transform = idle.TryTake(out var ready) ? ready : new RealFourierTransform(length);
        var buffer = kept ? ArrayPool<double>.Shared.Rent(2 * length + 4) : new double[2 * length + 4];

        var factor = Spectrum(transform, shorter, buffer.AsSpan(0, length + 2));
        for (var start = 0; start < longer.Length; start += length - shorter.Length)
        {
            var piece = longer.Slice(start, Math.Min(length - shorter.Length, longer.Length - start));
            var product = Spectrum(transform, piece, buffer.AsSpan(length + 2, length + 2));
            for (var i = 0; i < product.Length; i++)
                product[i] *= factor[i];
            AddScaled(result[start..], transform.Inverse(product)[..(shorter.Length + piece.Length - 1)], 1);
        }

        idle.Add(transform);
        if (kept)
            ArrayPool<double>.Shared.Return(buffer);
    }

    /// <summary>Each term is summed in one lane and in one order, so the vector width cannot change it.</summary>
    private static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double weight)
    {
        var count = Math.Min(target.Length, source.Length);
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target[..count]);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(source)[..targets.Length];
        for (var i = 0; i < targets.Length; i++)
            targets[i] += sources[i] * weight;
        for (var i = targets.Length * Vector<double>.Count; i < count; i++)
            target[i] += source[i] * weight;
    }

    private static Span<Complex> Spectrum(RealFourierTransform transform, ReadOnlySpan<double> values, Span<double> room)
    {
        values.CopyTo(room);
        room[values.Length..].Clear();
        return transform.Forward(room);
    }
}
