namespace SupplyChain.Inventory.Forecasting;

/// <summary>A product's <see cref="LifeCycle"/> in one store, with periods by their places on the calendar.</summary>
internal sealed record StoreLife(int? First, int? Last, string? LikeProduct, string? LikeStore, double LikeFactor)
{
    public bool HasLike => (LikeProduct ?? LikeStore) is not null;
}

/// <summary>Works out each store's life from what was said of it and of all stores.</summary>
internal sealed class StoreLives(ForecastInputs inputs, SalesCalendar calendar)
{
    private readonly ILookup<string?, LifeCycle> lives = inputs.Lives.ToLookup(life => life.Store);

    public StoreLife Of(string store)
    {
        List<LifeCycle> given = [.. lives[null], .. lives[store]];
        string? Latest(Func<LifeCycle, string?> field) => given.Select(field).LastOrDefault(value => value is not null);
        int? Place(string? period, string field) => period is null ? null : calendar.IndexOf(period, field);
        return new StoreLife(
            Place(Latest(life => life.StartsOn), "startsOn"),
            Place(Latest(life => life.EndsOn), "endsOn"),
            Latest(life => life.LikeProduct),
            Latest(life => life.LikeStore),
            given.Select(life => life.LikeFactor).LastOrDefault(factor => factor is not null) ?? 1);
    }
}
