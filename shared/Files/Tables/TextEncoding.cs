using System.Buffers;
using System.Text;
using System.Text.Unicode;
using SupplyChain.Inventory;
using UtfUnknown;

namespace SupplyChain.Files.Tables;

/// <summary>Finds a text file's encoding: by its byte-order mark, by the setting, as valid UTF-8, or by its letters.</summary>
internal static class TextEncoding
{
    private const int Block = 1 << 16;
    private const string Advice = "Save it as UTF-8, or set \"encoding\" in the settings, such as \"windows-1252\", \"windows-1250\", \"windows-1251\", \"shift_jis\" or \"gbk\".";

    public static Encoding Named(string name)
    {
        try
        {
            var plain = name.Trim().ToLowerInvariant();
            plain = plain switch { "utf8" or "utf-8-sig" => "utf-8", "latin-1" => "latin1", _ => plain };
            return plain.StartsWith("cp", StringComparison.Ordinal) && int.TryParse(plain.AsSpan(2), out var page)
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(plain) ?? Encoding.GetEncoding(plain);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException("encoding", $"{CellText.Quote(name)} is not a known encoding. Examples are \"utf-8\", \"windows-1252\" and \"shift_jis\".");
        }
    }

    /// <param name="usual">The code page of the user's other files, which beats a guess.</param>
    public static (Encoding Encoding, bool Assumed) Of(Stream stream, string? name, string? usual = null)
    {
        var start = BlockAt(stream, 0);
        var encoding = Marked(start) ?? (name is null ? Wide(start) : Named(name));
        if (encoding is not (null or UTF8Encoding))
            return (encoding, false);
        if (start.Count(value => value is > 0 and < 9 or > 13 and < 26) > 2 + start.Length / 100)
            throw new InvalidInputException("", "is neither text nor an Excel workbook. Export it as CSV or xlsx.");
        if (FirstFault(stream) is not var (offset, line))
            return (Encoding.UTF8, false);

        var sample = BlockAt(stream, Math.Max(0, offset - Block / 2));
        if (encoding is not null || MostlyUtf8(sample) || MostlyUtf8(start))
            throw new InvalidInputException($"line {line}", $"has a byte that is not UTF-8, which the rest of the file seems to be. Retype the letters there. If all of it is in another encoding: {Advice}");
        if (usual is not null && Named(usual) is not (UTF8Encoding or UnicodeEncoding) and var page)
            return (page, false);
        return (CodePage(sample) ?? throw new InvalidInputException($"line {line}", $"is not UTF-8, and its letters do not show which encoding it is in. {Advice}"), true);
    }

    private static Encoding? Marked(byte[] start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>UTF-16 without a mark: every digit and separator has a zero byte, always on the same side.</summary>
    private static Encoding? Wide(byte[] start)
    {
        var even = start.Where((value, i) => value == 0 && i % 2 == 0).Count();
        var odd = start.AsSpan().Count((byte)0) - even;
        return Math.Abs(odd - even) <= start.Length / 5 ? null : odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private static (long Offset, long Line)? FirstFault(Stream stream)
    {
        var (bytes, letters) = (new byte[Math.Min(Block, stream.Length)], new char[Math.Min(Block, stream.Length)]);
        for (long offset = 0, line = 1; offset < stream.Length;)
        {
            stream.Position = offset;
            var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            var status = Utf8.ToUtf16(bytes.AsSpan(0, count), letters, out var valid, out _, replaceInvalidSequences: false, isFinalBlock: count < Block);
            line += bytes.AsSpan(0, valid).Count((byte)'\n');
            offset += valid;
            if (status == OperationStatus.InvalidData)
                return (offset, line);
        }

        return null;
    }

    private static bool MostlyUtf8(byte[] sample)
    {
        var letters = Encoding.UTF8.GetString(sample).Where(letter => letter > 127).ToList();
        var faults = letters.Count(letter => letter == '\uFFFD');
        return letters.Count > faults && letters.Count >= 2 * faults;
    }

    private static Encoding? CodePage(byte[] sample)
    {
        // Western text has an accent here and there. Other scripts come in runs, and other Latin pages put symbols inside words.
        var western = Named("windows-1252");
        var text = western.GetString(sample);
        var foreign = Enumerable.Range(0, text.Length).Where(i => text[i] > 127).ToList();
        var inRuns = foreign.Count(i => i >= 2 && text[i - 1] > 127 && text[i - 2] > 127);
        var odd = foreign.Count(i => !(text[i] >= 'À' && text[i] is not ('Ð' or 'ð' or 'Þ' or 'þ' or 'Ý' or 'ý') && text[i] <= 'ÿ') && !"\u00A0€£¥°ºª®™©–—‘’“”„«»´½¼¾²µ·•…§œ".Contains(text[i]));
        if (10 * (inRuns + odd) <= foreign.Count)
            return western;

        // The detector needs whole words of a foreign script; from single accents it makes confident nonsense.
        return 3 * inRuns >= foreign.Count && CharsetDetector.DetectFromBytes(sample).Detected is { Confidence: >= 0.9f, Encoding: { } detected and not UTF8Encoding } ? detected : null;
    }

    private static byte[] BlockAt(Stream stream, long offset)
    {
        stream.Position = offset;
        var block = new byte[Math.Min(Block, stream.Length - offset)];
        stream.ReadExactly(block);
        return block;
    }
}
