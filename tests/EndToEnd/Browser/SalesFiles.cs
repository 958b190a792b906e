namespace SupplyChain.EndToEnd.Browser;

internal static class SalesFiles
{
    /// <summary>Twelve weeks of each product in each store, from 9 to 11 units and 120 in all.</summary>
    public static string Weekly(string[] products, string[] stores) => "Article,Shop,Week,Sold\n" + string.Concat(
        from product in products
        from store in stores
        from week in Enumerable.Range(0, 12)
        select $"\"{product}\",\"{store}\",{new DateOnly(2024, 1, 1).AddDays(7 * week):yyyy-MM-dd},{9 + week % 3}\n");
}
