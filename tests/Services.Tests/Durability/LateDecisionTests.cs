using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Gateway.Catalog;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Durability;

/// <summary>What a restarted round and a replayed error queue can bring to the Gateway.</summary>
public sealed class LateDecisionTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    [Fact]
    public async Task A_policy_whose_decision_was_lost_is_published_by_the_round_that_keeps_it()
    {
        await platform.DefineAsync("lost");
        var versions = platform.Services.GetRequiredService<Documents<PolicyVersion>>();
        await versions.DeleteAsync([Subject.Product("lost").KeyOf(Key.Part(1))], CancellationToken.None);

        Assert.Equal(
            ("policy.published", 1), (await platform.UpdateAsync(Samples.Update("lost", "next", 1, 20))).Outcome());
        Assert.Equal(("policy.kept", 1), (await platform.UpdateAsync(Samples.Update("lost", "later", 2, 20))).Outcome());
        Assert.Single((await platform.GetAsync("/api/products/lost/versions")).Items());
    }

    [Fact]
    public async Task A_decision_or_a_failure_that_was_overtaken_is_not_announced()
    {
        await platform.DefineAsync("late");
        var first = (await platform.Services.GetRequiredService<ProductQueries>().PolicyAsync("late", CancellationToken.None))!;
        await platform.UpdateAsync(Samples.Update("late", "doubled", 1, 41, 38, 44, 40));

        await SendAsync(first with { Round = Unannounced(first.Round) });
        await SendAsync(new PlanningFailed(Unannounced(first.Round), "Late."));

        var all = await platform.NotificationsAsync("late");
        Assert.Equal([("policy.published", 1), ("policy.published", 2)], all.Select(told => told.Outcome()));
    }

    [Fact]
    public async Task Orders_or_a_failure_that_were_overtaken_are_not_announced()
    {
        (await platform.PutAsync("/api/seasons/coats", Samples.Example("season.json"))).Succeeded();
        await platform.NamedAsync("coats", "definition-1");
        var first = (await platform.Services.GetRequiredService<SeasonCatalog>().PlanAsync("coats", CancellationToken.None))!;
        const string Signal = """{"eventId": "fair", "season": "coats", "standard": {"estimate": 1700, "sd": 200}}""";
        (await platform.PostAsync("/api/season-signals", Signal)).Succeeded();
        await platform.NamedAsync("coats", "fair");
        var round = Unannounced(
            new Round(Subject.Season("coats"), first.Round, [new Cause("late", first.UpdatedAt, "")], []));

        await SendAsync(new OrdersDecided(round, first.Version, first.Orders!, first.Outcome!));
        await SendAsync(new PlanningFailed(round, "Late."));

        Assert.Equal(
            [["definition-1"], ["fair"]], (await platform.NotificationsAsync("coats")).Select(told => told.Causes()));
    }

    /// <summary>With another end, so that it is no duplicate of what the feed has.</summary>
    private static Round Unannounced(Round round) =>
        round.After(new WorkStep("test", "wait", DateTimeOffset.UtcNow, DateTimeOffset.UtcNow));

    /// <summary>Returns once it has been handled.</summary>
    private Task SendAsync(IMessage message) =>
        platform.Services.GetRequiredService<MessageBus>().SendAsync(message, CancellationToken.None);
}
