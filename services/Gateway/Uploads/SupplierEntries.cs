using System.Text.Json.Nodes;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Timing;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Lists of suppliers as settings have them, of which an entry may give only a few terms.</summary>
internal static class SupplierEntries
{
    private const string Id = "id";

    /// <summary>The suppliers of both lists, with the weaker's terms for what these leave out.</summary>
    public static JsonArray Over(this JsonArray stronger, JsonArray weaker)
    {
        var (upper, lower) = (stronger.ToLookup(IdOf), weaker.ToLookup(IdOf));
        var ids = stronger.Concat(weaker).Select(IdOf).Distinct();
        return [.. ids.Select(id => Over(upper[id].FirstOrDefault(), lower[id].FirstOrDefault()))];
    }

    /// <summary>What these entries say that the earlier ones did not.</summary>
    public static JsonArray Beyond(this JsonArray entries, JsonArray earlier)
    {
        var known = earlier.ToLookup(IdOf);
        return entries.Select(entry => (Entry: entry!, Before: known[IdOf(entry)].FirstOrDefault()))
            .Select(each => each.Entry.AsObject()
                .Only(field => field == Id || !JsonNode.DeepEquals(each.Entry[field], each.Before?[field])))
            .Saying();
    }

    /// <summary>With only some of their fields.</summary>
    public static JsonArray Only(this JsonArray entries, Func<string, bool> isKept) =>
        entries.Select(entry => entry!.AsObject().Only(field => field == Id || isKept(field))).Saying();

    private static JsonArray Saying(this IEnumerable<JsonObject> entries) => [.. entries.Where(entry => entry.Count > 1)];

    private static string IdOf(JsonNode? entry) => (string)entry![Id]!;

    private static JsonObject Over(JsonNode? stronger, JsonNode? weaker)
    {
        var (upper, lower) = (stronger?.AsObject() ?? [], weaker?.AsObject() ?? []);
        var terms = upper.Select(field => TimingFields.TermOf(field.Key)).ToHashSet();
        var fields = upper.Concat(lower.Where(field => !terms.Contains(TimingFields.TermOf(field.Key))));
        return new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));
    }
}
