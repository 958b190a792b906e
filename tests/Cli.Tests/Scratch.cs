namespace SupplyChain.Cli.Tests;

/// <summary>A temporary folder for one test's files.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("supplychain-");

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    /// <summary>Saves a file and returns its path.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
