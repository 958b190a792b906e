using System.Text;

namespace SupplyChain.Files.Tests;

/// <summary>A temporary folder for one test's files. In their text, a line may end in <c> / </c>.</summary>
internal sealed class Folder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("supplychain-").FullName;

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace(" / ", "\n", StringComparison.Ordinal));

    public string Write(string name, string text) => Write(name, Bytes(text));

    public string Write(string name, byte[] content)
    {
        var path = System.IO.Path.Combine(Path, name);
        File.WriteAllBytes(path, content);
        return path;
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
