namespace SupplyChain.Gateway.Notifications;

internal static class NotificationTypes
{
    public const string PolicyPublished = "policy.published";
    public const string PolicyKept = "policy.kept";
    public const string FirstOrderPublished = "first-order.published";
    public const string SecondOrderPublished = "second-order.published";
    public const string SecondOrderKept = "second-order.kept";
    public const string OrdersProposed = "orders.proposed";
    public const string OrdersWithheld = "orders.withheld";
    public const string OrdersAccepted = "orders.accepted";
    public const string PurchaseOrderChanged = "purchase-order.changed";
    public const string ProductDeleted = "product.deleted";
    public const string UpdateRejected = "update.rejected";
}
