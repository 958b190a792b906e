using System.Text.Json;
using SupplyChain.Files.Json;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Tests.Seasons;

public class SeasonJsonTests
{
    private static readonly string Text = File.ReadAllText(Repository.PathOf("examples/season.json"));
    private static readonly Season Example = JsonInput.Parse(Text, SeasonJson.Read);
    private static readonly Season Placed = new(Example.Premium with { ReturnPrice = null }, Example.Standard, -0.3, 1, new(900, 2000.5));

    [Fact]
    public void A_season_reads_back_as_it_was_written() => Assert.All(
        [Example, Placed],
        season => Assert.Equal(season, JsonInput.Parse(SeasonJson.Write(season).ToJsonString(), SeasonJson.Read)));

    [Fact]
    public void No_returns_is_a_word() => Assert.Null(JsonInput.Parse(Text.Replace("112", "\"None\""), SeasonJson.Read).Premium.ReturnPrice);

    [Theory]
    [InlineData(", \"returnPrice\": 112", "", "premium.returnPrice: is missing. If nothing can be returned, write \"returnPrice\": \"none\".")]
    [InlineData("112", "null", "premium.returnPrice: must be a number")]
    [InlineData("112", "\"112\"", "premium.returnPrice: must be a number, written without quotes")]
    [InlineData("\"salvage\": 45", "\"salvge\": 45", "standard.salvge: is not a known field. Did you mean \"salvage\"?")]
    [InlineData("\"sd\": 450", "\"sd\": null", "standard.sd: must be a number")]
    [InlineData("\"correlation\": 0.2,", "", "correlation: is missing")]
    [InlineData("0.6", "0.6, \"ordered\": {\"premium\": 5}", "ordered.standard: is missing")]
    public void A_bad_season_is_refused_with_its_place(string from, string to, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(() => JsonInput.Parse(Text.Replace(from, to), SeasonJson.Read)).Message);

    [Theory]
    [InlineData("{}", "mean: is missing. An update holds either")]
    [InlineData("""{"mean": {"premium": 1, "standard": 1}}""", "sd: is missing")]
    [InlineData("""{"mean": {"premium": 1, "standard": 1}, "sd": {"premium": 1, "standard": -1}}""", "sd.standard: must not be negative")]
    [InlineData("""{"signals": [], "sd": {"premium": 1, "standard": 1}}""", "sd: cannot stand beside \"signals\"")]
    [InlineData("""{"signals": [{}]}""", "signals[0]: a signal needs")]
    [InlineData("""{"signals": [{"premium": {"estimate": 5}}]}""", "signals[0].premium.sd: is missing")]
    [InlineData("""{"signals": [{"standard": {"estimate": -5, "sd": 1}}]}""", "signals[0].standard.estimate: must not be negative")]
    [InlineData("""{"signals": [{"premum": {"estimate": 5, "sd": 1}}]}""", "signals[0].premum: is not a known field. Did you mean \"premium\"?")]
    public void A_bad_update_is_refused_with_its_place(string json, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidInputException>(() => JsonInput.Parse(json, SeasonUpdateJson.Read)).Message);

    [Theory]
    [InlineData("", -0.3)]
    [InlineData(""", "correlation": 0""", 0)]
    public void A_new_forecast_keeps_the_seasons_correlation_unless_it_gives_one(string extra, double correlation)
    {
        var update = JsonInput.Parse($$"""{"mean": {"premium": 1, "standard": 2}, "sd": {"premium": 3, "standard": 4}{{extra}} }""", SeasonUpdateJson.Read);

        Assert.Equal(new SeasonForecast(new(1, 2), new(3, 4), correlation), SeasonPlanner.SecondOrder(Placed, update).Forecast);
    }

    [Fact]
    public void An_event_may_hold_other_fields_and_a_null_product() => Assert.Equal(
        new Signal(premium: new(1180, 150)),
        JsonInput.Parse("""{"eventId": "a", "premium": {"estimate": 1180, "sd": 150, "source": "presale"}, "standard": null}""", SignalJson.ReadEvent));

    [Fact]
    public void What_the_services_send_and_store_survives_the_serializer()
    {
        var signal = new Signal(standard: new(1500.25, 0));
        var first = SeasonPlanner.FirstOrder(Example);
        var second = SeasonPlanner.SecondOrder(Placed, SeasonUpdate.FromSignals([signal]));
        var outcome = SeasonSimulator.FromSecondOrder(Placed, second, runs: 100);
        var map = RegionMap.Of(Placed, second);

        Assert.Equal((Example, Placed, signal, outcome), (RoundTrip(Example), RoundTrip(Placed), RoundTrip(signal), RoundTrip(outcome)));
        Assert.Equivalent(first, RoundTrip(first), strict: true);
        Assert.Equivalent(second, RoundTrip(second), strict: true);
        Assert.Equivalent(map, RoundTrip(map), strict: true);
    }

    private static T RoundTrip<T>(T value) => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, PlatformJson.Options), PlatformJson.Options)!;
}
