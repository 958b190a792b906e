using static System.FormattableString;

namespace SupplyChain.Inventory.Seasons;

/// <summary>A plan in a buyer's words, the same in the command, the services and the pages.</summary>
internal static class Wording
{
    public static string FirstOrder(ProductPair order) => Invariant($"Order {order.Premium:N0} premium and {order.Standard:N0} standard.");

    public static string Region(ProductPair move) =>
        string.Join(", ", Grades.Both.Select(grade => $"{move[grade] switch { > 0 => "buy", < 0 => "return", _ => "keep" }} {grade.Name()}"));

    public static string SecondOrder(ProductPair move) => move == default
        ? "Keep both products as ordered."
        : Capitalized(string.Join(", ", Grades.Both.Select(grade => move[grade] switch
        {
            > 0 => Invariant($"buy {move[grade]:N0} more {grade.Name()}"),
            < 0 => Invariant($"return {-move[grade]:N0} {grade.Name()}"),
            _ => $"keep {grade.Name()} as ordered",
        }))) + ".";

    public static string FirstOrderReason(Season season, Grade grade, double order, double singleOrder)
    {
        var product = season[grade];
        var difference = Math.Round(order) - Math.Round(singleOrder);
        var comparison = difference == 0 ? "the same as" : Invariant($"{Math.Abs(difference):N0} {(difference > 0 ? "more" : "fewer")} than");
        var tooMany = product.ReturnPrice is { } refund && refund > product.LeftoverValue
            ? $"can be returned at a loss of {Money(product.FirstCost - refund)}"
            : $"loses {Money(product.FirstCost - product.LeftoverValue)} if it is left over";
        return $"{Capitalized(grade.Name())}: {comparison} if this were the only order. "
            + $"A unit too few can be bought later for {Money(product.SecondCost)} in place of {Money(product.FirstCost)}; a unit too many {tooMany}.";
    }

    /// <param name="worth">Of one more unit at the ordered quantity, after the other product's best move.</param>
    public static string SecondOrderReason(Season season, Grade grade, double ordered, double final, double worth)
    {
        var product = season[grade];
        var cost = $"the {Money(product.SecondCost)} that it costs";
        var refund = $"the {Money(product.ReturnPrice ?? 0)} that returning it brings";
        return Invariant($"{Capitalized(grade.Name())}: with {ordered:#,0.##} in stock, ") + (final - ordered) switch
        {
            > 0 => $"one more unit is expected to earn {Money(worth)}, more than {cost}.",
            < 0 => $"the last unit is expected to earn {Money(worth)}, less than {refund}.",
            _ when ordered == 0 => $"one unit would earn no more than {cost}.",
            _ when product.ReturnPrice is null => $"one more unit would earn no more than {cost}, and there are no returns.",
            _ => $"one more unit would earn no more than {cost}, and the last one earns at least {refund}.",
        };
    }

    private static string Money(double amount) => Math.Abs(amount) < 1 ? Invariant($"{amount:0.00##}") : Invariant($"{amount:N2}");

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];
}
