namespace SupplyChain.Contracts;

/// <summary>Names the collection of a stored document. The name starts with the one service that writes to it.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class StoredInAttribute(string collection) : Attribute
{
    public string Collection { get; } = collection;
}
