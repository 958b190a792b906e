using System.Diagnostics.CodeAnalysis;

namespace SupplyChain.Inventory;

/// <summary>The checks with which parameter objects validate themselves.</summary>
internal static class Require
{
    public static void That([DoesNotReturnIf(false)] bool holds, string field, string cause)
    {
        if (!holds)
            throw new InvalidInputException(field, cause);
    }

    public static double InRange(double value, double least, double most, string field)
    {
        if (value >= least && value <= most)
            return value;
        throw new InvalidInputException(field, value switch
        {
            _ when !double.IsFinite(value) => $"must be a finite number, but is {value}.",
            _ when value > most => $"must be at most {most:#,0.######}, but is {value}.",
            _ when least == 0 => $"must not be negative, but is {value}.",
            _ => $"must be at least {least:#,0.######}, but is {value}.",
        });
    }

    public static int InRange(int value, int least, int most, string field) => (int)InRange((double)value, least, most, field);

    /// <summary>Refuses a list of stores that is empty, too long, or names a store twice.</summary>
    public static void DistinctStores(IReadOnlyList<string> ids)
    {
        That(ids.Count > 0, "stores", "must list at least one store.");
        That(ids.Count <= Limits.Stores, "stores", $"lists {ids.Count:N0} stores; the limit is {Limits.Stores:N0}.");
        var firstPlaces = new Dictionary<string, int>();
        for (var i = 0; i < ids.Count; i++)
        {
            if (string.IsNullOrWhiteSpace(ids[i]))
                throw new InvalidInputException($"stores[{i}].id", "must not be empty.");
            if (!firstPlaces.TryAdd(ids[i], i))
                throw new InvalidInputException($"stores[{i}].id", $"\"{ids[i]}\" is a duplicate of stores[{firstPlaces[ids[i]]}].id. Give each store its own id.");
        }
    }
}
