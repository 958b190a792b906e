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
    private const int ProductsPerFftStep = 12;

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
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)(shorter.Length + longer.Length));
        if ((long)shorter.Length * longer.Length <= (long)ProductsPerFftStep * length * BitOperations.Log2((uint)length))
            Directly(result, shorter, longer);
        else
            ByFft(result, shorter, longer, length);
    }

    /// <summary>Each term is summed in one lane and in one order, so the vector width cannot change it.</summary>
    private static void Directly(Span<double> result, ReadOnlySpan<double> shorter, ReadOnlySpan<double> longer)
    {
        for (var shift = 0; shift < shorter.Length; shift++)
        {
            var weight = shorter[shift];
            if (weight == 0)
                continue;

            var target = result.Slice(shift, Math.Min(longer.Length, result.Length - shift));
            var targets = MemoryMarshal.Cast<double, Vector<double>>(target);
            var sources = MemoryMarshal.Cast<double, Vector<double>>(longer)[..targets.Length];
            for (var i = 0; i < targets.Length; i++)
                targets[i] += sources[i] * weight;
            for (var i = targets.Length * Vector<double>.Count; i < target.Length; i++)
                target[i] += longer[i] * weight;
        }
    }

    private static void ByFft(Span<double> result, ReadOnlySpan<double> first, ReadOnlySpan<double> second, int length)
    {
        var idle = length <= LongestKeptTransform ? IdleTransforms.GetOrAdd(length, _ => []) : [];
        var transform = idle.TryTake(out var kept) ? kept : new RealFourierTransform(length);
        var buffer = length <= LongestKeptTransform ? ArrayPool<double>.Shared.Rent(2 * length + 4) : new double[2 * length + 4];

        var product = Spectrum(transform, first, buffer.AsSpan(0, length + 2));
        var factor = Spectrum(transform, second, buffer.AsSpan(length + 2, length + 2));
        for (var i = 0; i < product.Length; i++)
            product[i] *= factor[i];
        transform.Inverse(product)[..Math.Min(result.Length, first.Length + second.Length - 1)].CopyTo(result);

        idle.Add(transform);
        if (length <= LongestKeptTransform)
            ArrayPool<double>.Shared.Return(buffer);
    }

    private static Span<Complex> Spectrum(RealFourierTransform transform, ReadOnlySpan<double> values, Span<double> room)
    {
        values.CopyTo(room);
        room[values.Length..].Clear();
        return transform.Forward(room);
    }
}
