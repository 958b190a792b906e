namespace SupplyChain.Files.Sales.Columns;

/// <summary>Where a sheet keeps its products, stores, periods and units.</summary>
internal sealed record TableLayout(SheetSample Sample, SalesLayout Kind)
{
    public ColumnSample? Product { get; init; }

    public ColumnSample? Store { get; init; }

    /// <summary>One column; or a year and the columns that go with it; or none, where the periods are headers.</summary>
    public IReadOnlyList<ColumnSample> Period { get; init; } = [];

    /// <summary>The year of each row, where the headers are months or weeks without one.</summary>
    public ColumnSample? Year { get; init; }

    /// <summary>The columns of quantities. None means that each row is one unit.</summary>
    public IReadOnlyList<ColumnSample> Values { get; init; } = [];

    /// <summary>A column that may be the count, where the one that is read may be money.</summary>
    public ColumnSample? RivalUnits { get; init; }

    public ColumnSample? InStock { get; init; }

    /// <summary>The columns as the settings name them.</summary>
    public SalesColumns Named { get; init; } = new();

    /// <summary>To be asked only of a finished layout.</summary>
    public RowDetails Details => field ??= new(this, Named);

    public bool HasProducts => Product is not null || Kind == SalesLayout.ColumnPerProduct;

    public bool HasStores => Store is not null || Kind == SalesLayout.ColumnPerStore;

    public IEnumerable<ColumnSample> Keys => new[] { Product, Store, Year }.OfType<ColumnSample>().Concat(Period);

    public IEnumerable<ColumnSample> Unused => Sample.Columns.Except([.. Keys, .. Values]).Where(column => column != InStock && (column.Header.Length > 0 || column.Values.Count > 0));
}
