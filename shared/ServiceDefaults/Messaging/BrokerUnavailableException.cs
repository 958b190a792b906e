namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>
/// RabbitMQ cannot be reached, or takes no messages for now. The message says which, and holds no password.
/// </summary>
public sealed class BrokerUnavailableException(string message, Exception? cause = null) : Exception(message, cause);
