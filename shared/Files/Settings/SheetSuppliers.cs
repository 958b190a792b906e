using SupplyChain.Files.Json;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Settings;

/// <summary>Gathers what the rows of a terms file say of each supplier as a whole. They must agree.</summary>
internal sealed class SheetSuppliers(NamedTable table, TermsColumns columns)
{
    private readonly OrderedDictionary<string, SupplierTerms> suppliers = [];
    private readonly Dictionary<(string Supplier, string Field), (int Row, string Value)> firsts = [];

    /// <param name="supplier">Null if the row names none.</param>
    /// <param name="terms">The row's other terms that are the supplier's: its lead time, order cost and order days.</param>
    public void Add(int row, string? supplier, GivenTerms terms)
    {
        var said = Read(row, supplier ?? "", terms);
        if ((supplier is null ? said with { Contact = null } : said) == new SupplierTerms(said.Id))
            return;
        if (supplier is null)
            throw new InvalidInputException(table.PlaceOf(row), "gives a supplier's terms, but names no supplier.");
        if (supplier.Length > SupplierTermsJson.LongestText)
        {
            throw table.Fault(
                row, columns.Supplier!, $"is longer than the limit of {SupplierTermsJson.LongestText} characters.");
        }

        RequireAgreement(row, said);
        suppliers[supplier] = suppliers.TryGetValue(supplier, out var earlier) ? earlier.Over(said) : said;
        if (suppliers.Count > SupplierTermsJson.MostSuppliers)
        {
            throw table.Fault(
                row, columns.Supplier!, $"is past the limit of {SupplierTermsJson.MostSuppliers:N0} suppliers.");
        }
    }

    /// <summary>
    /// The settings' own, with the sheet's terms for what they leave out, and then those of the sheet alone.
    /// </summary>
    public List<SupplierTerms> Under(IReadOnlyList<SupplierTerms> own)
    {
        var listed = own.Select(supplier => supplier.Id).ToHashSet();
        SupplierTerms Filled(SupplierTerms given) =>
            suppliers.TryGetValue(given.Id, out var said) ? Checked(given.Over(said)) : given;
        return [.. own.Select(Filled), .. suppliers.Values.Where(said => !listed.Contains(said.Id)).Select(Checked)];
    }

    private SupplierTerms Read(int row, string supplier, GivenTerms terms)
    {
        ColumnSample? Column(string field) => columns.OfSupplier.GetValueOrDefault(field);
        var contact = table.Text(row, Column("contact"));
        var said = new SupplierTerms(supplier)
        {
            Contact = CellNumber.IsBlank(contact) || CellError.Is(contact)
                ? null
                : contact[..Math.Min(contact.Length, SupplierTermsJson.LongestText)],
            OrderCost = table.Number(row, Column("sharedOrderCost")) ?? terms.OrderCost,
            MinimumValue = table.Number(row, Column("minimumValue")),
            Budget = table.Number(row, Column("budget")),
            LoadSize = table.Number(row, Column("loadSize")),
            LeastFill = table.Number(row, Column("leastFill")),
            MaximumLoads = table.WholeNumber(row, Column("maximumLoads")),
            LeadTime = terms.LeadTime,
            Days = terms.Days,
        };
        if (terms.OrderCost is { } cost && cost != said.OrderCost)
            throw new InvalidInputException(table.PlaceOf(row), "gives the supplier two order costs. Keep one of the two.");
        At(row, () => said.Limits);
        return said;
    }

    /// <summary>A supplier may well have several contacts, and keeps the first.</summary>
    private void RequireAgreement(int row, SupplierTerms said)
    {
        foreach (var (field, json) in SupplierTermsJson.Write(said with { Contact = null }))
        {
            var key = (said.Id, field == "leadTimeDays" ? "leadTime" : field);
            var value = $"{field} {json!.ToJsonString()}";
            if (!firsts.TryAdd(key, (row, value)) && firsts[key] is var first && first.Value != value)
            {
                throw new InvalidInputException(
                    table.PlaceOf(row),
                    $"gives the supplier {CellText.Quote(said.Id)} the {value}, but {table.PlaceOf(first.Row)} gives it the "
                    + $"{first.Value}. A supplier has one: correct either, or leave it empty.");
            }
        }
    }

    private SupplierTerms Checked(SupplierTerms supplier)
    {
        At(firsts[(supplier.Id, "id")].Row, () => supplier.Limits.Checked());
        return supplier;
    }

    private void At(int row, Func<object> check)
    {
        try
        {
            check();
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"{table.PlaceOf(row)}, {fault.Place}", fault.Cause);
        }
    }
}
