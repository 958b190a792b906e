using SupplyChain.Files.Json;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>A launch, an end and a stand-in, as far as one override gives them. Periods are as they were typed.</summary>
internal sealed record GivenLife
{
    public static GivenLife None { get; } = new();

    public static IReadOnlyList<string> FieldNames { get; } = ["startsOn", "endsOn", "like", "likeFactor"];

    public string? StartsOn { get; init; }

    public string? EndsOn { get; init; }

    /// <summary>A product or a store.</summary>
    public string? Like { get; init; }

    public double? LikeFactor
    {
        get;
        init => field = new LifeCycle(null) { LikeFactor = value }.LikeFactor;
    }

    public static GivenLife Read(JsonField owner)
    {
        var fields = owner.AnyFields();
        var factor = fields.Optional("likeFactor")?.Number();
        return owner.Build(() => new GivenLife { LikeFactor = factor }) with
        {
            StartsOn = fields.Optional("startsOn") is { } start ? PeriodIn(start) : null,
            EndsOn = fields.Optional("endsOn") is { } end ? PeriodIn(end) : null,
            Like = IdIn(fields.Optional("like")),
        };
    }

    /// <summary>The text of a field that must be a period.</summary>
    public static string PeriodIn(JsonField field) => PeriodSpan.Label(field.Id().Trim(), field.Path).Text;

    public static string? IdIn(JsonField? field) => field is null ? null : CellText.Clean(field.Id().Trim());

    /// <summary>This, with an earlier one's fields for those that are left out.</summary>
    public GivenLife Over(GivenLife earlier) => new()
    {
        StartsOn = StartsOn ?? earlier.StartsOn,
        EndsOn = EndsOn ?? earlier.EndsOn,
        Like = Like ?? earlier.Like,
        LikeFactor = LikeFactor ?? earlier.LikeFactor,
    };
}
