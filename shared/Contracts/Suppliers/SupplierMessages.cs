using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Contracts.Suppliers;

/// <summary>
/// The Gateway sends this with each write that adds, changes or clears a <see cref="SupplierDefinition"/> or the
/// <see cref="PurchaseBudget"/>. The products whose rhythm or purchases it changes then get a round. A product whose own
/// terms or label change gets its event from the Gateway, as for any other change. An upload stores its suppliers before it
/// is handed over, so that its products are planned once.
/// </summary>
/// <param name="Supplier">Null for the budget.</param>
[SentTo("forecast-update.suppliers")]
public sealed record SupplierChanged(string? Supplier, Cause Cause) : IMessage;

/// <summary>
/// ForecastUpdate has worked through a change that may alter a supplier's order, though no request has changed.
/// </summary>
/// <param name="Supplier">Null for all.</param>
[SentTo("optimizer.suppliers")]
public sealed record PurchaseTermsChanged(string? Supplier) : IMessage;

/// <summary>
/// The Optimizer has stored a new version of an order that <see cref="CurrentPurchaseOrder.IsDecidedTogether"/>. The
/// products whose lines it changed follow, each with its own proposal. Other orders are stored without a message: they
/// only add up proposals that have been announced.
/// </summary>
[SentTo("gateway.purchase-orders")]
public sealed record PurchaseOrderDecided(CurrentPurchaseOrder Order) : IMessage;

/// <summary>
/// The Gateway sends this before it announces that a product's round has failed or found it ended. The product then
/// leaves its supplier's order.
/// </summary>
[SentTo("optimizer.withdrawals")]
public sealed record OrdersWithdrawn(Round Round, bool HasEnded) : IMessage;
