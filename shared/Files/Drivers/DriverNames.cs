using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Drivers;

/// <summary>The kinds of selling price. In a row that has several, the first holds.</summary>
internal enum PriceKind
{
    Promotional,
    Plain,
    Regular,
}

/// <summary>What the headers of a table of drivers mean.</summary>
internal static class DriverNames
{
    private static readonly HashSet<string> Prices = CellText.Set(
        "price prices priceeach unitprice sellprice preis einzelpreis verkaufspreis vk vkpreis aktionspreis normalpreis "
        + "prix precio preco prezzo prijs pris cena fiyat цена 价格 単価 価格 rrp msrp");

    private static readonly HashSet<string> Promotions = CellText.Set(
        "promo promotion promotional deal offer special discounted reduced campaign aktionspreis aktion oferta");

    private static readonly HashSet<string> Regular = CellText.Set("regular reg normal list base full original standard normalpreis rrp msrp");

    private static readonly HashSet<string> PriceFillers = CellText.Set(
        "unit per each sell selling sale sales retail shelf actual planned avg average mean net gross our item product lineitem "
        + "in de vente venta unitaire unitario eur usd gbp chf cad aud inr jpy sek nok dkk pln");

    private static readonly HashSet<string> Events = CellText.Set(
        "promo promos promotion promotions deal feature featured display coupon flyer campaign holiday holidays event discount "
        + "advertised aktion feiertag werbung rabatt");

    private static readonly HashSet<string> Starts = CellText.Set("from start starts starting begin begins first von ab beginn debut du desde inicio");
    private static readonly HashSet<string> Ends = CellText.Set("until till to end ends ending through thru last bis ende fin au hasta");

    /// <summary>Null for a header that is no selling price, such as "Cost price", "Price cut" or "Competitor price".</summary>
    public static PriceKind? PriceIn(string header)
    {
        var words = CellText.Words(header);
        bool IsKnown(string word) =>
            Prices.Contains(word) || Promotions.Contains(word) || Regular.Contains(word) || PriceFillers.Contains(word);
        if (!words.Any(Prices.Contains) || !words.All(IsKnown) || header.Contains('%'))
            return null;
        return words.Any(Promotions.Contains) ? PriceKind.Promotional : words.Any(Regular.Contains) ? PriceKind.Regular : PriceKind.Plain;
    }

    /// <summary>"Promotion", "Holiday", "Discount".</summary>
    public static bool IsEvent(string header) => CellText.Words(header).Any(Events.Contains);

    public static bool IsStart(string header) => CellText.Words(header).Any(Starts.Contains);

    public static bool IsEnd(string header) => CellText.Words(header).Any(Ends.Contains);

    /// <summary>Whether the figures follow from the sales, and so cannot be known for a coming period.</summary>
    public static bool IsOutcome(string header) =>
        ColumnNames.Rank(ColumnRole.Units, header) >= ColumnNames.WholeName + 20 || CellText.Key(header) is "revenue" or "turnover";

    /// <summary>Whether the column tells of the row, its product or its period, and not of demand.</summary>
    public static bool Describes(string header) => header.Length == 0
        || DetailNames.IsNote(header)
        || ColumnNames.IsGrouping(header) && !IsEvent(header)
        || ProductHeadings.IsSupplier(header)
        || ColumnNames.IdNamedBy(header) is not null
        || ColumnNames.Rank(ColumnRole.Period, header) >= ColumnNames.WholeName
        || CellText.Key(header) is "currency" or "status" or "weekday" or "id" or "no" or "row" or "line" or "index";

    /// <summary>"Campaign ID": its numbers are names.</summary>
    public static bool IsCode(string header) => CellText.Words(header) is [_, .., "id" or "code" or "no" or "nr" or "type"];
}
