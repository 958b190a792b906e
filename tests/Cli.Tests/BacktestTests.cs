namespace SupplyChain.Cli.Tests;

public class BacktestTests
{
    private static readonly string[] Example =
        ["backtest", Repository.PathOf("examples/sales.csv"), "--settings", Repository.PathOf("examples/settings.json")];

    [Fact]
    public void Each_method_has_a_cost_and_a_fill_rate_and_the_products_add_up_to_it()
    {
        var json = Supplychain.Json([.. Example, "--holdout", "4", "--replan-every", "2"]);
        Assert.Equal(4, json["periods"]!.AsArray().Count);
        Assert.All(["optimized", "levels", "textbook", "textbookSameForecast"], method =>
        {
            var products = json["products"]!.AsArray().Sum(product => (double)product!["methods"]![method]!["cost"]!);
            Assert.Equal(products, (double)json["methods"]![method]!["cost"]!, tolerance: 1e-6);
            Assert.InRange((double)json["methods"]![method]!["fillRate"]!, 0.7, 1);
        });
    }

    [Fact]
    public void People_get_the_saving_and_the_products_that_were_left_out()
    {
        using var scratch = new Scratch();
        var sales = scratch.Write("sales.csv", "product,week,units\n" + string.Concat(Enumerable.Range(1, 12).Select(week => $"tea,{week},{5 + week % 3}\nunsold,{week},0\n")));
        var output = Supplychain.Run("backtest", sales, "--settings", Example[3], "--holdout", "3").Succeeded();
        Assert.Contains("Replayed 1 product over 3 weeks, 10 to 12", output);
        Assert.Contains("unsold: No forecast", output);
        Assert.Contains("from the optimizer", output);
        Supplychain.Run("backtest", sales, "--settings", Example[3], "--holdout", "3", "--product", "unsold").Refused("No product can be replayed", "has not sold");
    }

    [Theory]
    [InlineData("--holdout")]
    [InlineData("--holdout", "--holdout", "0")]
    [InlineData("the sales have 104 periods", "--holdout", "103")]
    [InlineData("no product \"nothing\"", "--holdout", "3", "--product", "nothing")]
    public void A_replay_that_cannot_be_run_is_refused(string message, params string[] options) => Supplychain.Run([.. Example, .. options]).Refused(message);
}
