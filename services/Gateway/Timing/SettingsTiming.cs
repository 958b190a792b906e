using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;

namespace SupplyChain.Gateway.Timing;

/// <summary>The lead times and days in some settings, by the product and the store that they are for.</summary>
internal sealed class SettingsTiming
{
    /// <summary>Settings can have a row for each product and store, so they are sorted only once.</summary>
    private static readonly ConditionalWeakTable<PlanSettings, SettingsTiming> Sorted = [];

    private readonly ILookup<(string? Product, string? Store), Row> rows;

    private SettingsTiming(PlanSettings settings)
    {
        var json = SettingsJson.Write(settings);
        var overrides = (json["overrides"]?.AsArray() ?? []).Select((row, index) =>
            (Ids: ((string?)row!["product"], (string?)row["store"]), Row: Row.Of(index, row["warehouse"], row)));
        rows = overrides.Prepend((Ids: (null, null), Row: Row.Of(-1, json["warehouse"], json["stores"])))
            .ToLookup(each => each.Ids, each => each.Row);
    }

    public static SettingsTiming Of(PlanSettings settings) => Sorted.GetValue(settings, given => new SettingsTiming(given));

    /// <summary>In the order of <see cref="PlanSettings.TermsFor"/>.</summary>
    /// <param name="store">Null for the warehouse.</param>
    /// <param name="buys">Whether it orders from the supplier, so that the product's receipts are its own.</param>
    public LocationTiming For(string product, string? store, bool buys)
    {
        var own = store is null
            ? rows[(product, null)]
            : rows[(product, null)].Concat(rows[(null, store)]).OrderBy(row => row.Index).Concat(rows[(product, store)]);
        var measured = rows[(product, null)].SelectMany(row => buys ? row.Measured : []).TakeLast(1);
        return new LocationTiming(store) { General = LayersOf(rows[(null, null)]), Own = [.. LayersOf(own), .. measured] };

        List<JsonObject> LayersOf(IEnumerable<Row> some) =>
            [.. some.SelectMany(row => store is null ? row.Warehouse : row.Stores)];
    }

    private sealed record Row(int Index, JsonObject[] Warehouse, JsonObject[] Stores, JsonObject[] Measured)
    {
        public static Row Of(int index, JsonNode? warehouse, JsonNode? stores) => new(
            index,
            [.. TimingFields.In(warehouse)],
            [.. TimingFields.In(stores?.AsObject().Only(field => field != TimingFields.Past))],
            [.. TimingFields.In(stores?.AsObject().Only(field => field == TimingFields.Past))]);
    }
}
