using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd;

internal static class StoredSales
{
    /// <param name="expected">For each period from 1 on, the units by store.</param>
    public static async Task AssertAsync(GatewayClient api, string product, IReadOnlyList<int[]> expected)
    {
        var sales = await api.GetAsync($"/api/products/{product}/sales");

        Assert.Equal(expected.Select((_, index) => $"{index + 1}"), sales["periods"]!.AsArray().GetValues<string>());
        Assert.Equal(
            expected[0].Select((_, store) => expected.Select(units => (double?)units[store])),
            sales["stores"]!.AsArray().Select(store => store!["units"]!.AsArray().Select(units => (double?)units)));
    }
}
