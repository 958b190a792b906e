using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

public sealed class SalesCommandTests : IDisposable
{
    private const string Costs = """
        "warehouse": {"leadTime": 1, "orderCost": 5, "holdingCost": 0.1}, "stores": {"leadTime": 1, "orderCost": 1, "holdingCost": 0.2, "backorderCost": 2}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Tidy_prints_sorted_rows_and_tells_on_standard_error_what_it_understood()
    {
        var run = Supplychain.Run("tidy", scratch.Write("sales.csv", "Artikel;10;9\nb;1,5;\n\"a,1\";0;7\n"), "--json");
        Assert.Equal("product,store,period,units\n\"a,1\",store,9,7\n\"a,1\",store,10,0\nb,store,10,1.5\n", run.Succeeded());
        Assert.Contains("Product: \"Artikel\"", run.Errors);
    }

    [Fact]
    public void Tidy_needs_no_costs_and_opens_no_other_file()
    {
        var sales = scratch.Write("sales.csv", "date,units\n03/04/2024,5\n");
        Supplychain.Run("tidy", sales).Refused("sales.csv", "line 2", "dateOrder");
        var settings = scratch.Write("settings.json", """{"dateOrder": "dayFirst", "termsFile": "absent.csv"}""");
        Assert.EndsWith("2024-04-03,5\n", Supplychain.Run("tidy", sales, "--settings", settings).Succeeded());
    }

    [Fact]
    public void A_formula_is_printed_as_typed_and_saved_as_text()
    {
        var sales = scratch.Write("sales.csv", "product,week,units\n=SUM(A1),1,5\n");
        var printed = Supplychain.Run("tidy", sales);
        Assert.Contains("\n=SUM(A1),", printed.Succeeded());
        Assert.Contains("--out", printed.Errors);
        foreach (var saved in new[] { scratch.PathOf("tidy.csv"), scratch.PathOf("tidy.xlsx") })
        {
            Supplychain.Run("tidy", sales, "--out", saved).Succeeded();
            Assert.Equal(printed.Output, Supplychain.Run("tidy", saved).Succeeded());
        }

        Assert.Contains("\"'=SUM(A1)\"", File.ReadAllText(scratch.PathOf("tidy.csv")));
        Supplychain.Run("tidy", sales, "--out", sales).Refused("overwritten");
    }

    [Fact]
    public void Init_writes_settings_that_plan_and_never_replaces_a_file()
    {
        var rows = Enumerable.Range(1, 20).Select(week => $"Tea,Mall,M1,{week},{3 + week % 4}\n");
        var (sales, settings) = (scratch.Write("sales.csv", "Product,Location,Machine,Week,Units\n" + string.Concat(rows)), scratch.PathOf("settings.json"));
        var run = Supplychain.Run("init", sales, "--out", settings);
        Assert.Contains("examples", run.Succeeded());
        Assert.Contains("a guess", run.Errors);
        var written = File.ReadAllText(settings);
        Assert.Equal("Location", (string?)JsonNode.Parse(written)!["columns"]!["store"]);
        Assert.Single(Supplychain.Json("plan", sales, "--settings", settings)["products"]!.AsArray());

        Supplychain.Run("init", sales, "--out", settings).Refused("already exists");
        Assert.Equal(written, File.ReadAllText(settings));
    }

    [Theory]
    [InlineData("date,units\n03/04/2024,5\n", "dateOrder")]
    [InlineData("Product,Hut,Date,Units\nA,N,2024-01-15,5\nA,S,2024-01-15,6\nA,N,2024-01-16,7\n", "Hut")]
    [InlineData("Product,Store,Week,Units\nA,N,1,5\n,,2,6\n,S,1,7\n,,2,8\n", "emptyIds")]
    [InlineData("Product,Store,Date\nA,N,2024-01-15\n", "units")]
    public void Init_writes_settings_for_a_file_that_needs_some_and_says_which(string file, string setting)
    {
        var run = Supplychain.Run("init", scratch.Write("sales.csv", file), "--out", scratch.PathOf("settings.json"));
        run.Succeeded();
        Assert.Contains(setting, run.Errors);
        Assert.NotNull(JsonNode.Parse(File.ReadAllText(scratch.PathOf("settings.json")))!["stores"]!["leadTime"]);
    }

    [Fact]
    public void Several_files_and_their_folder_are_one_history()
    {
        var (first, second) = (scratch.Write("a.csv", "sku,week,units\nTea,1,5\n"), scratch.Write("b.csv", "sku,week,units\nTea,2,6\n"));
        const string Both = "product,store,period,units\nTea,store,1,5\nTea,store,2,6\n";
        Assert.Equal(Both, Supplychain.Run("tidy", first, second).Succeeded());
        Assert.Equal(Both, Supplychain.Run("tidy", scratch.PathOf("")).Succeeded());
        Supplychain.Run("tidy", first, scratch.PathOf("c.csv")).Refused("c.csv", "no such file");
    }

    [Fact]
    public void Files_that_the_settings_name_lie_beside_them_and_reach_the_plan()
    {
        var weeks = Enumerable.Range(1, 30).ToList();
        string Table(Func<int, string> cell) => $"product,{string.Join(',', weeks)}\nTea,{string.Join(',', weeks.Select(cell))}\n";
        var sales = scratch.Write("sales.csv", Table(week => week > 20 ? "2" : "20"));
        var marks = scratch.Write("marks.csv", Table(week => week > 20 ? "no" : "yes"));
        scratch.Write("costs.csv", "product,lead time\nTEA,3\nCoffee,1\n");
        JsonNode Store(string fields, params string[] more)
        {
            var run = Supplychain.Run(["plan", sales, "--settings", scratch.Write("settings.json", $"{{{Costs}, \"termsFile\": \"costs.csv\"{fields}}}"), "--json", .. more]);
            Assert.Contains("line 3 matches nothing", run.Errors);
            return JsonNode.Parse(run.Succeeded())!["products"]![0]!["network"]!["stores"]![0]!;
        }

        var marked = Store(", \"inStockFile\": \"marks.csv\"");
        Assert.Equal(3, (int)marked["leadTime"]!);
        Assert.True(JsonNode.DeepEquals(marked, Store("", "--in-stock", marks)));
        Assert.False(JsonNode.DeepEquals(marked, Store("")));
    }

    [Fact]
    public void Plan_names_the_cost_that_the_settings_lack() =>
        Supplychain.Run(
            "plan", scratch.Write("sales.csv", "week,units\n1,5\n"), "--settings", scratch.Write("settings.json", "{}"))
            .Refused("settings.json", "stores.leadTime");
}
