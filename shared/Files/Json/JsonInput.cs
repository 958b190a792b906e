using System.Text;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Json;

/// <summary>Opens a user's JSON document. Every fault comes out as an <see cref="InvalidInputException"/> with the file and the place.</summary>
public static class JsonInput
{
    /// <summary>The largest document that is read.</summary>
    public static int MaxBytes => 64 << 20;

    /// <summary>The most objects and lists that may lie inside one another.</summary>
    public static int MaxDepth => 32;

    /// <param name="read">Turns the top-level value into the result. Fields are not valid once it has returned.</param>
    public static T ReadFile<T>(string path, Func<JsonField, T> read)
    {
        using var stream = UserFile.OpenRead(path);
        return Read(stream, read, path);
    }

    /// <param name="name">The file's name, for messages.</param>
    public static T Read<T>(Stream stream, Func<JsonField, T> read, string? name = null)
    {
        using var bytes = new MemoryStream();
        var block = new byte[16_384];
        while (bytes.Length <= MaxBytes && stream.Read(block) is > 0 and var count)
            bytes.Write(block, 0, count);
        return Read(bytes.GetBuffer().AsMemory(0, (int)bytes.Length), read, name);
    }

    public static T Parse<T>(string text, Func<JsonField, T> read) => Read(Encoding.UTF8.GetBytes(text), read);

    /// <param name="name">The file's name, for messages.</param>
    public static T Read<T>(ReadOnlyMemory<byte> bytes, Func<JsonField, T> read, string? name = null)
    {
        try
        {
            if (bytes.Length > MaxBytes)
                throw new InvalidInputException("", $"is larger than the limit of {MaxBytes >> 20} MB for a JSON document.");
            using var document = JsonSyntax.Parse(JsonEncoding.ToUtf8(bytes));
            return read(new JsonField(document.RootElement, ""));
        }
        catch (InvalidInputException fault) when (name is not null)
        {
            throw fault.InFile(name);
        }
    }
}
