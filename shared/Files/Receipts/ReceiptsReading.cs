using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Receipts;

/// <summary>What <see cref="ReceiptsFile"/> found, for <see cref="Settings.PlanSettings.WithReceipts"/>.</summary>
public sealed class ReceiptsReading
{
    internal ReceiptsReading(string file, IReadOnlyList<Receipt> lines, IReadOnlyList<ReadingNote> notes) =>
        (File, Lines, Notes) = (file, lines, notes);

    internal string File { get; }

    internal IReadOnlyList<Receipt> Lines { get; }

    internal IReadOnlyList<ReadingNote> Notes { get; }
}

/// <summary>One line of a past order that has come.</summary>
/// <param name="Product">As the sales spell it, if they have it.</param>
/// <param name="IsSold">Whether they do.</param>
/// <param name="OrderedOn">A day's or a period's number.</param>
internal sealed record Receipt(
    string? Supplier, string? Product, bool IsSold, string? OrderNumber, int OrderedOn, double Days);
