namespace SupplyChain.Storage;

/// <summary>The ids strictly between two others.</summary>
public readonly record struct KeyRange(string After, string Before, bool Descending = false)
{
    /// <summary>Every id that <see cref="Key"/> can make.</summary>
    public static KeyRange All => new("", "\u007f");

    /// <summary>The ids that continue these parts.</summary>
    public static KeyRange Under(params IEnumerable<string> parts)
    {
        var prefix = Key.Of(parts);
        return new KeyRange(prefix + '/', prefix + (char)('/' + 1));
    }

    public KeyRange Reversed() => this with { Descending = !Descending };

    /// <summary>What is left once everything up to an id has been read.</summary>
    public KeyRange Past(string id) => Descending ? this with { Before = id } : this with { After = id };
}
