using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Settings;

/// <summary>The headings under which a list of products gives their price, group and supplier.</summary>
internal static class ProductHeadings
{
    /// <summary>The surest first, because a list often has several.</summary>
    private static readonly string[] Prices =
    [
        "unitcost", "costperunit", "purchaseprice", "unitpurchaseprice", "costprice", "unitcostprice", "buyingprice",
        "buyprice", "purchasecost", "supplierprice", "vendorprice", "costperitem", "itemcost", "productcost", "landedcost",
        "standardcost", "stdcost", "averagecost", "avgcost", "lastcost", "valuationrate", "cost", "einkaufspreis",
        "ekpreis",
    ];

    private static readonly HashSet<string> Currencies = CellText.Set("in eur usd gbp chf cad aud inr jpy sek nok dkk pln");

    private static readonly HashSet<string> Groups = CellText.Set(
        "group productgroup itemgroup articlegroup category productcategory itemcategory family productfamily warengruppe");

    /// <summary>0 for the surest heading of a purchase price; null for a heading that is none.</summary>
    public static int? PriceRank(string header) =>
        Array.IndexOf(Prices, KeyWithoutCurrency(header)) is >= 0 and var rank ? rank : null;

    public static string KeyWithoutCurrency(string header) =>
        string.Concat(CellText.Words(header).Where(word => !Currencies.Contains(word)));

    public static bool IsGroup(string header) => Groups.Contains(CellText.Key(header));

    public static bool IsSupplier(string header) => CellText.Words(header) is [.., "supplier" or "vendor" or "lieferant"]
        or ["supplier" or "vendor", "name" or "id" or "no" or "code" or "number"];
}
