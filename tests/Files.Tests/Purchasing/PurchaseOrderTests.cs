using System.Text;
using SupplyChain.Files.Exports;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Tests.Sales;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Files.Tests.Purchasing;

public class PurchaseOrderTests
{
    private static readonly PeriodCalendar Weeks = new("2024-06-03", 7, PeriodUnit.Day);

    /// <summary>Today's period is the calendar's second. 10 June 2024 is a Monday.</summary>
    [Theory]
    [InlineData("2024-06-03", 7, "", 2, "2024-06-10", "2024-06-24")]
    [InlineData("2024-06-03", 7, ",'leadTimeDays':10", 2, "2024-06-10", "2024-06-20")]
    [InlineData("2024-06-03", 7, ",'leadTimeDays':10", 5, "2024-06-10", "2024-07-15")]
    [InlineData("2024-06-03", 7, ",'leadTimeDays':2,'orderDays':['Thu']", 0.286, "2024-06-13", "2024-06-15")]
    [InlineData("2024-06-09", 1, ",'orderDays':['Mon']", 3, "2024-06-10", "2024-06-13")]
    [InlineData("2024-01-01", 0, "", 1, "2024-02-01", "2024-03-01")]
    [InlineData("41", 1, "", 2, "42", "44")]
    public void An_order_is_dated_by_its_calendar_and_its_supplier(
        string first, int days, string terms, double leadTime, string sent, string due)
    {
        var unit = first.Length < 10 ? PeriodUnit.Number : days == 0 ? PeriodUnit.Month : PeriodUnit.Day;
        var supplier = Export.Settings($"'suppliers':[{{'id':'Acme'{terms}}}]").Suppliers[0];
        var order = Order(new PurchasedLine("Tea", "warehouse", 5, 1, leadTime, null));
        var dated = DatedPurchaseOrder.Of(order, new PeriodCalendar(first, Math.Max(1, days), unit), 1, supplier);
        Assert.Equal((sent, due), (dated.OrderOn, dated.Lines[0].Due));
    }

    [Fact]
    public void Settings_know_a_product_s_own_days_and_a_store_s_delivery_days()
    {
        const string Own = "'overrides':[{'product':'Tea','leadTimeDays':3},{'store':'South','deliveryDays':['Mon']}]";
        var settings = Export.Settings(Own) with { Calendar = Weeks };
        var order = Order(new("Tea", "North", 5, 1, 0.429, null), new("Tea", "South", 5, 1, 0.429, null));
        var dated = DatedPurchaseOrder.Under(settings, order, 1, new DateOnly(2024, 6, 11));
        Assert.Equal(["2024-06-11", "2024-06-14", "2024-06-17"], [dated.OrderOn, .. dated.Lines.Select(line => line.Due)]);
    }

    [Fact]
    public void A_week_that_is_named_by_its_end_is_ordered_at_its_start() =>
        Assert.Equal("2024-06-04", DatedPurchaseOrder.Of(Order(), Weeks with { DatedByEnd = true }, 1).OrderOn);

    [Fact]
    public void The_sheet_has_what_is_ordered_and_none_of_our_reasons()
    {
        var order = Order(
            new("=1+1", "warehouse", 3, 0.1, 1, new OrderLimit(LimitKind.Budget, 9, 77)),
            new("Jam", "warehouse", 0, 2, 1, new OrderLimit(LimitKind.Budget, 9, 77)),
            new("007", "warehouse", 4, 0, 1, null));
        using var file = new MemoryStream();
        PurchaseOrderSheet.Of(DatedPurchaseOrder.Of(order, Weeks, 1)).Write(file, SheetFormat.Csv);
        Assert.Equal(
            [
                "supplier,orderOn,product,location,quantity,unitCost,value,due",
                "Acme,2024-06-10,\"'=1+1\",warehouse,3,0.1,0.3,2024-06-17",
                "Acme,2024-06-10,007,warehouse,4,,,2024-06-17",
            ],
            Encoding.UTF8.GetString(file.ToArray()).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    [Fact]
    public void File_names_are_plain_and_never_the_same()
    {
        string[] suppliers = ["", "../../x", "A/B", "A:B", "Köln #2", "a b", "no supplier", "***", new string('x', 300)];
        var names = PurchaseOrderSheet.FileNames(suppliers.Reverse());
        Assert.Equal(
            ["no-supplier", "x", "A-B", "A-B_2", "Köln-2", "a-b_3", "no-supplier_2", "supplier", new string('x', 50)],
            suppliers.Select(supplier => names[supplier]));
    }

    private static PurchaseOrder Order(params PurchasedLine[] lines) =>
        new("Acme", PurchaseVerdict.Order, "Our secret.", null, 0, lines, []);
}
