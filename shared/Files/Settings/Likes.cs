using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>What a product's inputs say that it is like.</summary>
public static class Likes
{
    /// <summary>The other products whose sales its fit reads.</summary>
    public static IEnumerable<string> LikeProducts(this ForecastInputs inputs) =>
        inputs.Lives.Select(life => life.LikeProduct).OfType<string>().Distinct();

    /// <summary>Whether the store can be forecast without sales of its own.</summary>
    public static bool HasLike(this ForecastInputs inputs, string store) =>
        inputs.Lives.Any(life => (life.Store ?? store) == store && (life.LikeProduct ?? life.LikeStore) is not null);
}
