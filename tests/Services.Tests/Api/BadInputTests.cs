using System.Text;
using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Gateway.Intake;

namespace SupplyChain.Services.Tests.Api;

public sealed class BadInputTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Theory]
    [InlineData("", 400, "is empty")]
    [InlineData("{}", 400, "eventId: is missing")]
    [InlineData("null", 400, "must be an object")]
    [InlineData("""{"eventId": "e", """, 400, "not valid JSON")]
    [InlineData("""{"eventId": " ", "product": "known"}""", 400, "eventId: must not be empty")]
    [InlineData("""{"eventId": "e\u001b[2J", "product": "known"}""", 400, "control characters")]
    [InlineData("""{"eventId": "e", "product": "known", "observations": []}""", 400, "at least one")]
    [InlineData("""{"eventId": "e", "product": "known", "observations": [{"store": "B", "period": 1, "units": 1}]}""", 422, "no store \"B\"")]
    [InlineData("""{"eventId": "e", "product": "other", "observations": [{"store": "A", "period": 1, "units": 1}]}""", 422, "no product \"other\"")]
    [InlineData("""{"eventId": "e", "product": "known", "recordedAt": "03/04/2024", "observations": [{"store": "A", "period": 1, "units": 1}]}""", 400, "recordedAt")]
    [InlineData("""{"eventId": "e", "product": "known", "recordedAt": "9999-01-01T00:00:00Z", "observations": [{"store": "A", "period": 1, "units": 1}]}""", 400, "future")]
    public async Task A_bad_update_is_refused_with_its_cause_and_kept(string body, int status, string cause)
    {
        var problem = (await platform.PostAsync("/api/demand-updates", body)).Refused(status, cause);

        Assert.Equal(body, (await platform.SendAsync(HttpMethod.Get, $"/api/rejections/{problem["rejection"]}/original")).Text);
    }

    [Theory]
    [InlineData("""{"store": "A", "period": 2}""", 400, "observations[1].units: is missing")]
    [InlineData("""{"store": "A", "period": 2, "units": null}""", 400, "observations[1].units: must be a number")]
    [InlineData("""{"store": "A", "period": 2, "units": ""}""", 400, "observations[1].units: must be a number")]
    [InlineData("""{"store": "A", "period": 2, "units": 1e99}""", 400, "the limit is")]
    [InlineData("""{"store": "A", "period": "03/04/2024", "units": 1}""", 400, "observations[1].period")]
    [InlineData("""{"store": "A", "period": "01", "units": 1}""", 400, "same store and period as observations[0]")]
    [InlineData("""{"store": "A", "period": 2, "units": 1, "withdrawn": true}""", 400, "cannot stand beside")]
    public async Task One_bad_observation_refuses_the_whole_update(string observation, int status, string cause)
    {
        var body = $$"""{"eventId": "part", "product": "known", "observations": [{"store": "A", "period": 1, "units": 20}, {{observation}}]}""";

        (await platform.PostAsync("/api/demand-updates", body)).Refused(status, cause);

        (await platform.SendAsync(HttpMethod.Get, "/api/products/known/events/part")).Refused(404);
    }

    [Theory]
    [InlineData("POST", "/api/season-signals", """{"eventId": "e", "season": "s"}""", 400, "a signal needs")]
    [InlineData("POST", "/api/season-signals", """{"eventId": "e", "season": "s", "premium": {"estimate": 1, "sd": null}}""", 400, "premium.sd")]
    [InlineData("POST", "/api/season-signals", """{"eventId": "e", "season": "s", "premium": {"estimate": 1, "sd": 1}}""", 422, "no season")]
    [InlineData("PUT", "/api/products/p", """{"warehous": {}}""", 400, "Did you mean \"warehouse\"")]
    [InlineData("PUT", "/api/products/known/options", """{"method": "guess"}""", 400, "method")]
    [InlineData("PUT", "/api/products/known/options", """{"timeLimit": 1e6}""", 400, "timeLimit")]
    [InlineData("PUT", "/api/products/known/options", """{"policy": {"warehouse": {"reorderPoint": 1, "orderUpTo": 2}, "stores": [{"id": "?", "reorderPoint": 1, "orderUpTo": 2}]}}""", 400, "no store")]
    [InlineData("PUT", "/api/products/p/options", "{}", 404, "no product")]
    [InlineData("PUT", "/api/seasons/s", "{}", 400, "premium")]
    [InlineData("POST", "/api/uploads", "{}", 415, "multipart")]
    [InlineData("GET", "/api/products/p/policy", "", 404, "no product")]
    [InlineData("GET", "/api/seasons/s", "", 404, "no season")]
    [InlineData("GET", "/api/products?sort=colour", "", 400, "sort")]
    [InlineData("GET", "/api/products?limit=0", "", 400, "limit")]
    [InlineData("GET", "/api/notifications?after=x", "", 400, "after")]
    [InlineData("GET", "/api/nothing", "", 404, "")]
    [InlineData("PATCH", "/api/products/known", "", 405, "")]
    public async Task Every_error_is_a_problem_document(string method, string path, string body, int status, string cause) =>
        (await platform.SendAsync(new HttpMethod(method), path, new StringContent(body))).Refused(status, cause);

    [Fact]
    public async Task A_network_with_no_best_policy_is_refused_at_once()
    {
        var network = Samples.Network();
        network["stores"]![0]!["backorderCost"] = 0;

        (await platform.PutAsync("/api/products/free", network)).Refused(400, "stores[0].backorderCost");
    }

    [Fact]
    public async Task Size_and_nesting_are_limited()
    {
        async Task<Reply> Announce(HttpMethod method, string path, int bytes) =>
            await platform.SendAsync(method, path, new ByteArrayContent(new byte[bytes]), ("Expect", "100-continue"));

        (await Announce(HttpMethod.Post, "/api/demand-updates", (1 << 20) + 1)).Refused(413);
        (await Announce(HttpMethod.Put, "/api/products/p", (4 << 20) + 1)).Refused(413);
        (await platform.PostAsync("/api/demand-updates", new string('[', 100_000))).Refused(400, "nested deeper");
        (await platform.PutAsync(Platform.PathOf(new string('x', 201)), Samples.Network())).Refused(400, "the limit is 200");
    }

    [Fact]
    public async Task Unknown_fields_in_an_event_are_ignored()
    {
        var update = Samples.Update("known", "extra", 5, 20);
        update["till"] = 4;
        update["observations"]![0]!["price"] = null;

        Assert.Equal(("policy.kept", 1), (await platform.UpdateAsync(update)).Outcome());
    }

    [Fact]
    public async Task A_rejection_from_the_broker_is_announced_and_its_retry_overrules_no_later_correction()
    {
        var original = Samples.Update("late", "early", 1, 19, 190).ToJsonString();
        var rejection = await platform.Services.GetRequiredService<Rejections>()
            .KeepAsync(
                EventKind.DemandUpdate,
                EventRoute.RabbitMq,
                Encoding.UTF8.GetBytes(original),
                DateTimeOffset.UtcNow,
                "No such product.",
                CancellationToken.None);
        var told = await platform.NamedAsync("late", "early");
        Assert.Equal(("update.rejected", original), ((string?)told["type"], (string?)told["original"]));
        (await platform.PostAsync($"/api/rejections/{rejection.Id}/retry", "")).Refused(422, "no product");

        await platform.DefineAsync("late");
        await platform.UpdateAsync(Samples.Update("late", "fix", 2, 22));
        (await platform.PostAsync($"/api/rejections/{rejection.Id}/retry", "")).Succeeded();

        await Platform.EventuallyAsync(async () => (await platform.GetAsync("/api/products/late/events/early"))["journey"]);
        Assert.Equal("[19,22]", (await platform.GetAsync("/api/products/late/sales"))["stores"]![0]!["units"]!.ToJsonString());
        Assert.NotNull((await platform.GetAsync("/api/rejections")).Items().Single(listed => (string?)listed["id"] == rejection.Id)["acceptedAt"]);
    }
}
