using System.Text.Json.Nodes;
using SupplyChain.Files.Json;

namespace SupplyChain.Files.Settings;

/// <summary>One entry of <c>suppliers</c> in the settings.</summary>
public static class SupplierTermsJson
{
    internal const int MostSuppliers = 10_000;
    internal const int LongestText = 500;

    private static readonly string[] FieldNames =
    [
        "id", "contact", "orderCost", .. GivenLeadTime.FieldsInPeriods, .. GivenLeadTime.FieldsInDays, PastLeadTimes.Field,
        .. GivenDays.OrderFields, "minimumValue", "budget", "loadSize", "leastFill", "maximumLoads",
    ];

    /// <exception cref="Inventory.InvalidInputException">
    /// A field is unknown or out of range, or two contradict each other.
    /// </exception>
    public static SupplierTerms Read(JsonField field)
    {
        var fields = field.Fields(FieldNames);
        var id = Within(fields["id"], GivenLife.IdIn(fields["id"])!);
        var past = fields.Optional(PastLeadTimes.Field) is { } days ? PastLeadTimes.Read(days) : null;
        var terms = new SupplierTerms(id.Length > 0 ? id : throw fields["id"].Error("must not be empty."))
        {
            Contact = fields.Optional("contact") is { } contact ? Within(contact, contact.Text()) : null,
            OrderCost = fields.Optional("orderCost")?.Number(),
            MinimumValue = fields.Optional("minimumValue")?.Number(),
            Budget = fields.Optional("budget")?.Number(),
            LoadSize = fields.Optional("loadSize")?.Number(),
            LeastFill = fields.Optional("leastFill")?.Number(),
            MaximumLoads = fields.Optional("maximumLoads")?.WholeNumber(),
            LeadTime = GivenLeadTime.Read(fields, past),
            Days = GivenDays.Read(fields),
        };
        field.Build(() => terms.Limits.Checked());
        return terms;
    }

    /// <summary>Writes what is set and nothing else.</summary>
    public static JsonObject Write(SupplierTerms terms)
    {
        var json = new JsonObject { ["id"] = terms.Id, ["contact"] = terms.Contact, ["orderCost"] = terms.OrderCost };
        terms.LeadTime?.WriteTo(json);
        terms.Days?.WriteTo(json);
        json["minimumValue"] = terms.MinimumValue;
        json["budget"] = terms.Budget;
        json["loadSize"] = terms.LoadSize;
        json["leastFill"] = terms.LeastFill;
        json["maximumLoads"] = terms.MaximumLoads;
        return SettingsJson.WithoutNulls(json);
    }

    internal static List<SupplierTerms> ReadAll(JsonField field)
    {
        var (suppliers, places) = (new List<SupplierTerms>(), new Dictionary<string, string>());
        foreach (var item in field.Items())
        {
            suppliers.Add(Read(item));
            if (!places.TryAdd(suppliers[^1].Id, item.Path))
                throw item.Error($"has the same id as {places[suppliers[^1].Id]}. List each supplier once.");
            if (suppliers.Count > MostSuppliers)
                throw field.Error($"lists more than the limit of {MostSuppliers:N0} suppliers.");
        }

        return suppliers;
    }

    private static string Within(JsonField field, string text) =>
        text.Length <= LongestText ? text : throw field.Error($"is longer than the limit of {LongestText} characters.");
}
