using SupplyChain.Inventory;

namespace SupplyChain.Cli.Planning;

/// <summary>A product cannot be planned because of its stock figures, and not its settings.</summary>
internal sealed class StockFault(string product, InvalidInputException cause) : Exception(cause.Message, cause)
{
    public InvalidInputException InFile(string path) => new($"product {product}", Message, path);
}
