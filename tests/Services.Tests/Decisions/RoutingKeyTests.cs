using SupplyChain.Gateway.Rabbit;

namespace SupplyChain.Services.Tests.Decisions;

public sealed class RoutingKeyTests
{
    [Theory]
    [InlineData("007", "policy.kept.007")]
    [InlineData("coffee-beans_1", "policy.kept.coffee-beans_1")]
    [InlineData("a.b", "policy.kept.a%2Eb")]
    [InlineData("*", "policy.kept.%2A")]
    [InlineData("Köln #2", "policy.kept.K%C3%B6ln%20%232")]
    [InlineData(null, "policy.kept.unknown")]
    public void An_id_is_one_word_and_no_wildcard(string? id, string key) => Assert.Equal(key, RoutingKey.Of("policy.kept", id));

    [Fact]
    public void Long_ids_fit_the_protocol_and_stay_apart()
    {
        var keys = "ab".Select(last => RoutingKey.Of("second-order.published", new string('語', 199) + last)).ToList();

        Assert.All(keys, key => Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(key), 1, 255));
        Assert.Distinct(keys);
    }
}
