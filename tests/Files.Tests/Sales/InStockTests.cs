using SupplyChain.Files.Sales;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Tests.Sales;

public class InStockTests
{
    private static readonly Export Sales = new("Store,Product,2024-01-07,2024-01-14,2024-01-21 / N,A,5,0,6 / S,A,1,2,3");

    [Theory]
    [InlineData("In stock", "yes", "no")]
    [InlineData("is_available", "TRUE", "FALSE")]
    [InlineData("Out of stock", "0", "1")]
    [InlineData("stockout_flag", "N", "Y")]
    public void A_column_marks_empty_shelves(string header, string stocked, string empty) =>
        Assert.Equal(".x.", Marks(new Export($"week,units,{header} / 1,5,{stocked} / 2,0,{empty} / 3,6,").Reading.History));

    [Theory]
    [InlineData("Store,Product,2024-01-07,2024-01-14,2024-01-21,2024-01-28 / N,A,True,False,True,False / S,A,True,True,True,True")]
    [InlineData("product;store;date;in stock / A;N;14.01.2024;0 / A;N;21.01.2024;1 / A;S;14.01.2024;1")]
    [InlineData("product,store,date,on hand / A,N,2024-01-13,4 / A,N,2024-01-16,0 / A,S,2024-01-17,9")]
    [InlineData("date,product,N,S / 2024-01-07,A,yes,yes / 2024-01-14,A,no,yes")]
    public void A_companion_file_marks_empty_shelves(string marks) => Assert.Equal(".x. / ", Marks(InStockFile.Mark(Sales.Reading, new Export(marks).Open()).History));

    [Theory]
    [InlineData("Store,Product,2024-01-07,2024-01-14 / X,A,True,False", "no product and store in common")]
    [InlineData("Store,Product,2023-01-01,2023-01-08 / N,A,True,False", "no period in common")]
    [InlineData("Store,Product,2024-01-07,2024-01-14,2024-01-21 / N,A,True,True,maybe", "\"maybe\"")]
    public void A_companion_that_does_not_fit_is_refused(string marks, string message) =>
        Export.Refused(() => InStockFile.Mark(Sales.Reading, new Export(marks).Open(), "marks.csv"), "marks.csv", message);

    private static string Marks(SalesHistory history) =>
        string.Join(" / ", history.Products[0].Stores.Select(store => string.Concat(store.OutOfStock.ToArray().Select(empty => empty ? 'x' : '.'))));
}
