using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Settings;

/// <summary>The headings under which a terms file gives the terms of a location, or of a supplier as a whole.</summary>
internal static class TermHeadings
{
    private static readonly (string Prefix, TermsOwner Owner)[] Prefixes =
    [
        ("warehouse", TermsOwner.Warehouse), ("supplier", TermsOwner.Buyer), ("vendor", TermsOwner.Buyer),
        ("purchase", TermsOwner.Buyer),
        ("store", TermsOwner.Stores),
    ];

    /// <summary>The terms that no list of products is likely to mean otherwise, so that a near miss is a slip.</summary>
    public static IReadOnlyList<string> PlainFields { get; } = [.. GivenTerms.FieldNames, "holdingRate"];

    public static IReadOnlyList<string> LocationFields { get; } =
        [.. PlainFields, "leadTimeSd", "capacity", "unitSize", .. GivenDays.OrderFields, .. GivenDays.DeliveryFields];

    public static IReadOnlyList<string> SupplierFields { get; } =
        ["sharedOrderCost", "minimumValue", "budget", "loadSize", "leastFill", "maximumLoads", "contact"];

    public static bool IsMoq(string header) =>
        CellText.Key(header) is "moq" or "minimumorderquantity" or "minimumorderqty" or "minorderqty" or "minorderquantity";

    /// <summary>Whether a field is a length of time, which a header may count in days, weeks or months.</summary>
    public static bool IsDuration(string field) => field is "leadTime" or "leadTimeSd" or "orderEvery" or "deliveryEvery";

    public static PeriodLength? UnitIn(string header) => CellText.Words(header).LastOrDefault() switch
    {
        "days" or "day" => PeriodLength.Day,
        "weeks" or "week" or "wks" => PeriodLength.Week,
        "months" or "month" => PeriodLength.Month,
        _ => null,
    };

    /// <summary>One of <see cref="LocationFields"/>. The owner is null where the header does not say.</summary>
    public static (string Field, TermsOwner? Owner, PeriodLength? Unit)? Meaning(string header)
    {
        var unit = UnitIn(header);
        var (rest, owner) = WithoutOwner(string.Concat(
            CellText.Words(header).SkipLast(unit is null ? 0 : 1).Where(word => unit is null || word != "in")));
        if (unit == PeriodLength.Day && rest is "order" or "delivery")
            return ($"{rest}Days", owner, null);
        var field = rest switch
        {
            _ when IsMoq(rest) || rest is "minorder" => "minimumOrder",
            "packsize" or "ordermultiple" or "casesize" or "unitspercase" => "casePack",
            "fillrate" => "fillRateTarget",
            "carryingrate" or "holdingcostrate" or "annualholdingrate" or "yearlyholdingrate"
                or "holdingrateperyear" or "holdingrateyearly" => "holdingRate",
            "leadtimestd" or "leadtimestdev" or "leadtimestddev" or "leadtimestandarddeviation" => "leadTimeSd",
            "shelfcapacity" => "capacity",
            _ => LocationFields.FirstOrDefault(name => rest == CellText.Key(name)),
        };
        return field is null || (unit is not null && !IsDuration(field)) ? null : (field, owner, unit);
    }

    /// <summary>One of <see cref="SupplierFields"/>; null for any other header.</summary>
    /// <param name="listsSuppliers">Whether the file has no products, whose own budget or contact a column could be.</param>
    public static string? SupplierField(string header, bool listsSuppliers)
    {
        var (rest, owner) = WithoutOwner(ProductHeadings.KeyWithoutCurrency(header));
        var isSuppliers = listsSuppliers || owner == TermsOwner.Buyer;
        return owner is not (null or TermsOwner.Buyer) ? null : rest switch
        {
            "sharedordercost" or "jointordercost" => "sharedOrderCost",
            "minimumvalue" or "minvalue" or "minimumordervalue" or "minordervalue" or "mov" or "mindestbestellwert" =>
                "minimumValue",
            "loadsize" => "loadSize",
            "leastfill" => "leastFill",
            "maximumloads" or "maxloads" => "maximumLoads",
            "budget" when isSuppliers => "budget",
            "contact" or "email" when isSuppliers => "contact",
            _ => null,
        };
    }

    private static (string Term, TermsOwner? Owner) WithoutOwner(string key) =>
        Array.Find(Prefixes, known => key.StartsWith(known.Prefix, StringComparison.Ordinal)) is ({ } prefix, var owner)
            ? (key[prefix.Length..], owner)
            : (key, null);
}
