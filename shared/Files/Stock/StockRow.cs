namespace SupplyChain.Files.Stock;

/// <summary>A row of stock or of an open order on its way to a <see cref="StockLine"/>.</summary>
/// <param name="Index">Its number in its table.</param>
internal sealed record StockRow(int Index, StockLine Line)
{
    /// <summary>Its unit of measure; empty if it has none.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The single units in a pack, as a column gives them.</summary>
    public double? PackSize { get; init; }

    /// <summary>What was taken off the stock because it is promised.</summary>
    public double Reserved { get; init; }

    /// <summary>Where a transfer comes from; empty for anything else.</summary>
    public string From { get; init; } = "";

    /// <summary>The part of a transfer that has not left its source; null if the file does not say.</summary>
    public double? Unsent { get; init; }

    /// <summary>Its product and location, in any letter case.</summary>
    public (string? Product, string Location) Shelf => (Line.Product?.ToUpperInvariant(), Line.Location.ToUpperInvariant());

    public StockRow Times(double size) => this with
    {
        Line = Line with
        {
            OnHand = Line.OnHand * size,
            OnOrder = Line.OnOrder * size,
            Backorders = Line.Backorders * size,
        },
        Reserved = Reserved * size,
        Unsent = Unsent * size,
    };
}
