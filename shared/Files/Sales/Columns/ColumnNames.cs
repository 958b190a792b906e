using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using static SupplyChain.Files.Tables.CellText;

namespace SupplyChain.Files.Sales.Columns;

internal enum ColumnRole
{
    Product,
    Store,
    Period,
    Units,
    InStock,
}

/// <summary>What headers mean, in the common languages of business software.</summary>
internal static class ColumnNames
{
    /// <summary>The least rank of a header that is a role's name and nothing more.</summary>
    public const int WholeName = 100;

    /// <summary>For each role, its names from the surest to the least sure.</summary>
    private static readonly Dictionary<ColumnRole, HashSet<string>[]> Names = new()
    {
        [ColumnRole.Product] =
        [
            Set("product products sku item items lineitem productvariant article part material stockcode produkt artikel "
                + "produit producto articulo produto artigo prodotto articolo vare varenummer towar tuote urun zbozi "
                + "товар артикул продукт 商品 产品 產品 品番 品目 상품 제품"),
            Set("upc ean gtin asin barcode plu variant reference referencia ref uniqueid"),
            Set("brand marke marque marca model description bezeichnung designation descripcion descricao descrizione omschrijving"),
        ],
        [ColumnRole.Store] =
        [
            Set("store stores shop branch outlet filiale geschaft laden markt magasin boutique tienda sucursal loja filial negozio puntovendita puntoventa pointvente winkel filiaal "
                + "vestiging butik butikk sklep myymala magaza prodejna магазин 门店 門店 商店 店舗 店铺 店 매장 점포"),
            Set("location loc site machine kiosk restaurant standort emplacement ubicacion locatie"),
            Set("warehouse device depot plant facility lager entrepot almacen magazzino склад"),
        ],
        [ColumnRole.Period] =
        [
            Set("date datetime timestamp ds datum fecha data dato tarih paivamaara дата 日期 日付 날짜 일자"),
            Set("day tag jour dia giorno dag dzien день"),
            Set("week wk kw woche kalenderwoche semaine semana settimana vecka uge uke tydzien неделя 周 週 yearweek"),
            Set("period periode periodo zeitraum okres период 期间"),
            Set("month monat mois mes mese maand manad maned miesiac месяц 月份 月 yearmonth"),
            Set("time t created quarter"),
            Set("year jahr annee ano anno jaar rok год 年"),
        ],
        [ColumnRole.Units] =
        [
            Set("units qty quantity quantities pieces pcs unitsales itemssold noofitems numberofitems itemcount outqty "
                + "qtyout quantityout unitsout menge stuck stueck stuckzahl anzahl einheiten quantite qte unites "
                + "cantidad unidades quantidade qtd qtde quantita pezzi unita aantal hoeveelheid stuks antal antall "
                + "ilosc sztuki maara miktar adet mnozstvi количество 数量 數量 销量 销售数量 販売数 販売数量 수량 판매량"),
            Set("sold demand cases cartons bottles cans packs boxes volume absatz verkauft nachfrage bedarf demande "
                + "demanda domanda vendu vendus vendidas vendidos vendute venduto verkocht afzet"),
            Set("sales sale verkauf verkaufe ventes ventas vendas vendite verkoop salg forsaljning sprzedaz продажи"),
            Set("count amount value y"),
        ],
        [ColumnRole.InStock] = [Set("instock available availability onshelf verfugbar lieferbar disponible enstock outstock stockout oos soldout ausverkauft rupture agotado")],
    };

    private static readonly HashSet<string> OutOfStockNames = Set("outstock stockout oos soldout ausverkauft rupture agotado");
    private static readonly HashSet<string> IdWords = Set("id no nr nbr num number code key nummer numero codigo codice cod kod n код 编号 编码 コード");
    private static readonly HashSet<string> NameWords = Set("name title desc label nom nombre nome naam nazwa libelle название 名称 名");

    private static readonly HashSet<string> Sizes =
        Set("ml cl ltr liter liters litre litres gallon gallons oz lb lbs grams");
    private static readonly HashSet<string> Prices =
        Set("price priceeach unitprice rate preis einzelpreis prix precio preco prezzo prijs");
    private static readonly HashSet<string> PageWords = Set("page seite pagina blatt");
    private static readonly HashSet<string> EndWords = Set("end ending until to bis fin");

    private static readonly HashSet<string> Fillers = Set(
        "of the de du del di da do des der la is flag total net daily weekly monthly start starting end ending commencing beginning iso fiscal calendar actual verkaufte");

    /// <summary>Words that may stand beside a role's name without changing its meaning: "Sales date", "Quantity sold".</summary>
    private static readonly HashSet<string> SaleWords = Set(
        "sales sale sold trans transaction order ordered invoice posting vente venta venda vendita verkaufs verkauf "
        + "vendue vendues vendida vendidas venduta vendute verkocht");

    private static readonly HashSet<string> Receipts = Set("transaction trans txn receipt invoice order ticket basket "
        + "document voucher bon beleg rechnung bestell auftrag facture factura pedido");

    private static readonly HashSet<string> Measures = Set(
        "price prices cost costs revenue turnover margin profit discount tax vat usd eur gbp dollars stock hand inventory returned returns refunded forecast budget target plan "
        + "avg average mean min max weight kg size pack per percent pct rate share lead preis umsatz betrag kosten bestand prix montant ca precio importe preco valor prezzo importo prijs omzet pris cena цена сумма 价格 金额 単価 "
        + "capacity facings sqft sqm balance remaining return refund refunds cancelled canceled "
        + "ytd mtd cum cumulative kumuliert cumul cumulee acumulado");

    /// <summary>These describe a product or a store, but in a file that has no other they may be one.</summary>
    private static readonly HashSet<string> Groupings = Set("category group class family dept department segment state region country city kategorie warengruppe categorie categoria");

    private static readonly HashSet<string> Attributes = Set(
        "cat type status customer client cashier employee manager rep supplier vendor payment channel currency shelf "
        + "area zone promo promotion holiday note notes comment comments remarks colour color uom unit line row index "
        + "weekday hour kunde cliente");

    private static readonly HashSet<string> Totals = Set("total totals subtotal sum summe gesamt gesamtsumme gesamtergebnis ergebnis zwischensumme insgesamt totale totaal totalt totaux somme suma soma razem итого всего 合计 总计 合計 総計 小计 합계");
    private static readonly HashSet<string> Everything = Set("all alle tous todos todas tutti overall average");
    private static readonly HashSet<string> TotalFillers = Set("grand sub general geral generale complessivo of units sales qty quantity store stores product products item items locations filialen");

    /// <summary>How surely a header names a role; 0 if it does not. An id outranks a name, a period's start its end, and a whole name a part of one.</summary>
    public static int Rank(ColumnRole role, string header)
    {
        var words = CellText.Words(
            role == ColumnRole.Units && DetailNames.Scale(header) > 1 ? WithoutScale(header) : DetailNames.Field(header));
        var isId = role is ColumnRole.Product or ColumnRole.Store;
        var tiers = Names[role];
        var flavour = role switch
        {
            _ when isId && words.Any(Receipts.Contains) => -1,
            _ when isId && words.Any(IdWords.Contains) => 3,
            ColumnRole.Product when DetailNames.IsSku(header) || words is ["product", "variant"] => 2,
            _ when isId => words.Any(NameWords.Contains) ? 0 : 1,
            ColumnRole.Period when words.Any(EndWords.Contains) => -1,
            ColumnRole.Units when words.Any(word => word is "count" or "bottles" or "cans") => 1,
            _ => 0,
        };
        int RankOf(int tier) => 10 * (tiers.Length - tier) + flavour;

        // "Number sold" counts units, but "Sales id" does not.
        var namesAnId = words.Any(word => word is "id" or "code" or "nr");
        var core = words.Where(word => !Fillers.Contains(word) && !IdWords.Contains(word) && !NameWords.Contains(word)).ToList();
        string[] spellings =
        [
            string.Concat(words), string.Concat(core), string.Concat(core.Where(word => !SaleWords.Contains(word))),
            .. isId ? WithoutIdEnding(string.Concat(core)) : WithoutSaleWord(string.Concat(core)),
            .. role == ColumnRole.Product && DetailNames.IsSku(header) && !words.Any(Attributes.Contains)
                ? ["sku"]
                : Array.Empty<string>(),
        ];
        if (role == ColumnRole.Units && (namesAnId || header.AsSpan().ContainsAny("$€£¥₹")))
            return 0;
        if (isId && Names[ColumnRole.Units][0].Contains(spellings[0]))
            return 0;

        // A bottle's size is no count. Litres sold are one only where nothing is counted.
        if (role == ColumnRole.Units && words.Any(Sizes.Contains))
            return words.Any(word => SaleWords.Contains(word) || tiers[0].Contains(word)) ? 5 : 0;
        if (Array.FindIndex(tiers, tier => spellings.Any(tier.Contains)) is >= 0 and var whole)
            return WholeName + RankOf(whole);
        if (role == ColumnRole.InStock || (role != ColumnRole.Period && words.Any(word => Measures.Contains(word) || (isId && (Attributes.Contains(word) || Groupings.Contains(word))))))
            return 0;

        // "Items sold" and "Store quantity" are figures.
        if (isId && words.Any(word => word is "qty" or "quantity" or "sold"))
            return 0;
        var parts = words.SelectMany(word => isId ? [word] : Endings(word)).Where(part => part.Length > 2 || (part.Length == 2 && !char.IsAscii(part[0]))).ToList();
        return Array.FindIndex(tiers, tier => parts.Any(tier.Contains)) is >= 0 and var partly ? RankOf(partly) : 0;
    }

    /// <summary>The store or the product, if a header is the name of one and nothing more.</summary>
    public static ColumnRole? IdNamedBy(string header) =>
        Rank(ColumnRole.Store, header) >= WholeName ? ColumnRole.Store : Rank(ColumnRole.Product, header) >= WholeName ? ColumnRole.Product : null;

    /// <summary>Whether a header is the one under which Excel's compact pivot table stacks all its row fields.</summary>
    public static bool StacksFields(string header) => CellText.Key(header) is "rowlabels" or "zeilenbeschriftungen" or "etiquettesdelignes" or "etiquetasdefila";

    /// <summary>Whether a header says outright that it counts units, as "Sales" and "Amount" do not.</summary>
    public static bool CountsUnits(string header) => Rank(ColumnRole.Units, header) % WholeName >= 30;

    public static bool IsPrice(string header) => CellText.Words(header).Any(Prices.Contains);

    /// <summary>"Net sales", "Amount", "Discounts".</summary>
    public static bool MayBeMoney(string header) => !CountsUnits(header)
        && ((Rank(ColumnRole.Units, header) > 0 && !CellText.Words(header).Contains("count"))
            || CellText.Words(header).Any(word => word is "revenue" or "discounts" or "taxes" or "turnover"));

    /// <summary>"Item name" or "Description"; not a code, a brand or a variant.</summary>
    public static bool NamesProductInWords(string header) =>
        !DetailNames.IsVariant(header) && !CellText.Words(header).Any(IdWords.Contains)
        && (Rank(ColumnRole.Product, header) >= WholeName + 30
            || (Rank(ColumnRole.Product, header) > 0 && DetailNames.Describes(header)));

    public static bool NamesPeriodByEnd(string header) =>
        CellText.Words(header).Any(EndWords.Contains) || CellText.Key(header) is "we";

    /// <summary>Whether a label, among those of other figures, says that its own are the units sold.</summary>
    public static bool NamesUnitsSold(string label) => CountsUnits(label) || CellText.Key(label) is "actual" or "actuals";

    /// <summary>The same, or whether it could mean either those or money, as "Sales" can.</summary>
    public static bool MayNameUnitsSold(string label) => NamesUnitsSold(label) || Rank(ColumnRole.Units, label) >= WholeName;

    public static bool IsPageMark(string line) => CellText.Words(line) is var words && words.Zip(words.Skip(1)).Any(pair => PageWords.Contains(pair.First) && char.IsDigit(pair.Second[0]));

    public static bool MeansOutOfStock(string header) => OutOfStockNames.Contains(string.Concat(CellText.Words(header).Where(word => !Fillers.Contains(word))));

    /// <summary>"Order ID", "InvoiceNo", "ORDERNUMBER", "Invoice/Item Number".</summary>
    public static bool IsReceipt(string header) =>
        CellText.Words(header).Where(word => !IdWords.Contains(word) && word is not ("reference" or "ref")).ToList() switch
        {
            [var only] => Receipts.Contains(only) || WithoutIdEnding(only).Any(Receipts.Contains),
            ["invoice", "item" or "line"] => CellText.Words(header).Any(IdWords.Contains),
            _ => false,
        };

    /// <summary>Whether a header is known to be something else, such as a price or a category.</summary>
    public static bool IsOther(string header) => CellText.Words(header) is var words && words.Any(IsOtherWord)
        && words.All(word => IsOtherWord(word) || IdWords.Contains(word) || NameWords.Contains(word) || Fillers.Contains(word) || SaleWords.Contains(word) || word is "on" or "in" or "product" or "item");

    public static bool IsGrouping(string header) => CellText.Words(header).Any(Groupings.Contains);

    /// <summary>Whether a cell names a figure that must not be added to units, as "Revenue" and "Forecast" do.</summary>
    public static bool IsOtherMeasure(string text) => CellText.Words(text) is [var word, ..] && Measures.Contains(word) && !word.StartsWith("ret", StringComparison.Ordinal) && word != "refunded";

    public static bool MentionsOther(string header) => CellText.Words(header).Any(IsOtherWord);

    /// <summary>"Total", "Grand total", "All stores"; but not "Colgate Total".</summary>
    public static bool IsTotal(string text) => CellText.Words(text) is var words
        && words.Any(word => Totals.Contains(word) || Everything.Contains(word)) && words.All(word => Totals.Contains(word) || Everything.Contains(word) || TotalFillers.Contains(word));

    public static bool MentionsTotal(string text) => CellText.Words(text).Any(Totals.Contains) || IsTotal(text);

    public static bool IsYear(string header) => CellText.Words(header).Where(word => !Fillers.Contains(word)).ToList() is [var only] && CalendarWords.IsYear(only);

    private static bool IsOtherWord(string word) =>
        Measures.Contains(word) || Groupings.Contains(word) || Receipts.Contains(word)
            || WithoutIdEnding(word).Append(word).Any(Attributes.Contains);

    /// <summary>STOREID, Artikelnummer, Filialnr.</summary>
    private static IEnumerable<string> WithoutIdEnding(string name) => Enumerable.Range(1, Math.Clamp(name.Length - 1, 0, 6))
        .Where(length => IdWords.Contains(name[^length..]) || NameWords.Contains(name[^length..])).Select(length => name[..^length]);

    /// <summary>QUANTITYORDERED, UNITSSOLD.</summary>
    private static IEnumerable<string> WithoutSaleWord(string name) =>
        SaleWords.Where(word => name.Length > word.Length + 2 && name.EndsWith(word, StringComparison.Ordinal))
            .Select(word => name[..^word.Length]);

    private static string WithoutScale(string header) => string.Join(' ', CellText.Words(header)
        .Where(word => DetailNames.Scale(word) == 1 && !char.IsDigit(word[0]) && word is not ("in" or "s" or "k" or "x")));

    /// <summary>Joined words have their meaning at the end: Verkaufsdatum, Absatzmenge, RQty. But an account is no count, nor a Monday a day.</summary>
    private static IEnumerable<string> Endings(string word) => Enumerable.Range(1, Math.Min(word.Length - 1, 12)).Select(length => word[^length..])
        .Where(ending => ending is "qty" or { Length: > 3 } and not "count" || !char.IsAscii(ending[0])).Append(word)
        .Concat(StartsWithQuantity(word) ? ["qty"] : []);

    /// <summary>QUANTITYPURCHASED, but not QTYRETURNED or QTYONHAND.</summary>
    private static bool StartsWithQuantity(string word) =>
        (word.StartsWith("quantity", StringComparison.Ordinal) || word.StartsWith("qty", StringComparison.Ordinal))
        && !Measures.Any(measure => measure.Length > 2 && word.Contains(measure, StringComparison.Ordinal));
}
