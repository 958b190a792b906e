using SupplyChain.Files.Json;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>A planner's own quantity for one line of a purchase order.</summary>
internal sealed record EditedLine(string Product, string Location, int Quantity);

/// <param name="Checksum">Of the order that the planner saw.</param>
/// <param name="Lines">All other lines are accepted as they are.</param>
internal sealed record PurchaseApproval(string Checksum, IReadOnlyList<EditedLine>? Lines = null)
{
    public static PurchaseApproval Read(JsonField body)
    {
        static EditedLine ReadLine(JsonField item)
        {
            var fields = item.Fields("product", "location", "quantity");
            return fields["quantity"].WholeNumber() is >= 0 and var units && units <= Limits.Quantity
                ? new EditedLine(fields["product"].Id(), fields["location"].Id(), units)
                : throw fields["quantity"].Error($"must be from 0 to {Limits.Quantity:N0}.");
        }

        var fields = body.Fields("checksum", "lines");
        return new PurchaseApproval(fields["checksum"].Text(), fields.Optional("lines")?.Items().Select(ReadLine).ToList());
    }
}

/// <summary>
/// Accepts a supplier's whole order, as each of its products' lines. Accepting it again orders nothing more.
/// </summary>
internal sealed class PurchaseAcceptance(OrderAcceptance acceptance)
{
    /// <summary>The order as it would stand once accepted.</summary>
    /// <exception cref="RefusalException">It is not the one that the planner saw, or has nothing to order.</exception>
    /// <exception cref="InvalidInputException">An edit is not for one of the supplier's open lines.</exception>
    public static StandingOrder Approved(StandingOrder order, PurchaseApproval approval, ProductSnapshot products)
    {
        var edits = approval.Lines ?? [];
        var lines = new OrderedDictionary<(string, string), StandingLine>(
            order.Lines.Select(each => KeyValuePair.Create((each.Line.Product, each.Line.Location), each)));
        bool IsDone(EditedLine edit) =>
            lines.GetValueOrDefault((edit.Product, edit.Location)) is var line
            && (line is null ? edit.Quantity == 0 : line.IsAccepted && line.Line.Quantity == edit.Quantity);
        if (edits.Count > 0 && order.Accepted == AcceptedShare.All && edits.All(IsDone))
            return order;
        if (approval.Checksum != order.Checksum)
            throw Conflict("orderChanged", "The purchase order has changed since it was read. Read it again.");

        var own = products.BySupplier[order.Head.Supplier].ToDictionary(product => product.Id);
        foreach (var (index, edit) in edits.Index())
        {
            var line = lines.GetValueOrDefault((edit.Product, edit.Location))
                ?? Unlisted(own.GetValueOrDefault(edit.Product), edit.Location)
                ?? throw new InvalidInputException(
                    $"lines[{index}]",
                    $"\"{edit.Product}\" is not bought from this supplier for \"{edit.Location}\" today.");
            if (line.IsAccepted && line.Line.Quantity != edit.Quantity)
                throw new InvalidInputException($"lines[{index}]", $"{line.Line.Quantity:N0} units are accepted already.");
            lines[(edit.Product, edit.Location)] = line.AcceptedAt(edit.Quantity);
        }

        if (lines.Values.All(line => line is { IsAccepted: false, IsOpen: false }))
            throw NothingTo("accept", order);
        if (!order.IsSettled)
            throw Conflict("orderChanging", "The purchase order is being worked out again. Read it again in a moment.");
        return order.With(lines.Values.Select(line => line.AcceptedAt(line.Line.Quantity)));
    }

    /// <summary>
    /// The first products' acceptances set off a new decision, so the others take the quantities that the planner saw,
    /// whatever their proposals say by then.
    /// </summary>
    public Task<AcceptAnswer> AcceptAsync(StandingOrder order, StandingOrder approved, ProductSnapshot products)
    {
        var decided = order.Lines.Where(line => line.IsAccepted)
            .Select(each => (each.Line.Product, each.Line.Location))
            .ToHashSet();
        var stocks = products.BySupplier[order.Head.Supplier].ToDictionary(product => product.Id, product => product.Stock);
        var requests = approved.Lines.Select(each => each.Line)
            .Where(line => !decided.Contains((line.Product, line.Location)))
            .GroupBy(line => line.Product, line => new AcceptedQuantity(line.Location, line.Quantity))
            .Select(lines => new AcceptRequest(lines.Key, stocks[lines.Key]!.Round, [.. lines]));

        // A client that hangs up must not leave half an order accepted.
        return acceptance.AcceptAsync([.. requests], outlastsProposal: true, CancellationToken.None);
    }

    public static RefusalException NothingTo(string verb, StandingOrder order) =>
        Conflict("nothingToOrder", $"There is nothing to {verb}. {order.Head.Order.Reason}");

    private static StandingLine? Unlisted(IndexedProduct? product, string location) =>
        product?.Stock?.Lines.FirstOrDefault(line => line.Buys && line.Location == location) is { } line
            ? StandingOrder.LineOf(product, line)
            : null;

    private static RefusalException Conflict(string code, string detail) => new(StatusCodes.Status409Conflict, code, detail);
}
