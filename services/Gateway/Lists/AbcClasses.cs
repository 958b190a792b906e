namespace SupplyChain.Gateway.Lists;

/// <summary>
/// Products ranked by the value of their demand: A makes the first 80% of it, B the next 15%, C the rest.
/// </summary>
internal static class AbcClasses
{
    public static readonly string[] Names = ["A", "B", "C"];

    private const double ShareOfA = 0.8, ShareOfAAndB = 0.95;

    /// <summary>By product. One that crosses a limit has the higher class. One without a policy has none.</summary>
    public static Dictionary<string, string> Of(IEnumerable<IndexedProduct> products)
    {
        var ranked = products.Where(product => product.WeeklyDemand is not null)
            .Select(product => (product.Id, Value: product.WeeklyDemand!.Value * product.EstimatedUnitValue))
            .OrderByDescending(product => product.Value)
            .ToList();
        var (total, before) = (ranked.Sum(product => product.Value), 0.0);
        var classes = new Dictionary<string, string>(ranked.Count);
        foreach (var (id, value) in ranked)
        {
            classes[id] = Names[before < ShareOfA * total ? 0 : before < ShareOfAAndB * total ? 1 : 2];
            before += value;
        }
        return classes;
    }
}
