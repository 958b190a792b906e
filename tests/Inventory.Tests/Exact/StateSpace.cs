using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Tests.Exact;

/// <summary>
/// Numbers a tiny network's states. Warehouse stock changes fastest, making a row; then the open order, if the lead
/// time is 2, making a block; then each store's position.
/// </summary>
internal sealed class StateSpace
{
    private readonly int lowestPosition;
    private readonly int positions;
    private readonly int[] strides;

    public StateSpace(Network network, int lowestPosition, int highestPosition, int mostStock)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(network.Warehouse.LeadTime, 2);
        (this.lowestPosition, positions) = (lowestPosition, highestPosition - lowestPosition + 1);
        Row = mostStock + 1;
        Block = network.Warehouse.LeadTime == 2 ? Row * Row : Row;
        strides = [.. network.Stores.Select((_, store) => Block * (int)Math.Pow(positions, store))];
        Count = strides[^1] * positions;
    }

    public int Row { get; }

    public int Block { get; }

    public int Count { get; }

    public int Stride(int store) => strides[store];

    public int[] Positions(int state) => [.. strides.Select(stride => lowestPosition + state / stride % positions)];

    public bool IsFull(int state, int store) => state / strides[store] % positions == positions - 1;

    /// <summary>The state after these demands, and the units by which they pass the lowest position.</summary>
    public (int State, int UnitsLost) AfterDemand(int state, int[] demands)
    {
        var (after, lost) = (state, 0);
        for (var store = 0; store < demands.Length; store++)
        {
            var fall = demands[store] == 0 ? 0 : Math.Min(demands[store], state / strides[store] % positions);
            (after, lost) = (after - fall * strides[store], lost + demands[store] - fall);
        }
        return (after, lost);
    }
}
