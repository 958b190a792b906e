using System.Text.Json;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>Gives each role the column that the settings name or that fits it best, and no column two roles.</summary>
/// <param name="readsMarks">Whether the values are in-stock marks, and not units.</param>
internal sealed class ColumnChoice(SheetSample sample, SalesColumns named, bool readsMarks)
{
    private readonly HashSet<ColumnSample> taken = [.. sample.TwoRows?.OtherColumns.Select(column => sample.Columns[column]) ?? []];
    private readonly Dictionary<ColumnRole, ColumnSample?> settled = [];
    private readonly SortedDictionary<ColumnRole, List<ColumnSample>> doubts = [];

    public IEnumerable<ColumnSample> Free => sample.Columns.Where(column => !taken.Contains(column));

    public ColumnRole ValueRole => readsMarks ? ColumnRole.InStock : ColumnRole.Units;

    public ColumnSample? Year => Free.FirstOrDefault(column => ColumnNames.IsYear(column.Header) && column.HoldsNumbers);

    public bool HoldsValues(ColumnSample column) => readsMarks ? column.HoldsMarks : column.HoldsNumbers;

    public void Take(IEnumerable<ColumnSample> columns) => taken.UnionWith(columns);

    public void TakeNamed()
    {
        string?[] names = [named.Product, named.Store, named.Period, sample.TwoRows is null ? named.Units : null, named.InStock];
        foreach (var role in Enum.GetValues<ColumnRole>())
        {
            if (names[(int)role] is not { } name)
                continue;
            settled[role] = SalesColumns.NamesNoColumn(name) ? null : sample.Column(name, $"columns.{FieldOf(role)}");
            if (settled[role] is { } column && !taken.Add(column))
                throw new InvalidInputException(sample.HeaderPlace, $"the settings give the column {CellText.Quote(name)} two roles. Change \"columns\".");
        }
    }

    /// <summary>The free columns that could have a role, the likeliest first.</summary>
    public IEnumerable<(ColumnSample Column, int Rank)> Candidates(ColumnRole role) =>
        Free.Select(column => (Column: column, Rank: Fit(column, role))).Where(candidate => candidate.Rank > 0).OrderByDescending(candidate => candidate.Rank);

    /// <summary>The columns that tie for a role.</summary>
    public List<ColumnSample> Best(ColumnRole role) => settled.TryGetValue(role, out var column)
        ? column is null ? [] : [column]
        : [.. Candidates(role).GroupBy(candidate => candidate.Rank, candidate => candidate.Column).FirstOrDefault() ?? Enumerable.Empty<ColumnSample>()];

    public bool HasWholeName(ColumnRole role) => Best(role).Any(column => settled.ContainsKey(role) || column.Rank(role) >= ColumnNames.WholeName);

    public ColumnSample? Choose(ColumnRole role)
    {
        var best = Best(role);
        if (best.Count > 1)
            doubts[role] = best;
        Take(best);
        return best.FirstOrDefault();
    }

    /// <summary>The column of periods; or, where they count from 1 again each year, the year and its parts.</summary>
    public List<ColumnSample> ChoosePeriod()
    {
        if (Choose(ColumnRole.Period) is not { } period)
            return [];
        ColumnSample? Part(PeriodLength unit) => Free.Prepend(period).FirstOrDefault(column => PeriodText.UnitIn(column.Header) == unit && column.HoldsPeriods && !column.HoldsDates);
        var year = Year;
        List<ColumnSample> parts = [period];
        if (year is not null && !period.HoldsDates)
        {
            if (Part(PeriodLength.Month) is { } month && Part(PeriodLength.Day) is { } day && (period == month || period == day))
                parts = [year, month, day];
            else if (Part(PeriodLength.Day) != period && period.Values.All(value => PeriodText.Parse(value) is not { First: > 53 }))
                parts = [year, period];
        }

        Take(parts);
        return parts;
    }

    public string Advice(ColumnRole role) =>
        $"Name the column in the settings, as \"columns\": {{ \"{FieldOf(role)}\": \"…\" }}. The columns are {CellText.List(sample.Columns.Select(column => column.Name), 20)}.";

    public void ThrowIfInDoubt()
    {
        if (doubts.Count == 0)
            return;
        var choices = doubts.Select(doubt => $"for the {FieldOf(doubt.Key)}, {CellText.List(doubt.Value.Select(column => column.Name))}");
        var example = doubts.Select(doubt => $"\"{FieldOf(doubt.Key)}\": {CellText.Json(doubt.Value[0].Name)}");
        throw new InvalidInputException(
            sample.HeaderPlace,
            $"several columns fit equally well: {string.Join("; ", choices)}. Choose in the settings, for example \"columns\": {{ {string.Join(", ", example)} }}.");
    }

    public static string FieldOf(ColumnRole role) => JsonNamingPolicy.CamelCase.ConvertName(role.ToString());

    private int Fit(ColumnSample column, ColumnRole role)
    {
        var rank = column.Rank(role);
        return role switch
        {
            ColumnRole.Period when StatusWords.KindOf(column.Header) == StatusColumn.CancelMark => 0,
            // Dates outrank numbered periods, but numbers pass for dates only under a name that says so.
            ColumnRole.Period when column.HoldsDates && (rank >= ColumnNames.WholeName || ((rank > 0 || !column.HoldsNumbers) && !HasOtherMeaning(column))) => 1000 + rank,
            ColumnRole.Period => rank > 0 && column.HoldsPeriods && (rank >= ColumnNames.WholeName || !ColumnNames.MentionsOther(column.Header)) ? rank : 0,
            ColumnRole.Units => rank > 0 && (column.HoldsNumbers || rank >= ColumnNames.WholeName && column.Values.All(value => value.Any(char.IsDigit))) ? (ColumnNames.CountsUnits(column.Header) ? 1000 : 0) + rank : 0,
            ColumnRole.InStock => rank > 0 && column.HoldsMarks ? rank : 0,
            ColumnRole.Product when DetailNames.IsItemNumber(column, sample.Columns) => ColumnNames.Rank(role, "Item"),
            // Shops that use no SKUs still export the column.
            ColumnRole.Product when column.Values.Count == 0 => Math.Min(rank, 1),
            // A web shop exports empty columns for its location and its till. They fit worse than any filled one, but
            // do not tie.
            ColumnRole.Store when column.Values.Count == 0 =>
                rank >= ColumnNames.WholeName ? rank % ColumnNames.WholeName / 10 : 0,
            _ => rank,
        };
    }

    /// <summary>Ids can look like dates. So can a launch date, which unlike the date of a sale does not fix the week beside it.</summary>
    private bool HasOtherMeaning(ColumnSample dates) =>
        Math.Max(dates.Rank(ColumnRole.Product), dates.Rank(ColumnRole.Store)) >= ColumnNames.WholeName
        || Free.Any(period => period.Rank(ColumnRole.Period) >= ColumnNames.WholeName && period.HoldsPeriods && sample.Rows
            .GroupBy(row => row.ElementAtOrDefault(dates.Index), row => row.ElementAtOrDefault(period.Index))
            .Any(same => !string.IsNullOrEmpty(same.Key) && same.Distinct().Count() > 1));
}
