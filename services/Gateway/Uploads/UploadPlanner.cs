using SupplyChain.Files;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Uploads;

/// <summary>
/// Reads an upload's files against what is stored. It writes nothing, so a preview is exactly what would happen.
/// </summary>
internal sealed class UploadPlanner(
    ProductQueries queries, SettingsStore settingsStore, SupplierBook supplierBook, UploadLog log, Arrivals arrivals)
{
    public static RefusalException SettingsMissing() =>
        new(StatusCodes.Status400BadRequest, "settingsMissing", $"settings: is missing. {UploadForm.Usage}", "settings");

    /// <summary>
    /// A file's ids as they are stored, where only the letter case differs and no two would fall together.
    /// </summary>
    public static Dictionary<string, string> Spellings(IEnumerable<string> ids, IdMatcher stored) => ids
        .GroupBy(id => stored.Find(id) ?? id)
        .SelectMany(same => same, (same, id) => (Id: id, Stored: same.Count() == 1 ? same.Key : id))
        .ToDictionary();

    /// <summary>A product that cannot be planned is listed with the reason, and the others go ahead.</summary>
    public async Task<UploadPlan> PlanAsync(UploadForm form, CancellationToken cancellation)
    {
        var stored = await settingsStore.CurrentAsync(cancellation);
        var entries = await queries.EntriesAsync(cancellation).ToDictionaryAsync(entry => entry.Id, null, cancellation);
        var calendar = entries.Values.Select(entry => entry.Calendar).FirstOrDefault(each => each is not null);
        var files = new UploadFiles(form, stored, stored is null ? calendar : null, cancellation);
        var plan = new UploadPlan(files, arrivals.Now());

        var inFile = files.Sales?.History.Products ?? [];
        var ids = Spellings(inFile.Select(product => product.Id), new IdMatcher(files.Replaces ? [] : [.. entries.Keys]));
        var concernsAll = files.Stock is not null || files.GivesPlans || (files.GivesTerms && !files.Replaces);
        var known = new Dictionary<string, ProductUpload>();
        foreach (var id in concernsAll ? entries.Keys : ids.Values.Where(entries.ContainsKey))
        {
            if (await queries.DefinitionAsync(id, cancellation) is { } definition)
                known[id] = new ProductUpload(entries[id], definition, definition);
        }

        var calendarOfSales = files.Sales?.History ?? ProductUpload.CalendarOf(known.Values);
        var everything = calendarOfSales with { Products = Everything(inFile, ids, files.Replaces ? [] : entries.Values) };
        files.ReadReceipts(everything, ChosenSuppliers(known.Values));
        var settings = files.Settings.ToPlanSettings().MatchedTo(everything);
        var settingsBefore = stored?.ToPlanSettings().MatchedTo(everything);
        if (stored is null && !files.GivesTerms && ids.Count > 0 && !ids.Values.Any(known.ContainsKey))
            throw SettingsMissing();
        var suppliers = new SupplierJoin(
            await supplierBook.AllAsync(cancellation), await supplierBook.BudgetAsync(cancellation));
        if (files.GivesTerms)
        {
            // Settings that start afresh leave alone the suppliers of other products.
            var concerned = files.StartsAfresh
                ? everything.Products.Select(product => settings.SupplierOf(product.Id))
                : settingsBefore?.Suppliers.Select(supplier => supplier.Id) ?? [];
            suppliers.Join(plan, settings, concerned);
            CheckTerms(plan, everything, suppliers, onlyNetworks: inFile.Count == 0 && known.Values.All(IsNetwork));
        }

        settings = settings.WithSuppliers(suppliers.InForce);
        var launches = new LaunchJoin(settings, everything);
        if (files.Sales is { } sales)
        {
            var join = new SalesJoin(plan, sales, settings, settingsBefore, launches);
            await JoinSalesAsync(plan, join, ids, known, cancellation);
            join.Conclude(entries.Values);
        }
        // Settings under which none of the sales could be taken in are not ones to keep.
        var settingsHold = files.Sales is null || plan.Products.Count > 0;
        plan.Suppliers = settingsHold && files.GivesTerms ? suppliers : null;
        if (settingsHold && files.GivesTerms && !files.Replaces)
        {
            var others = known.Values.ExceptBy(ids.Values, product => product.After.Id);
            ApplyTerms(plan, others, settings, settingsBefore, launches);
        }

        if (settingsHold && (files.GivesTerms || files.Replaces))
            await launches.AddProductsAsync(plan, queries, cancellation);
        if (files.GivesPlans)
            new PlansJoin(plan, form, plan.Among(known.Values)).Join();
        if (files.Stock is { } stock)
            JoinStock(plan, stock, known.Values, form.AsOf(plan.ReceivedAt));

        // Nor are reading settings without any costs.
        var toStore = files.Settings.ToStore() with { Stock = files.Settings.Stock with { MissingIsZero = false } };
        if (settingsHold && (stored is not null || files.GivesTerms) && !Fingerprint.Same(stored, toStore))
            plan.SettingsToStore = toStore;
        return plan;
    }

    /// <summary>Every product with its stores, without sales, for settings to be matched with.</summary>
    /// <param name="ids">The file's products as they are stored.</param>
    private static List<ProductSales> Everything(
        IEnumerable<ProductSales> inFile, Dictionary<string, string> ids, IEnumerable<ProductEntry> stored)
    {
        var stores = new OrderedDictionary<string, IEnumerable<string>>(
            stored.Select(entry => KeyValuePair.Create(entry.Id, entry.Stores.AsEnumerable())));
        foreach (var product in inFile)
        {
            List<string> known = [.. stores.GetValueOrDefault(ids[product.Id], [])];
            var spelled = Spellings(product.Stores.Select(store => store.Id), new IdMatcher(known));
            stores[ids[product.Id]] = known.Union(spelled.Values);
        }

        return [.. stores.Select(product => Calendars.WithoutSales(product.Key, product.Value))];
    }

    private static IEnumerable<KeyValuePair<string, string>> ChosenSuppliers(IEnumerable<ProductUpload> known) => known
        .Select(product => product.After)
        .Where(product => product.Labels.Supplier is { } own && own != product.SettingsLabels.Supplier)
        .Select(product => KeyValuePair.Create(product.Id, product.Labels.Supplier!));

    private static bool IsNetwork(ProductUpload product) => product.After.Network is not null;

    /// <param name="onlyNetworks">They have their own costs, so settings for them need none.</param>
    private static void CheckTerms(UploadPlan plan, SalesHistory everything, SupplierJoin suppliers, bool onlyNetworks)
    {
        plan.TermsNotes = UploadForm.Blaming("settings", () =>
        {
            var settings = plan.Files.WithSheet.MatchedTo(everything);
            var named = settings.Suppliers.Select(supplier => supplier.Id)
                .Concat(everything.Products.Select(product => settings.SupplierOf(product.Id)))
                .ToHashSet();
            settings = settings.WithSuppliers(suppliers.InForce.Where(supplier => named.Contains(supplier?.Id)));
            return onlyNetworks ? settings.CheckInputs(everything) : settings.CheckAgainst(everything);
        });
        foreach (var note in plan.TermsNotes.Where(note => note.IsWarning))
            plan.Warn(UploadWarningCode.Terms, note.Text);
    }

    /// <summary>New settings hold for every product that had its terms from the stored ones.</summary>
    private static void ApplyTerms(
        UploadPlan plan, IEnumerable<ProductUpload> others, PlanSettings settings, PlanSettings? before, LaunchJoin launches)
    {
        foreach (var product in others)
        {
            var known = product.After;
            try
            {
                if (before is not null && !UploadTerms.Follows(known, before))
                {
                    plan.Warn(UploadWarningCode.Terms, $"{known.Id} keeps the terms of an earlier upload.");
                    continue;
                }

                var after = IsNetwork(product)
                    ? UploadTerms.WithSupplier(known, settings)
                    : UploadTerms.With(known, launches.StoresOf(known, known.StoreIds()), settings);
                if (!Fingerprint.Same(known, after))
                    plan.Products[known.Id] = product with { After = after };
            }
            catch (InvalidInputException fault)
            {
                plan.Warn(UploadWarningCode.Terms, $"{known.Id} keeps its terms: {fault.Message}");
            }
        }
    }

    private static void JoinStock(UploadPlan plan, StockCount stock, IEnumerable<ProductUpload> known, DateTimeOffset asOf)
    {
        try
        {
            StockJoin.AddTo(plan, stock, plan.Among(known), asOf);
        }
        catch (InvalidInputException fault)
        {
            throw UploadForm.Unreadable("stock", fault);
        }
    }

    private async Task JoinSalesAsync(
        UploadPlan plan,
        SalesJoin join,
        Dictionary<string, string> ids,
        Dictionary<string, ProductUpload> known,
        CancellationToken cancellation)
    {
        var own = ids.Values.Select(id => known.GetValueOrDefault(id)?.After.Assortment)
            .FirstOrDefault(each => each is not null);
        plan.Assortment = join.ChooseAssortment(own, await log.LatestWithSalesAsync(cancellation));
        foreach (var product in plan.Files.Sales!.History.Products)
        {
            var (id, stored) = (ids[product.Id], known.GetValueOrDefault(ids[product.Id]));
            try
            {
                plan.Products[id] = join.Join(id, product, stored?.Entry, stored?.Before);
            }
            catch (InvalidInputException fault)
            {
                plan.Skipped.Add(new SkippedProduct(id, fault.Message));
            }
        }
        plan.Assortment = plan.Products.Count > 0 ? plan.Assortment : null;
    }
}
