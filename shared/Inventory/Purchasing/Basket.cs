namespace SupplyChain.Inventory.Purchasing;

/// <summary>The range in which an order's value, or its load, has to lie.</summary>
internal readonly record struct Allowance(double Least, double Most)
{
    /// <summary>Sums of prices and sizes are rounded, so this share beyond an end is still within.</summary>
    public const double Rounding = 1e-9;

    public double Lack(double amount) => Least * (1 - Rounding) - amount;

    public double Room(double amount) => Most * (1 + Rounding) - amount;
}

/// <summary>
/// The quantities of one supplier's lines, on their way to meeting its limits. Each step takes the packs that cost least for
/// what they add or spare.
/// </summary>
internal sealed class Basket
{
    private static readonly Func<PurchaseLine, double> Price = line => line.UnitCost, Size = line => line.UnitSize;

    private readonly IReadOnlyList<PurchaseLine> lines;
    private readonly double interest;
    private readonly int[] units;

    /// <summary>Starts with each line's cheapest quantity.</summary>
    /// <param name="interest">What spending one unit of money costs elsewhere, under a budget for all suppliers.</param>
    public Basket(IReadOnlyList<PurchaseLine> lines, double interest)
    {
        (this.lines, this.interest) = (lines, interest);
        units = [.. lines.Select(Cheapest)];
        Value = lines.Select((line, i) => line.UnitCost * ((double)units[i] + line.Ordered)).Sum();
        Load = lines.Select((line, i) => line.UnitSize * ((double)units[i] + line.Ordered)).Sum();

        int Cheapest(PurchaseLine line) => interest == 0
            ? line.Wanted
            : line.Costs.Where(point => point.Units <= line.Wanted)
                .MinBy(point => point.Cost + interest * line.UnitCost * point.Units)
                .Units;
    }

    private Basket(Basket other) =>
        (lines, interest, units, Value, Load) = (other.lines, other.interest, [.. other.units], other.Value, other.Load);

    public IReadOnlyList<int> Units => units;

    /// <summary>With what was ordered earlier today, as is <see cref="Load"/>.</summary>
    public double Value { get; private set; }

    public double Load { get; private set; }

    public bool IsEmpty => !units.AsSpan().ContainsAnyExcept(0);

    /// <summary>Beyond that of the wanted quantities.</summary>
    public double Cost => lines.Select((line, i) => line.CostOf(units[i])).Sum();

    public double CostWithInterest => Cost + interest * Value;

    /// <summary>A basket near this one that meets the limits; null if none was found.</summary>
    public Basket? Within(Allowance value, Allowance load)
    {
        var moved = new Basket(this);
        moved.Move(-1, Price, -value.Room(moved.Value), line => lines[line].Costs[0].Units);
        moved.Move(-1, Size, -load.Room(moved.Load), line => lines[line].Costs[0].Units);
        moved.Move(1, Price, value.Lack(moved.Value), Highest);
        moved.Move(1, Size, load.Lack(moved.Load), Highest);

        // The last steps may have gone too far, and left room to undo some of the earlier ones.
        moved.Move(1, line => line.UnitCost > 0 ? line.UnitCost : line.UnitSize, need: null, Highest);
        moved.Move(-1, Size, need: null, Lowest);

        return moved.Meets(value, load) ? moved : null;

        int Highest(int line) => moved.Furthest(line, 1, value.Room(moved.Value), load.Room(moved.Load));
        int Lowest(int line) => moved.Furthest(line, -1, -value.Lack(moved.Value), -load.Lack(moved.Load));
    }

    /// <summary>A load that has no room for one of its own packs counts as full.</summary>
    private bool Meets(Allowance value, Allowance load)
    {
        var packs = lines.Where((_, i) => units[i] > 0).Select(line => line.CasePack * line.UnitSize);
        var isFull = load.Lack(Load) <= 0 || packs.Any(pack => load.Room(Load) < pack);
        return isFull && load.Room(Load) >= 0 && value.Room(Value) >= 0 && value.Lack(Value) <= 0;
    }

    /// <summary>The quantity that a line can go to with no more than so much change in value and in load.</summary>
    private int Furthest(int index, int direction, double value, double load)
    {
        var line = lines[index];
        var byValue = line.UnitCost > 0 ? value / line.UnitCost : double.MaxValue;
        var change = Math.Floor(Math.Max(0, Math.Min(byValue, load / line.UnitSize)));
        return direction > 0 ? line.AtMost(units[index] + change) : line.AtLeast(units[index] - change);
    }

    /// <param name="direction">1 to fill up, and −1 to cut back.</param>
    /// <param name="measure">What a unit adds to the need.</param>
    /// <param name="need">Null to take every step that lowers the cost.</param>
    /// <param name="furthest">The quantity that a line cannot pass, as things stand.</param>
    private void Move(int direction, Func<PurchaseLine, double> measure, double? need, Func<int, int> furthest)
    {
        if (need <= 0)
            return;

        // A step only gets dearer as the need shrinks, so its price is checked again when its turn comes.
        var steps = new PriorityQueue<int, (double Price, int Line)>();
        for (var line = 0; line < lines.Count; line++)
            Offer(line);
        while (!(need <= 0) && steps.TryDequeue(out var line, out var offered))
        {
            if (Next(line) is var (target, price) && price <= offered.Price)
            {
                var change = target - units[line];
                units[line] = target;
                Value += change * lines[line].UnitCost;
                Load += change * lines[line].UnitSize;
                need -= Math.Abs(change) * measure(lines[line]);
            }

            Offer(line);
        }

        void Offer(int line)
        {
            if (Next(line) is var (_, price) && (need is not null || price < 0))
                steps.Enqueue(line, (price, line));
        }

        (int Target, double Price)? Next(int line) => NextStep(line, direction, measure(lines[line]), need, furthest(line));
    }

    /// <summary>The quantity that costs a line least for each unit of the need that it meets.</summary>
    private (int Target, double Price)? NextStep(int index, int direction, double perUnit, double? need, int furthest)
    {
        var (line, from) = (lines[index], units[index]);
        if (perUnit == 0)
            return null;
        if (need / perUnit is { } enough)
        {
            furthest = direction > 0
                ? Math.Min(furthest, line.AtLeast(from + enough))
                : Math.Max(furthest, line.AtMost(from - enough));
        }

        (int Target, double Price)? best = null;
        var costNow = line.CostOf(from);
        foreach (var target in line.Costs.Select(point => point.Units).Append(furthest))
        {
            var distance = direction * (target - from);
            if (distance <= 0 || distance > direction * (furthest - from))
                continue;
            var cost = line.CostOf(target) - costNow + interest * line.UnitCost * (target - from);
            var price = cost / Math.Min(distance * perUnit, need ?? double.MaxValue);
            if (!(best?.Price <= price))
                best = (target, price);
        }

        return best;
    }
}
