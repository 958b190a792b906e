using System.Text;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Sales;

/// <summary>A sales file in memory. In the text of one, a line may end in <c> / </c>; in settings, ' stands for ".</summary>
internal sealed class Export(byte[] bytes, string settings = "")
{
    public Export(string text, string settings = "")
        : this(Encoding.UTF8.GetBytes(text.Replace(" / ", "\n", StringComparison.Ordinal)), settings)
    {
    }

    public SalesReading Reading => field ??= SalesFile.Read(Open(), Settings(settings).Sales, "sales.csv");

    /// <summary>The rows of <c>tidy</c>, separated by <c> / </c>.</summary>
    public string Tidy => RowsOf(Reading.Recorded);

    /// <summary>The units alone, a series after another, with ? for unknown.</summary>
    public string Units => UnitsOf(Reading.Recorded);

    public string Notes => string.Join('\n', Reading.Understood.Notes.Select(note => note.Text));

    public string Warnings => string.Join('\n', Reading.Understood.Notes.Where(note => note.IsWarning).Select(note => note.Text));

    public static PlanSettings Settings(string fields) => JsonInput.Parse($"{{{fields.Replace('\'', '"')}}}", SettingsJson.Read);

    public static string UnitsOf(SalesHistory history) => string.Join(" / ", history.Products.SelectMany(product => product.Stores)
        .Select(store => string.Join(' ', store.Units.ToArray().Select(units => double.IsNaN(units) ? "?" : $"{units}"))));

    public static string RowsOf(SalesHistory history)
    {
        using var text = new StringWriter();
        TidySales.Write(history, text);
        return string.Join(" / ", text.ToString().TrimEnd('\n').Split('\n').Skip(1));
    }

    public static void Refused(Action read, params string[] parts)
    {
        var message = Assert.Throws<InvalidInputException>(read).Message;
        Assert.All(parts, part => Assert.True(message.Contains(part, StringComparison.Ordinal), $"\"{part}\" is not in: {message}"));
    }

    public MemoryStream Open() => new(bytes);

    public void Refused(params string[] parts) => Refused(() => Assert.Fail($"Was read as: {Tidy}\n{Notes}"), ["sales.csv", .. parts]);
}
