namespace SupplyChain.Contracts;

/// <summary>What one service sends to another. It arrives at least once, in any order.</summary>
public interface IMessage;

/// <summary>Names the queue of a message's one receiver.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SentToAttribute(string queue) : Attribute
{
    public string Queue { get; } = queue;
}
