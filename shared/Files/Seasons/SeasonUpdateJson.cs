using SupplyChain.Files.Json;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Seasons;

/// <summary>The update file: what was ordered, and either signals or a new mean and sd.</summary>
public static class SeasonUpdateJson
{
    private const string EitherOr = "An update holds either \"signals\", or the new \"mean\" and \"sd\".";

    private static readonly string[] ForecastFields = ["mean", "sd", "correlation"];

    public static SeasonUpdate Read(JsonField field)
    {
        var fields = field.Fields(["ordered", "signals", .. ForecastFields]);
        var ordered = PairJson.ReadOptional(fields.Optional("ordered"));
        if (fields.Optional("signals") is { } list)
        {
            if (ForecastFields.FirstOrDefault(fields.Has) is { } extra)
                throw fields[extra].Error($"cannot stand beside \"signals\". {EitherOr}");
            var signals = list.Items().Select(item => SignalJson.Read(item, strict: true)).ToList();
            return field.Build(() => SeasonUpdate.FromSignals(signals, ordered));
        }

        var (mean, sd) = (Needed("mean"), Needed("sd"));
        var correlation = fields.Optional("correlation")?.Number();
        return field.Build(() => SeasonUpdate.FromForecast(mean, sd, ordered, correlation));

        ProductPair Needed(string name) => PairJson.Read(fields.Optional(name) ?? throw fields.Missing(name, EitherOr));
    }
}
