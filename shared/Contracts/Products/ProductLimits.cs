namespace SupplyChain.Contracts.Products;

/// <summary>The sizes that keep a product's documents, and the time to refit it, bounded.</summary>
public static class ProductLimits
{
    /// <summary>The latest periods from updates that a forecast reads, and how far updates may run past the end of an upload.</summary>
    public static int ReportedPeriods => 2_000;

    /// <summary>Stores times periods in one product's part of a sales file, with its columns of drivers.</summary>
    public static int UploadedValues => 500_000;

    /// <summary>Drivers times stores times periods, in what is shown of a product and what a backtest is sent.</summary>
    public static int DriverValues => 500_000;

    /// <summary>One product's adjustments, with each period of the planner's own forecast, and its rulings.</summary>
    public static int ForecastInputs => 10_000;

    /// <summary>After this long, any search gives its best policy so far.</summary>
    public static int SearchSeconds => 600;
}
