using System.Runtime.InteropServices;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Finds the periods that several files hold for the same store and products, so that no sale counts twice.
/// </summary>
internal sealed class FileOverlap(SalesScanner scanner, SalesFileOptions options)
{
    private readonly Dictionary<(TableFile File, int Store), Part> parts = [];
    private readonly List<ReadingNote> notes = [];

    public IReadOnlyList<ReadingNote> Notes => notes;

    public void Watch(SalesCell cell, double units)
    {
        var (file, product) = (cell.Layout.Sample.File, scanner.ProductOf(cell.Series));
        var key = (file, scanner.StoreOf(cell.Series));
        var part = CollectionsMarshal.GetValueRefOrAddDefault(parts, key, out _) ??= new Part(file);
        part.Products.Add(product);
        CollectionsMarshal.GetValueRefOrAddDefault(part.ByLabel, cell.Label, out _) += units * (2 + Math.Sin(1 + product));
    }

    /// <summary>Decides which file stands in each shared period, or asks.</summary>
    public void Settle(SalesCalendar calendar)
    {
        foreach (var part in parts.Values)
            part.SumBySteps(calendar);
        var files = parts.Values.Where(part => part.ByStep.Count > 0).GroupBy(part => part.File, part => part.ByStep.Keys)
            .Select(file => (File: file.Key, First: file.Min(steps => steps.Min()), Last: file.Max(steps => steps.Max())))
            .OrderBy(file => file.Last).ToList();
        WarnOfGap(files, calendar);
        if (options.Overlap == Overlap.Sum)
            return;

        var rank = files.Index().ToDictionary(file => file.Item.File, file => file.Index);
        foreach (var store in parts.Where(part => part.Value.ByStep.Count > 0).GroupBy(part => part.Key.Store, part => part.Value))
        {
            var ordered = store.OrderBy(part => rank[part.File]).ToList();
            foreach (var (index, older) in ordered.Index())
            {
                var (_, first, last) = files[rank[older.File]];
                foreach (var newer in ordered.Skip(index + 1).Where(newer => files[rank[newer.File]].First <= last))
                    Compare(older, newer, last, calendar);
            }
        }
    }

    /// <summary>Whether a later file holds the cell's period too, and stands in its place.</summary>
    public bool IsReplaced(SalesCell cell, int step) =>
        parts.TryGetValue((cell.Layout.Sample.File, scanner.StoreOf(cell.Series)), out var part)
        && part.ReplacedBy.Count > 0
        && IsReplaced(part, scanner.ProductOf(cell.Series), step);

    private static bool IsReplaced(Part part, int product, int step) =>
        part.ReplacedBy.Exists(newer => newer.ByStep.ContainsKey(step) && newer.Products.Contains(product));

    /// <param name="lastStep">The older file's, which may have been exported before that period was over.</param>
    private void Compare(Part older, Part newer, int lastStep, SalesCalendar calendar)
    {
        var shared = older.ByStep.Keys.Where(newer.ByStep.ContainsKey).Order().ToList();
        if (shared.Count == 0 || !older.Products.Overlaps(newer.Products))
            return;
        bool Differs(int step) => Math.Abs(older.ByStep[step] - newer.ByStep[step]) > 1e-9 * Math.Abs(older.ByStep[step]);
        bool WasCutShort(int step) => step == lastStep && shared.Count > 1 && older.ByStep[step] < newer.ByStep[step];
        var both = $"{CellText.List([older.File.Name!, newer.File.Name!])} both hold";
        if (options.Overlap is null && shared.FindAll(step => Differs(step) && !WasCutShort(step)) is [var differing, ..])
        {
            var ownStores = scanner.Stores.Count == 1 && options.Columns.Store is null
                ? $" If each file is a store, set \"columns\": {{ \"store\": \"{SalesColumns.FileName}\" }}."
                : "";
            throw new InvalidInputException(
                "",
                $"{both} sales of {calendar.NameOfStep(differing)} for the same store and products, with "
                + "different figures. "
                + "Set \"overlap\" in the settings to \"latest\" if the file that reaches further corrects the other, "
                + $"or to \"sum\" if they hold different sales.{ownStores}");
        }

        older.ReplacedBy.Add(newer);
        if (!notes.Exists(note => note.Setting == "overlap"))
        {
            var text = $"{both} sales from {calendar.NameOfStep(shared[0])} to {calendar.NameOfStep(shared[^1])}. Where "
                + "files overlap, only the one that reaches further is counted. To add them up, set \"overlap\" to "
                + "\"sum\".";
            notes.Add(new(text, "overlap", IsWarning: options.Overlap is null));
        }
    }

    /// <summary>
    /// Shops close for a few days on end, but a longer gap between two files is more likely a file that is not there.
    /// </summary>
    private void WarnOfGap(List<(TableFile File, int First, int Last)> files, SalesCalendar calendar)
    {
        var (least, reached) = (calendar.HasDailySteps ? 7 : 1, -1);
        foreach (var (file, first, last) in files.OrderBy(file => file.First))
        {
            if (reached >= 0 && first - reached > least)
            {
                var text = $"No file has sales between {calendar.NameOfStep(reached)} and {calendar.NameOfStep(first)}, "
                    + $"where {CellText.Quote(file.Name)} starts. If an export is missing, add it, or set \"from\".";
                notes.Add(new(text, "from", IsWarning: true));
                return;
            }

            reached = Math.Max(reached, last);
        }
    }

    /// <summary>
    /// What one file holds of one store. Its sums weigh each product differently, so equal sums mean equal figures.
    /// </summary>
    private sealed class Part(TableFile file)
    {
        public TableFile File => file;

        public HashSet<int> Products { get; } = [];

        public Dictionary<int, double> ByLabel { get; } = [];

        public Dictionary<int, double> ByStep { get; } = [];

        public List<Part> ReplacedBy { get; } = [];

        public void SumBySteps(SalesCalendar calendar)
        {
            foreach (var (label, sum) in ByLabel.Where(label => calendar.StepOfLabel[label.Key] >= 0))
                CollectionsMarshal.GetValueRefOrAddDefault(ByStep, calendar.StepOfLabel[label], out _) += sum;
        }
    }
}
