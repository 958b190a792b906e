using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>Receives one type of message. The message is acknowledged when this returns, and may come again all the same.</summary>
public interface IHandler<in TMessage>
    where TMessage : IMessage
{
    Task HandleAsync(TMessage message, CancellationToken cancellation);
}
