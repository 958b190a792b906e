using System.Text.Json.Serialization;

namespace SupplyChain.Contracts.Rounds;

/// <summary>What is planned, and so the unit of work.</summary>
public sealed record Subject(SubjectKind Kind, string Id)
{
    /// <summary><c>product</c> or <c>season</c>, as fields and keys have it.</summary>
    [JsonIgnore]
    public string KindName => Kind == SubjectKind.Product ? "product" : "season";

    /// <summary>What holds for every product is kept under an id that none can have.</summary>
    public static Subject AllProducts { get; } = Product("");

    public static Subject Product(string id) => new(SubjectKind.Product, id);

    public static Subject Season(string id) => new(SubjectKind.Season, id);
}

public enum SubjectKind
{
    Product,
    Season,
}
