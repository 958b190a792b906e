using SupplyChain.Contracts;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Inventory;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Uploads;

/// <summary>What an upload did to one supplier, under the upload and the supplier.</summary>
[StoredIn("gateway.upload-suppliers")]
internal sealed record SupplierUpload(string Supplier, GivenSupplier Before, GivenSupplier After);

internal sealed record BudgetUpload(GivenBudget Before, GivenBudget After);

/// <summary>
/// Works out what an upload's settings do to the suppliers and the budget. What a planner has changed stays, unless they
/// change that very term.
/// </summary>
internal sealed class SupplierJoin(Dictionary<string, SupplierDefinition> stored, GivenBudget budget)
{
    private readonly Dictionary<string, SupplierTerms?> inForce =
        stored.ToDictionary(each => each.Key, each => each.Value.Terms);

    public List<SupplierUpload> Changes { get; } = [];

    /// <summary>Null if it stays as it is.</summary>
    public BudgetUpload? Budget { get; private set; }

    /// <summary>The terms of all suppliers once the upload is stored.</summary>
    public IEnumerable<SupplierTerms?> InForce => inForce.Values;

    /// <param name="concerned">The suppliers that the settings speak for even where they do not list them.</param>
    public void Join(UploadPlan plan, PlanSettings settings, IEnumerable<string?> concerned)
    {
        var listed = settings.Suppliers.ToDictionary(supplier => supplier.Id);
        foreach (var id in listed.Keys.Union(concerned.OfType<string>()))
        {
            var (before, given) = (GivenSupplier.Of(stored.GetValueOrDefault(id)), listed.GetValueOrDefault(id));
            var after = new GivenSupplier(inForce[id] = Merged(id, before, given), given);
            if (!Fingerprint.Same(before, after))
                Changes.Add(new SupplierUpload(id, before, after));
            if (given is not null && !Fingerprint.Same(given, after.Terms))
                plan.Warn(UploadWarningCode.Terms, $"Supplier \"{id}\" keeps what a planner has changed of its terms.");
        }

        var amount = DefinitionMerge.Applying.Pick(budget.Amount, budget.SettingsAmount, settings.Budget);
        var next = new GivenBudget(amount, settings.Budget);
        Budget = next != budget ? new BudgetUpload(budget, next) : null;
        if (settings.Budget is not null && amount != settings.Budget)
            plan.Warn(UploadWarningCode.Terms, "The budget for all suppliers stays as a planner has set it.");
    }

    private static SupplierTerms? Merged(string id, GivenSupplier before, SupplierTerms? given)
    {
        try
        {
            return DefinitionMerge.Applying.Merge(before.Terms, before.SettingsTerms, given);
        }
        catch (InvalidInputException fault)
        {
            var place = $"supplier \"{id}\", with what a planner has changed of its terms";
            throw UploadForm.Unreadable("settings", new InvalidInputException(place, fault.Cause));
        }
    }
}
