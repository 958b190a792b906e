using System.Text.Json;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Lists;

/// <summary>Reads a query's value that must be one of a few words.</summary>
internal static class QueryChoice
{
    /// <summary>One of an enum's names, in any letter case.</summary>
    public static T Read<T>(string text, string place)
        where T : struct, Enum
    {
        var names = Enum.GetNames<T>();
        if (names.Contains(text, StringComparer.OrdinalIgnoreCase))
            return Enum.Parse<T>(text, ignoreCase: true);
        var words = names.Select(JsonNamingPolicy.CamelCase.ConvertName);
        throw new InvalidInputException(place, $"must be one of {string.Join(", ", words)}.");
    }
}
