using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Demand;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>A cost for every whole position: a table from <see cref="First"/> to <see cref="Last"/>, and a straight line beyond each end.</summary>
internal sealed class CostCurve(int first, double[] values, double leftSlope, double rightSlope)
{
    public static CostCurve Nothing { get; } = new(0, [0], 0, 0);

    public int First => first;

    public int Last => first + values.Length - 1;

    public double LeftSlope => leftSlope;

    public double RightSlope => rightSlope;

    public ReadOnlySpan<double> Values => values;

    private bool IsStraight => values.Length == 1 && leftSlope == rightSlope;

    public double this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)(position - first) < (uint)values.Length ? values[position - first]
            : position < first ? values[0] + leftSlope * ((double)position - first)
            : values[^1] + rightSlope * ((double)position - Last);
    }

    /// <summary>The expected holding and backorder cost of a position once <paramref name="demand"/> has been taken from it.</summary>
    public static CostCurve OfStock(double holdingCost, double backorderCost, DemandTable demand) => holdingCost == -backorderCost
        ? new CostCurve((int)demand.Mean, [holdingCost * ((int)demand.Mean - demand.Mean)], holdingCost, holdingCost)
        : new CostCurve(0, [0], -backorderCost, holdingCost).After(demand);

    /// <summary>The curve y ↦ E f(y − demand).</summary>
    public CostCurve After(DemandTable demand)
    {
        // Only the bends need convolving, since the straight ends have none.
        var bends = new double[values.Length];
        var slope = leftSlope;
        for (var i = 0; i < values.Length; i++)
        {
            var next = i + 1 < values.Length ? values[i + 1] - values[i] : rightSlope;
            (bends[i], slope) = (next - slope, next);
        }

        // Summed from the right, where costs are small, so that a steep backorder side does not round them away.
        var expected = Convolution.Of(bends, demand.Probabilities);
        var value = values[^1] + rightSlope * (demand.Most - demand.Mean);
        for (var i = expected.Length - 1; i >= 0; i--)
        {
            slope -= expected[i];
            expected[i] = value;
            value -= slope;
        }
        return new CostCurve(first + demand.Least, expected, leftSlope, rightSlope);
    }

    /// <summary>This curve plus <paramref name="times"/> the other.</summary>
    public CostCurve Plus(CostCurve other, double times = 1)
    {
        var (from, to) = IsStraight ? (other.First, other.Last) : (Math.Min(first, other.First), Math.Max(Last, other.Last));
        var sums = new double[to - from + 1];
        for (var i = 0; i < sums.Length; i++)
            sums[i] = this[from + i] + times * other[from + i];
        return new CostCurve(from, sums, leftSlope + times * other.LeftSlope, rightSlope + times * other.RightSlope);
    }

    /// <summary>The same costs, for positions counted in lots.</summary>
    public CostCurve InLots(int lot)
    {
        if (lot == 1)
            return this;

        var from = (int)Math.Floor((double)first / lot);
        var samples = new double[(int)Math.Ceiling((double)Last / lot) - from + 1];
        for (var i = 0; i < samples.Length; i++)
            samples[i] = this[(from + i) * lot];
        return new CostCurve(from, samples, leftSlope * lot, rightSlope * lot);
    }

    /// <summary>A curve over lots, for positions counted in units: straight between one lot and the next, and at the given slope beyond both ends.</summary>
    public CostCurve InUnits(int lot, double endSlope)
    {
        var units = new double[(values.Length - 1) * lot + 1];
        for (var i = 0; i < units.Length; i++)
        {
            var (lots, rest) = Math.DivRem(i, lot);
            units[i] = rest == 0 ? values[lots] : values[lots] + (values[lots + 1] - values[lots]) * rest / lot;
        }
        return new CostCurve(first * lot, units, endSlope, endSlope);
    }

    /// <summary>The first position in the table at which the cost is lowest.</summary>
    public int Cheapest()
    {
        var cheapest = 0;
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i] < values[cheapest])
                cheapest = i;
        }
        return first + cheapest;
    }

    /// <summary>The first and last positions that cost less than <paramref name="level"/>. There must be some; a level end gives infinity.</summary>
    public (double From, double To) Below(double level)
    {
        int from = 0, to = values.Length - 1;
        while (values[from] >= level)
            from++;
        while (values[to] >= level)
            to--;
        return (
            first + from - (from == 0 ? Math.Ceiling((level - values[0]) / Math.Abs(leftSlope)) - 1 : 0),
            first + to + (to == values.Length - 1 ? Math.Ceiling((level - values[^1]) / Math.Abs(rightSlope)) - 1 : 0));
    }
}
