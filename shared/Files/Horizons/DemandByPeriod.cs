using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Horizons;

namespace SupplyChain.Files.Horizons;

/// <summary>A store's demand in a horizon's file: one distribution for all periods, a list of them, or one whose mean or sd is a list.</summary>
internal sealed class DemandByPeriod
{
    private static readonly string[] Parameters = ["mean", "sd"];

    private readonly DemandDistribution[] periods;

    /// <summary>The lists that say how many periods there are.</summary>
    private readonly List<(JsonField Field, List<JsonField> Items)> lists = [];

    public DemandByPeriod(JsonField field)
    {
        if (field.Kind == JsonValueKind.Array)
        {
            periods = [.. AddList(field).Select(DemandJson.Read)];
            return;
        }

        var fields = field.Fields(["type", .. Parameters, "probabilities"]);
        var listed = Parameters.Where(name => fields.Optional(name)?.Kind == JsonValueKind.Array).ToDictionary(name => name, name => AddList(fields[name]));
        periods = listed.Count == 0
            ? [DemandJson.Read(field)]
            : [.. Enumerable.Range(0, lists.Min(list => list.Items.Count)).Select(period => ReadPeriod(field, listed, period))];
    }

    public DemandDistribution this[int period] => periods[lists.Count == 0 ? 0 : period];

    /// <summary>The number of periods to plan. All lists must be equally long, and reach that far.</summary>
    public static int Length(IReadOnlyList<DemandByPeriod> stores, int? asked)
    {
        if (stores.SelectMany(store => store.lists).ToList() is not [var first, .. var others])
            return asked ?? throw new InvalidInputException("stores", "no store lists its demand by period. List it, or say how many periods to plan with --periods.");

        var length = first.Items.Count;
        if (others.Find(list => list.Items.Count != length) is { Field: not null } odd)
            throw odd.Field.Error($"lists {odd.Items.Count:N0} periods, but {first.Field.Path} lists {length:N0}. Give every list the same periods.");
        return asked > length ? throw first.Field.Error($"lists {length:N0} periods, but {asked:N0} are to be planned.") : asked ?? length;
    }

    /// <summary>Reads one period as the plain demand that it stands for, so that the rules and the messages are the same.</summary>
    private static DemandDistribution ReadPeriod(JsonField field, Dictionary<string, List<JsonField>> listed, int period)
    {
        var fields = field.AnyFields().Only(["type", .. Parameters]);
        var plain = new JsonObject { ["type"] = fields["type"].Choice("normal", "poisson", "negativeBinomial") };
        foreach (var name in Parameters.Where(fields.Has))
            plain[name] = (listed.GetValueOrDefault(name)?[period] ?? fields[name]).Number();
        try
        {
            return DemandJson.Read(new JsonField(JsonSerializer.SerializeToElement(plain), ""));
        }
        catch (InvalidInputException fault)
        {
            throw listed.GetValueOrDefault(fault.Place)?[period].Error(fault.Cause)
                ?? new InvalidInputException(fault.Place, $"in period {period + 1}, {fault.Cause}").Within(field.Path);
        }
    }

    private List<JsonField> AddList(JsonField field)
    {
        var items = field.Items().Take(Horizon.MostPeriods + 1).ToList();
        if (items.Count == 0 || items.Count > Horizon.MostPeriods)
            throw field.Error($"must list from 1 to {Horizon.MostPeriods:N0} periods.");
        lists.Add((field, items));
        return items;
    }
}
