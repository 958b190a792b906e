using SupplyChain.Files.Stock;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Planning;

/// <summary>What is assumed of open orders whose dates are missing or past.</summary>
internal static class OpenOrderNotes
{
    private const int MostListed = 5;

    public static IEnumerable<string> Undated(StockCount stock, string period)
    {
        if (stock.Lines.Count(line => line is { OnOrder: > 0, Due: null }) is > 0 and var undated)
        {
            yield return $"Open orders with no due date: {Whole(undated)}. {Assumption(period)} A column \"due\" gives "
                + "their dates.";
        }
    }

    /// <param name="isRandom">Whether the lead time of a line's location is.</param>
    /// <exception cref="Inventory.InvalidInputException">A due date is not on the sales' calendar.</exception>
    public static IEnumerable<string> Overdue(StockCount stock, Today today, string period, Func<StockLine, bool> isRandom)
    {
        var overdue = stock.Lines.Where(line => line is { OnOrder: > 0, Due: { } due } && today.PeriodsUntil(due) < 0)
            .ToList();
        if (overdue.Count == 0)
            yield break;

        var listed = string.Join("; ", overdue.OrderByDescending(line => line.OnOrder).Take(MostListed).Select(Describe));
        var more = overdue.Count > MostListed ? $"; and {Whole(overdue.Count - MostListed)} more" : "";
        var assumption = overdue.Count(isRandom) switch
        {
            0 => Assumption(period),
            var count when count == overdue.Count => $"Lead times are random there, so each is expected next {period}.",
            _ => $"Where the lead time is random, each is expected next {period}. Any other is taken to arrive as if it had "
                + $"been ordered last {period}.",
        };
        yield return $"Overdue open orders: {listed}{more}. {assumption} Correct the dates, or remove those that "
            + "will not come.";
    }

    private static string Assumption(string period) => $"Each is taken to arrive as if it had been ordered last {period}.";

    private static string Describe(StockLine line)
    {
        var what = line.Product is null ? "units" : $"of {line.Product}";
        var where = line.Location.Length > 0 ? $" for {line.Location}" : "";
        return $"{line.OnOrder:#,0.##} {what}{where}, due {line.Due!.Value.Date:yyyy-MM-dd}{line.Due.Value.PeriodNumber}";
    }
}
