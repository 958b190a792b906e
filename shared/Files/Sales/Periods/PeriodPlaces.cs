using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Periods;

/// <summary>Places many names on a history's calendar, each only once.</summary>
internal sealed class PeriodPlaces(SalesHistory sales)
{
    private readonly Dictionary<string, int?> known = [];

    public int? Of(string period) =>
        known.TryGetValue(period, out var index) ? index : known[period] = sales.IndexOf(period);

    /// <summary>Refuses a period that is not of the calendar's kind. A history without periods refuses none.</summary>
    public void Require(string period, string place)
    {
        if (sales.Periods is [.., var last] && Of(period) is null)
        {
            throw new InvalidInputException(
                place, $"{CellText.Quote(period)} names no period of the sales. Write it as they do, such as {last}.");
        }
    }
}
