using System.Buffers;
using System.Text;
using System.Text.Unicode;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Json;

/// <summary>Decodes JSON as editors and shells save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.</summary>
internal static class JsonEncoding
{
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> bytes)
    {
        if (WideEncoding(bytes.Span) is { } wide)
            bytes = Transcode(bytes.Span, wide);
        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        if (Utf8.IsValid(bytes.Span))
            return bytes;

        // A legacy code page does not say which one it is, and a wrong guess would change ids.
        var valid = 0;
        while (Rune.DecodeFromUtf8(bytes.Span[valid..], out _, out var length) == OperationStatus.Done)
            valid += length;
        throw new InvalidInputException($"line {bytes.Span[..valid].Count((byte)'\n') + 1}", "is not UTF-8 text. Save the file with the encoding UTF-8.");
    }

    // JSON starts with an ASCII character, so without a mark the zero bytes tell the width and the order.
    private static Encoding? WideEncoding(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true),
        _ => null,
    };

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        try
        {
            return Encoding.UTF8.GetBytes(encoding.GetString(bytes));
        }
        catch (DecoderFallbackException)
        {
            throw new InvalidInputException("", $"starts as {encoding.WebName} text but is damaged. Save the file with the encoding UTF-8.");
        }
    }
}
