namespace SupplyChain.Gateway.Notifications;

internal static class NotificationTypes
{
    public const string PolicyPublished = "policy.published";
    public const string PolicyKept = "policy.kept";
    public const string FirstOrderPublished = "first-order.published";
    public const string SecondOrderPublished = "second-order.published";
    public const string SecondOrderKept = "second-order.kept";
    public const string UpdateRejected = "update.rejected";
}
