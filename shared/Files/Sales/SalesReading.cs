using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales;

/// <summary>What a sales file holds, and how it was read.</summary>
/// <param name="History">
/// The sales to forecast from. A first or last week or month that the file covers only in part is left out,
/// and one with a few unknown days is scaled up to its full length.
/// </param>
/// <param name="Recorded">Every unit of the file, part periods included.</param>
public sealed record SalesReading(SalesHistory History, SalesHistory Recorded, Understanding Understood)
{
    /// <summary>Whether the file dates each period by its last day.</summary>
    public bool DatedByEnd { get; init; }

    /// <summary>The first and the last day in the file, if its days are summed into longer periods.</summary>
    public (DateOnly First, DateOnly Last)? SummedDays { get; init; }

    /// <summary>Whether the file has a figure for a product, a store and a period of <see cref="History"/>.</summary>
    internal Func<string, string, int, bool> States { get; init; } = (_, _, _) => true;

    /// <summary>A product of <see cref="History"/>, with NaN where a zero only stood in for a missing figure.</summary>
    public ProductSales AsStated(ProductSales product)
    {
        double[] Stated(StoreSales store) =>
            [.. store.Units.ToArray().Select((units, period) => States(product.Id, store.Id, period) ? units : double.NaN)];

        return product with { Stores = [.. product.Stores.Select(store => store with { Units = Stated(store) })] };
    }
}

/// <summary>How a sales file was read.</summary>
/// <param name="Options">The choices that were made, as settings that would make them again.</param>
/// <param name="Missing">What a period without a row was taken for.</param>
/// <param name="PeriodName">What lead times and costs are counted in, such as <c>week</c>.</param>
/// <param name="Notes">All of this in sentences.</param>
public sealed record Understanding(SalesFileOptions Options, MissingPeriods Missing, string PeriodName, SalesCounts Counts, IReadOnlyList<ReadingNote> Notes);

/// <param name="Values">The quantities read: one for each row, or for each filled cell where periods or stores are columns.</param>
/// <param name="Summed">Quantities that were added to another for the same product, store and date.</param>
/// <param name="Returns">Negative quantities, which are netted within their period.</param>
/// <param name="Skipped">Rows below the header that hold no sales: totals, notes, and rows that lack an id or a date.</param>
/// <param name="Missing">Periods of a product and store for which the file has no quantity.</param>
public sealed record SalesCounts(long Values, double Units, long Summed, long Returns, long Fractions, long Skipped, long Missing);

/// <param name="Setting">The setting that changes what the sentence reports, if there is one.</param>
/// <param name="IsWarning">Whether sales were left out, or something was assumed that the user should check.</param>
public sealed record ReadingNote(string Text, string? Setting = null, bool IsWarning = false);
