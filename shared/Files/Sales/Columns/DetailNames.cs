using System.Text.RegularExpressions;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>
/// Headers of the columns that qualify a row of sales, stock or orders: its variant, its unit, its order, its returns.
/// </summary>
internal static partial class DetailNames
{
    private static readonly HashSet<string> Variants = CellText.Set(
        "variant variation variante pricepoint size colour color flavour flavor option optionvalue "
        + "grosse groesse größe große farbe taille couleur talla taglia colore tamanho maat kleur");

    private static readonly HashSet<string> VariantFillers = CellText.Set("item product name code title id no 1 2 3");

    private static readonly HashSet<string> Units = CellText.Set(
        "uom um unit unitofmeasure unitofmeasurecode uomcode salesunit salesuom purchaseunit purchaseuom orderunit "
        + "einheit mengeneinheit me unite unidad unidade eenheid");

    private static readonly HashSet<string> BaseUnits = CellText.Set("stockuom baseuom baseunit baseunitofmeasure");

    private static readonly HashSet<string> Factors =
        CellText.Set("conversionfactor uomconversionfactor qtyperunitofmeasure qtyperuom");

    private static readonly HashSet<string> PackSizeNames = CellText.Set(
        "pack packsize casepack casesize boxsize packqty caseqty unitspercase unitsperbox unitsperpack unitspercarton "
        + "qtypercase qtyperbox qtyperpack piecesperbox pcsperbox piecespercase pcspercase");

    private static readonly HashSet<string> Notes = CellText.Set(
        "note notes comment comments remark remarks memo message details reason bemerkung notiz kommentar commentaire "
        + "observaciones");

    private static readonly HashSet<string> Descriptions = CellText.Set(
        "description desc descr title mode method shipping ship billing carrier priority address street zip "
        + "postal postcode "
        + "phone email contact tags bezeichnung beschreibung designation descripcion descricao descrizione omschrijving");

    private static readonly HashSet<string> ReturnWords = CellText.Set(
        "return returns returned refund refunds refunded retoure retouren retour retours devoluciones devueltas resi");

    private static readonly HashSet<string> CountWords =
        CellText.Set("qty quantity units unit items item pcs pieces menge unidades total");

    /// <summary>Whether the column tells apart the sizes or colours of one item.</summary>
    public static bool IsVariant(string header) =>
        CellText.Words(header) is var words
        && (Variants.Contains(string.Concat(words.Where(word => !VariantFillers.Contains(word))))
            && words is not ["option", _, "name"]
            || IsSku(header));

    /// <summary>A stock-keeping unit is one size of one item.</summary>
    public static bool IsSku(string header) =>
        CellText.Words(header) is [.., "sku"] or ["sku", "id" or "code" or "no" or "number"];

    /// <summary>Whether a value stands for the only variant that an item has.</summary>
    public static bool IsPlainVariant(ReadOnlySpan<char> value) => value is "" or "Default Title";

    /// <summary>The id of one of an item's several variants, as web shops spell it: <c>Shirt - M / Blue</c>.</summary>
    public static string VariantId(string item, IEnumerable<string> variant) =>
        string.Join(" / ", variant.Where(value => !IsPlainVariant(value))) is { Length: > 0 } name
            ? $"{item} - {name}"
            : item;

    /// <summary>The column of each row's unit of measure. The row's own unit beats the item's.</summary>
    public static ColumnSample? UnitAmong(IEnumerable<ColumnSample> columns) =>
        columns.FirstOrDefault(column => Units.Contains(FieldKey(column.Header)) && !column.HoldsNumbers)
        ?? columns.FirstOrDefault(column => BaseUnits.Contains(FieldKey(column.Header)));

    /// <summary>
    /// Business Central heads an item's number "No.", before its "Description". Elsewhere that header numbers the rows.
    /// </summary>
    public static bool IsItemNumber(ColumnSample column, IReadOnlyList<ColumnSample> all) =>
        column.Header is "No." && all.ElementAtOrDefault(column.Index + 1)?.Header is "Description"
            && column.Values is [not "1", ..];

    /// <summary>An ERP's count of single units in the row's unit of measure.</summary>
    public static bool IsConversionFactor(string header) => Factors.Contains(FieldKey(header));

    /// <summary>The units in a pack, which says nothing of whether the row counts packs.</summary>
    public static bool IsPackSize(string header) => PackSizeNames.Contains(CellText.Key(header));

    public static bool IsNote(string header) => CellText.Words(header).Any(Notes.Contains);

    /// <summary>Whether the column describes a sale or its delivery, and so never names a store.</summary>
    public static bool Describes(string header) =>
        IsNote(header) || IsVariant(header) || CellText.Words(header).Any(Descriptions.Contains);

    /// <summary>"Units returned" or "Returns"; not "Refunded amount".</summary>
    public static bool IsReturns(string header) =>
        CellText.Words(header) is var words && words.Any(ReturnWords.Contains)
            && words.All(word => ReturnWords.Contains(word) || CountWords.Contains(word));

    /// <summary>Whether a header says that it counts, as "Returns" alone does not.</summary>
    public static bool SaysCount(string header) =>
        CellText.Words(header).Any(word => word != "total" && CountWords.Contains(word));

    /// <summary>
    /// Whether the column belongs to an order's lines, in an export that mixes those with the order's own fields.
    /// </summary>
    public static bool IsLineField(string header) =>
        LineMark().IsMatch(header) || header.StartsWith("Lineitem", StringComparison.OrdinalIgnoreCase);

    /// <summary>"Quantity" for "Order Lines/Quantity" and for "Quantity (Items)".</summary>
    public static string Field(string header) =>
        header.AsSpan().ContainsAny('/', '(') ? LineMark().Replace(header, "") : header;

    public static string FieldKey(string header) => CellText.Key(Field(header));

    /// <summary>What a header or a title says that its figures count in: 1,000 for "Units ('000)".</summary>
    public static double Scale(string text) => Millions().IsMatch(text) ? 1e6 : Thousands().IsMatch(text) ? 1e3 : 1;

    [GeneratedRegex(@"^(\w+[ _])?lines?\s*/|(?<=\w\s*)\((\w+ ){0,3}items?\)$", RegexOptions.IgnoreCase)]
    private static partial Regex LineMark();

    [GeneratedRegex(@"(?<![\d.,])(['’‘]000s?|000['’]?s|\(000\)|(in|x|×) ?1[,. ]?000s?|\(1[,.]?000s?\)|\(k\))(?![\d.,]*\d)|(?<![a-z])(thousands?|tsd|tausend|milliers)(?![a-z]| oaks)", RegexOptions.IgnoreCase)]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<![a-z])(millions?|millionen|mio)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Millions();
}
