using SupplyChain.Files.Sales;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>Checks the suppliers of some settings against the sales' products and calendar.</summary>
internal sealed class SupplierCheck(PlanSettings settings, SalesHistory history)
{
    private const int MostListed = 10;

    /// <summary>Throws for what cannot be meant, and warns of what has no effect.</summary>
    public List<ReadingNote> Run()
    {
        var inUse = history.Products.Select(product => settings.SupplierOf(product.Id)).OfType<string>().ToHashSet();
        foreach (var supplier in settings.Suppliers)
            Check(supplier);
        string[] warnings =
        [
            .. NearMisses(inUse).Concat(SpelledAlike(inUse)).Take(MostListed), .. Idle(inUse),
            .. PastBudget(inUse).Take(MostListed),
        ];
        return [.. warnings.Select(text => new ReadingNote(text, "suppliers", IsWarning: true))];
    }

    private void Check(SupplierTerms supplier)
    {
        try
        {
            supplier.ToSupplier(settings.Clock);
            if (supplier.LeadTime is { HasLength: true } leadTime)
                leadTime.InPeriods(settings.Clock, isWarehouse: true);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"supplier {CellText.Quote(supplier.Id)}, {fault.Place}", fault.Cause);
        }
    }

    /// <summary>"Supplier 1" and "Supplier 2" are close, but neither is a slip for the other.</summary>
    private IEnumerable<string> NearMisses(HashSet<string> inUse)
    {
        static string Digits(string id) => string.Concat(id.Where(char.IsDigit)).TrimStart('0');
        var listed = settings.Suppliers.Select(supplier => supplier.Id).ToLookup(Digits);
        return
            from label in inUse.Except(listed.SelectMany(ids => ids)).Order(StringComparer.Ordinal)
            let nearest = Spelling.Nearest(label, listed[Digits(label)])
            where nearest is not null && (label.Length > 3 || Spelling.Bare(label) == Spelling.Bare(nearest))
            select $"The supplier {CellText.Quote(label)} is not among \"suppliers\", so it is only a label, with no terms. "
                + $"Did you mean {CellText.Quote(nearest)}?";
    }

    /// <summary>Where only some of the spellings are listed, the others are near misses.</summary>
    private IEnumerable<string> SpelledAlike(HashSet<string> inUse)
    {
        var listed = settings.Suppliers.Select(supplier => supplier.Id).ToHashSet();
        return
            from id in inUse.Order(StringComparer.Ordinal)
            group id by (Key: CellText.Key(id), IsListed: listed.Contains(id)) into alike
            where alike.Key.Key.Length > 0 && alike.Count() > 1
            select $"{CellText.List(alike)} are taken for different suppliers, each with its own order. If they are one, "
                + "spell them alike.";
    }

    private IEnumerable<string> Idle(HashSet<string> inUse)
    {
        if (settings.Suppliers.Select(supplier => supplier.Id).Except(inUse).ToList() is [_, ..] idle)
        {
            yield return $"No product has the supplier {CellText.List(idle)}. Name a product's \"supplier\" in an override "
                + "or in the terms file.";
        }
    }

    private IEnumerable<string> PastBudget(HashSet<string> inUse) =>
        from supplier in settings.Suppliers
        where inUse.Contains(supplier.Id) && supplier.MinimumValue > settings.Budget
        select $"The minimumValue of {supplier.MinimumValue:#,0.##} of {CellText.Quote(supplier.Id)} is above the budget of "
            + $"{settings.Budget:#,0.##} for all suppliers, so nothing can be ordered from it. Change one of the two.";
}
