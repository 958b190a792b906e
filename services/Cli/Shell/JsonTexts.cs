using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Shell;

internal static class JsonTexts
{
    public static JsonArray Of(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);
}
