using System.Diagnostics;
using SupplyChain.Files.Sales;

namespace SupplyChain.Benchmarks;

/// <summary>Reads generated transactions of 500 products in 20 stores over two years, summed into weeks.</summary>
internal sealed class SalesReadingBenchmark : IBenchmark
{
    public string Name => "sales-reading";

    public Task<string> RunAsync()
    {
        Measure(200_000);
        int[] sizes = [500_000, 1_000_000, 2_500_000, 5_000_000];
        return Task.FromResult(Markdown.Table(["Rows", "File, MB", "Seconds", "Seconds per million rows", "Allocated, MB"], [.. sizes.Select(Measure)]));
    }

    private static string[] Measure(int rows)
    {
        using var file = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        var written = Generate(file, rows);
        file.Position = 0;

        // All that is ever allocated is an upper bound on what is held at one time.
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        var clock = Stopwatch.StartNew();
        var read = SalesFile.Read(file, new SalesFileOptions { Period = PeriodLength.Week }).Understood.Counts.Units;
        var seconds = clock.Elapsed.TotalSeconds;
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        return read == written
            ? [$"{rows:N0}", $"{file.Length / 1e6:N0}", $"{seconds:0.00}", $"{seconds * 1e6 / rows:0.00}", $"{allocated / 1e6:N0}"]
            : throw new InvalidOperationException($"Read {read} units of {written}.");
    }

    private static long Generate(Stream file, int rows)
    {
        using var text = new StreamWriter(file, bufferSize: 1 << 16, leaveOpen: true);
        var (random, total) = (new Random(1), 0L);
        text.WriteLine("Receipt,Time,Store,SKU,Qty,Price");
        for (var row = 0; row < rows; row++)
        {
            var units = random.Next(1, 5);
            total += units;
            text.WriteLine($"{row},{new DateTime(2023, 1, 2).AddDays(728.0 * row / rows):yyyy-MM-dd HH:mm:ss},Store {random.Next(20)},P{random.Next(500):00000},{units},2.49");
        }

        return total;
    }
}
