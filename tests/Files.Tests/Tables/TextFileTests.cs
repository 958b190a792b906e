using System.IO.Compression;
using System.Text;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Tests.Sales;

namespace SupplyChain.Files.Tests.Tables;

public class TextFileTests
{
    [Theory]
    [InlineData(1252, "Crème brûlée – Größe 2")]
    [InlineData(932, "おいしい牛乳と、さくらのお茶のセットです")]
    [InlineData(1200, "Köln")]
    [InlineData(1201, "Köln")]
    public void An_unmarked_encoding_is_recognised(int codePage, string id) => Assert.Equal(id, new Export(Saved(codePage, id)).Reading.History.Products[0].Id);

    [Theory]
    [InlineData(1250, "Łódź", "windows-1250")]
    [InlineData(1251, "Молоко", "windows-1251")]
    [InlineData(850, "Müsli", "cp850")]
    public void An_unclear_encoding_is_asked_for(int codePage, string id, string name)
    {
        new Export(Saved(codePage, id)).Refused("line 2", "\"encoding\"");
        Assert.Equal(id, new Export(Saved(codePage, id), $"'encoding':'{name}'").Reading.History.Products[0].Id);
    }

    [Fact]
    public void A_guessed_encoding_comes_with_a_warning() => Assert.Contains(new Export(Saved(1252, "Café")).Reading.Understood.Notes, note => note is { Setting: "encoding", IsWarning: true });

    [Fact]
    public void One_stray_byte_in_UTF8_is_refused_with_its_line() => new Export([.. Saved(65001, "Crème"), .. "Caf"u8, 0xE9, .. ",1,5"u8]).Refused("line 22");

    [Fact]
    public void An_accent_far_into_the_file_decides_the_encoding()
    {
        byte[] file = [.. Saved(65001, "Tea"), .. Enumerable.Repeat("Tea,1,5\n"u8.ToArray(), 20_000).SelectMany(row => row), .. "Caf"u8, 0xE9, .. ",1,5"u8];
        Assert.Equal("Café", new Export(file).Reading.History.Products[0].Id);
    }

    [Theory]
    [InlineData("sep=; / sku;week;units / a,b;1;1,5")]
    [InlineData("Sales, by week, in units / sku;week;units / a,b;1;1,5")]
    [InlineData("sku\tweek\tunits / a,b\t1\t1.5")]
    [InlineData("\"sku\", \"week\", \"units\" / \"a,b\", \"1\", \"1.5\"")]
    [InlineData("sku,week,units,note / \"a,b\",1,1.5,\"one;two;three\nfour\"")]
    [InlineData("| sku | week | units | / |---|---|---| / | a,b | 1 | 1.5 |")]
    public void The_separator_is_found(string file) => Assert.Equal("\"a,b\",store,1,1.5", new Export(file).Tidy);

    [Fact]
    public void An_unusual_separator_is_asked_for()
    {
        new Export("week units / 1 5").Refused("one column", "\"separator\"");
        Assert.Equal("5", new Export("week units / 1 5", "'separator':' '").Units);
    }

    [Fact]
    public void A_stream_that_cannot_seek_is_read_with_progress_that_only_rises()
    {
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            zip.Write(Encoding.UTF8.GetBytes("week,units\n" + string.Concat(Enumerable.Repeat("1,2\n", 100_000))));
        packed.Position = 0;
        var heard = new Heard();
        Assert.Equal(200_000, SalesFile.Read(new GZipStream(packed, CompressionMode.Decompress), progress: heard).Understood.Counts.Units);
        Assert.Equal(heard.Order(), heard);
        Assert.True(heard.Distinct().Count() > 5 && heard[^1] == 1);
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => SalesFile.Read(new Export("week,units / 1,5").Open(), cancellation: new CancellationToken(canceled: true)));

    [Fact]
    public void A_row_without_an_end_is_refused() => new Export("week,units / 1,\"" + new string('x', 9 << 20)).Refused("limit");

    private static byte[] Saved(int codePage, string id) => (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage))
        .GetBytes("product,week,units\n" + string.Concat(Enumerable.Range(1, 20).Select(week => $"{id},{week},5\n")));

    private sealed class Heard : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
