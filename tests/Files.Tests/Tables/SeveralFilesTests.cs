using System.IO.Compression;
using Parquet.Serialization;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tests.Sales;

namespace SupplyChain.Files.Tests.Tables;

public sealed class SeveralFilesTests : IDisposable
{
    private const string First = "sku,week,units / A,1,5 / A,2,6 / A,3,4";
    private const string Next = "sku,week,units / A,4,7";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_is_one_history_and_what_else_it_holds_is_named()
    {
        folder.Write("1.csv", First);
        folder.Write("2.csv.gz", Gzip(Folder.Bytes(Next)));
        folder.Write("3.xlsx", Xlsx.Of(new Xlsx.Sheet("S", "sku,week,units / A,5,8")));
        folder.Write("prices.csv", "sku,price / A,2");
        folder.Write("logo.png", "x");
        folder.Write("~$3.xlsx", "x");
        var reading = SalesFile.Read([folder.Path]);
        Assert.Equal("5 6 4 7 8", Export.UnitsOf(reading.Recorded));
        Assert.EndsWith(
            "\"prices.csv\" and \"logo.png\".", Assert.Single(reading.Understood.Notes, note => note.IsWarning).Text);
    }

    [Theory]
    [InlineData("sku,week,units / A,2,6 / A,3,4 / A,4,7", "", "5 6 4 7")]
    [InlineData("sku,week,units / A,2,6 / A,3,9 / A,4,7", "", "5 6 9 7")]
    [InlineData(First, "", "5 6 4")]
    [InlineData("sku,week,units / B,1,1 / B,2,2 / B,3,3", "", "5 6 4 / 1 2 3")]
    [InlineData("sku,week,units / A,2,1 / A,3,2 / A,4,7", "'overlap':'latest'", "5 1 2 7")]
    [InlineData("sku,week,units / A,2,1 / A,3,2 / A,4,7", "'overlap':'sum'", "5 7 6 7")]
    [InlineData("sku,week,units / A,1,1 / A,2,2 / A,3,3", "'columns':{'store':'(file)'}", "5 6 4 / 1 2 3")]
    public void A_sale_in_two_files_counts_once(string second, string settings, string units) =>
        Assert.Equal(units, new Export(Zip(("a.csv", First), ("b.csv", second)), settings).Units);

    [Theory]
    [InlineData("sku,week,units / A,2,1 / A,3,2", "\"overlap\"")]
    [InlineData("sku,store,week,units / A,N,4,1", "b.csv, line 1: has products and stores")]
    [InlineData("sku,week,units / A,4,1 / A,5,lots", "b.csv, line 3")]
    [InlineData("", "b.csv: is empty")]
    public void A_fault_names_its_file(string second, string message) =>
        new Export(Zip(("a.csv", First), ("b.csv", second))).Refused(message);

    [Theory]
    [InlineData("sku,week,units / A,7,1", "No file has sales between 3 and 7")]
    [InlineData("item,week,qty / A,4,1", "b.csv is read by other columns")]
    public void Files_that_do_not_join_bring_a_warning(string second, string warning) =>
        Assert.Contains(warning, new Export(Zip(("a.csv", First), ("b.csv", second))).Warnings);

    [Fact]
    public void A_gzip_file_may_have_several_members_but_must_be_whole()
    {
        var packed = Gzip(
            Folder.Bytes("sku,week,units" + string.Concat(Enumerable.Range(1, 300).Select(week => $" / A,{week},1"))));
        Assert.Equal(301, new Export([.. packed, .. Gzip(Folder.Bytes(" / A,301,1"))]).Reading.Understood.Counts.Units);
        Assert.All(
            [packed.Length / 2, packed.Length - 9, packed.Length - 1],
            length => new Export(packed[..length]).Refused("cut off"));
    }

    [Fact]
    public void Archives_have_limits_of_size_and_depth()
    {
        var zeros = new byte[101 << 20];
        new Export(Gzip(zeros)).Refused("unpacks to more than 100 MB");
        new Export(Zip([("a.csv", zeros)])).Refused("unpacks to more than 100 MB");
        new Export(Zip([("a.zip", Zip(("a.csv", First)))])).Refused("archive inside an archive");
        new Export(Gzip(Gzip(Folder.Bytes(First)))).Refused("archive inside an archive");
        new Export(Zip(("a.pdf", First))).Refused("no file that ends in");
    }

    [Fact]
    public async Task Parquet_is_read_with_its_types_and_nulls()
    {
        using var file = new MemoryStream();
        Sale[] sales =
        [
            new() { Date = new(2024, 1, 1), Units = 1.234 }, new() { Date = new(2024, 1, 2) },
            new() { Date = new(2024, 1, 3, 9, 30, 0), Units = 850 },
        ];
        await ParquetSerializer.SerializeAsync(sales, file, new Parquet.ParquetOptions { RowGroupSize = 2 });
        Assert.Equal("007,12,2024-01-01,1.234 / 007,12,2024-01-03,850", new Export(file.ToArray()).Tidy);
        new Export(file.ToArray()[..^20]).Refused("damaged Parquet");
    }

    [Fact]
    public void Stock_may_be_packed_too() =>
        Assert.Equal(
            5,
            StockFile.Read(folder.Write("stock.zip", Zip(("stock.csv", "sku,store,on hand / A,N,5")))).Lines[0].OnHand);

    private static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(content);
        return packed.ToArray();
    }

    private static byte[] Zip(params (string Name, string Text)[] files) =>
        Zip([.. files.Select(file => (file.Name, Folder.Bytes(file.Text)))]);

    private static byte[] Zip(List<(string Name, byte[] Content)> files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return packed.ToArray();
    }

    private sealed class Sale
    {
        public string Sku { get; set; } = "007";

        public long Store { get; set; } = 12;

        public DateTime Date { get; set; }

        public double? Units { get; set; }
    }
}
