using SupplyChain.Inventory;

namespace SupplyChain.Files;

/// <summary>Opens and saves the files that a user names. A wrong path is bad input, not a crash.</summary>
public static class UserFile
{
    public static FileStream OpenRead(string path)
    {
        try
        {
            // A spreadsheet program keeps its file open for writing while it shows it.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidInputException("", fault switch
            {
                ArgumentException => $"\"{path}\" is not a file name.",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file. Check the name and the folder.",
                _ when Directory.Exists(path) => "is a folder. Name a file in it.",
                _ => $"cannot be read: {fault.Message}",
            }, path);
        }
    }

    /// <summary>The same for two spellings of one path.</summary>
    internal static string Identity(string path) => Path.Exists(path) ? Path.GetFullPath(path) : path;

    /// <summary>The names of a folder's files and folders, in order.</summary>
    internal static List<string> ListFolder(string path)
    {
        try
        {
            return [.. new DirectoryInfo(path).EnumerateFileSystemInfos().Select(entry => entry.Name)
                .Order(StringComparer.Ordinal)];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException("", $"cannot be read: {fault.Message}", path);
        }
    }

    /// <summary>Refuses a path that cannot be saved to, so that this is known before long work and not after.</summary>
    public static void CheckWritable(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InvalidInputException("", $"\"{path}\" is not a file name.");
        if (Directory.Exists(path))
            throw new InvalidInputException("", "is a folder. Name a file in it.", path);
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw new InvalidInputException("", "cannot be written, because its folder does not exist.", path);
    }

    /// <summary>Does nothing if it is there.</summary>
    public static void CreateFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException("", $"cannot be created: {fault.Message}", path);
        }
    }

    /// <summary>Touches the file only once all of its content is ready, so that a failed run leaves the old one as it was.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        CheckWritable(path);
        using var content = new MemoryStream();
        write(content);
        try
        {
            File.WriteAllBytes(path, content.ToArray());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InvalidInputException("", $"cannot be written: {fault.Message}", path);
        }
    }
}
