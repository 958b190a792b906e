namespace SupplyChain.Inventory;

/// <summary>Input that cannot be planned with. Its message names the place and the cause, and is fit to show a user.</summary>
/// <param name="place">A field path such as <c>stores[2].holdingCost</c>, or a position in a file. May be empty.</param>
/// <param name="cause">What is wrong and, where it is not obvious, what to do.</param>
/// <param name="file">The file that holds the input, if any.</param>
public sealed class InvalidInputException(string place, string cause, string? file = null)
    : Exception(string.Join(": ", new[] { file, place, cause }.Where(part => !string.IsNullOrEmpty(part))))
{
    public string Place { get; } = place;

    public string Cause { get; } = cause;

    public string? File { get; } = file;

    /// <summary>The same fault, as seen from the field that contains its place.</summary>
    public InvalidInputException Within(string parent) =>
        new(parent.Length == 0 || Place.Length == 0 || Place[0] == '[' ? parent + Place : $"{parent}.{Place}", Cause, File);

    /// <summary>The same fault, in a named file. A file that is already named stays.</summary>
    public InvalidInputException InFile(string name) => new(Place, Cause, File ?? name);
}
