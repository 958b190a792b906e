using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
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

    private static readonly HashSet<string> Regular = CellText.Set(
        "regular reg normal list base full original standard normalpreis rrp msrp");

    private static readonly HashSet<string> PriceFillers = CellText.Set(
        "unit per each sell selling sale sales retail shelf actual planned new avg average mean net gross our item "
        + "product lineitem in de vente venta unitaire unitario eur usd gbp chf cad aud inr jpy sek nok dkk pln");

    private static readonly HashSet<string> Events = CellText.Set(
        "promo promos promotion promotions deal feature featured display coupon flyer campaign holiday holidays event "
        + "discount advertised aktion feiertag werbung rabatt");

    private static readonly HashSet<string> Starts = CellText.Set(
        "from since start starts starting begin begins first effective von ab beginn debut du desde inicio");

    private static readonly HashSet<string> Ends = CellText.Set(
        "until till to end ends ending finish through thru last bis ende fin au hasta");

    private static readonly HashSet<string> SpanFillers = CellText.Set(
        "date day week month period on valid effective price sale offer datum woche gultig de fecha");

    /// <summary>
    /// Null for a header that is no selling price, such as "Cost price", "Price cut" or "Competitor price".
    /// </summary>
    public static PriceKind? PriceIn(string header)
    {
        var words = CellText.Words(header);
        bool IsKnown(string word) =>
            Prices.Contains(word) || Promotions.Contains(word) || Regular.Contains(word) || PriceFillers.Contains(word);
        if (!words.Any(Prices.Contains) || !words.All(IsKnown) || header.Contains('%'))
            return null;
        return words.Any(Promotions.Contains) ? PriceKind.Promotional
            : words.Any(Regular.Contains) ? PriceKind.Regular
            : PriceKind.Plain;
    }

    /// <summary>"Promotion", "Holiday", "Discount".</summary>
    public static bool IsEvent(string header) => CellText.Words(header).Any(Events.Contains);

    public static bool IsStart(string header) => NamesEdge(header, Starts);

    /// <summary>"Valid to" or "Promo end"; not "End cap" or "Last updated".</summary>
    public static bool IsEnd(string header) => NamesEdge(header, Ends);

    /// <summary>"Valid from" or "Effective date", under which a price holds until the next.</summary>
    public static bool IsOpenStart(string header) => IsStart(header) && PeriodText.UnitIn(header) is null;

    /// <summary>Whether the figures follow from the sales, and so cannot be known for a coming period.</summary>
    public static bool IsOutcome(string header) =>
        ColumnNames.Rank(ColumnRole.Units, header) >= ColumnNames.WholeName + 20
        || CellText.Key(header) is "revenue" or "turnover";

    /// <summary>Whether the column tells of the row or its product, and not of demand.</summary>
    public static bool Describes(string header) => header.Length == 0
        || DetailNames.IsNote(header)
        || IsGrouping(header)
        || ProductHeadings.IsSupplier(header)
        || ColumnNames.IdNamedBy(header) is not null
        || CellText.Key(header) is "currency" or "status" or "weekday" or "id" or "no" or "row" or "line" or "index";

    /// <summary>"Category" or "Region"; not "Promo group".</summary>
    public static bool IsGrouping(string header) => ColumnNames.IsGrouping(header) && !IsEvent(header);

    /// <summary>"Campaign ID": its numbers are names.</summary>
    public static bool IsCode(string header) => CellText.Words(header) is [_, .., "id" or "code" or "no" or "nr" or "type"];

    private static bool NamesEdge(string header, HashSet<string> edges) => CellText.Words(header) is var words
        && words.Any(edges.Contains)
        && words.All(word => edges.Contains(word) || SpanFillers.Contains(word) || Events.Contains(word));
}
