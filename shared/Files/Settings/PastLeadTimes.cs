using System.Text.Json.Nodes;
using SupplyChain.Files.Json;

namespace SupplyChain.Files.Settings;

/// <summary>The days that past orders took.</summary>
internal sealed record PastLeadTimes
{
    public const string Field = "pastLeadTimeDays";
    public const int MostOrders = 500;
    public const int MostDays = 3_650;

    public PastLeadTimes(IEnumerable<double> days) => Days = [.. days.Order()];

    /// <summary>The shortest first.</summary>
    public IReadOnlyList<double> Days { get; }

    public double Median => Days[Days.Count / 2];

    public static PastLeadTimes Read(JsonField field)
    {
        static double DaysOf(JsonField item) => item.Number() is >= 0 and <= MostDays and var days
            ? days
            : throw item.Error($"must be from 0 to {MostDays:N0} days, but is {item.Number()}.");
        var past = new PastLeadTimes(field.Items().Select(DaysOf));
        return past.Days.Count is > 0 and <= MostOrders
            ? past
            : throw field.Error($"must list the days of 1 to {MostOrders} orders, but lists {past.Days.Count:N0}.");
    }

    public JsonArray ToJson() => [.. Days.Select(days => (JsonNode)days)];

    /// <summary>Whether an order can well take so many days.</summary>
    public bool Spans(double days) => days >= Days[0] && days <= Days[^1];

    public bool Equals(PastLeadTimes? other) => other is not null && Days.SequenceEqual(other.Days);

    public override int GetHashCode() => HashCode.Combine(Days.Count, Median);
}
