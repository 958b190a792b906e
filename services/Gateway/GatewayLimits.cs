using SupplyChain.Inventory;

namespace SupplyChain.Gateway;

/// <summary>The sizes past which the Gateway refuses input.</summary>
internal static class GatewayLimits
{
    public const int EventBytes = 1 << 20;

    /// <summary>A network or a season. Two of these still fit in one MongoDB document.</summary>
    public const int DefinitionBytes = 4 << 20;

    public const int UploadBytes = 512 << 20;

    public const int IdLength = 200;

    public const int SignalsPerSeason = 5_000;

    public const int OpenOrdersPerLocation = 200;

    /// <summary>The id of a new product or season, which has to stand in a path.</summary>
    public static string CheckNewId(string id) => CheckId(id, "id") is "." or ".."
        ? throw new InvalidInputException("id", $"must not be \"{id}\", which no address can hold.")
        : id;

    /// <summary>An id of an event, a product or a season. Any text will do that is fit to show in a line.</summary>
    public static string CheckId(string id, string place) => id switch
    {
        _ when string.IsNullOrWhiteSpace(id) => throw new InvalidInputException(place, "must not be empty."),
        { Length: > IdLength } => throw new InvalidInputException(place, $"has {id.Length:N0} characters; the limit is {IdLength}."),
        _ when id.Any(char.IsControl) => throw new InvalidInputException(place, "must not hold line breaks or other control characters."),
        _ => id,
    };
}
