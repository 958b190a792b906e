using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;

namespace SupplyChain.Contracts.History;

/// <summary>One product's part of a sales file.</summary>
/// <param name="Replaces">
/// Whether it stands in place of all earlier uploads, with null for an unknown period. Otherwise it replaces only the
/// figures that it has.
/// </param>
public sealed record UploadedPart(DateTimeOffset ReceivedAt, bool Replaces, SalesTable Sales)
{
    /// <summary>The file's columns that the settings name as drivers. Null if there are none.</summary>
    public DriverPaths? Drivers { get; init; }
}

/// <summary>A part that waits, under its upload and product, until ForecastUpdate has recorded it.</summary>
/// <param name="UploadBefore">The product's upload before this one, which may be waiting too.</param>
[StoredIn("gateway.staged-sales")]
public sealed record StagedSales(UploadedPart Part, string? UploadBefore);

/// <summary>Some of the rows that a drivers file has for one product, or for all.</summary>
/// <param name="Number">Its place among the chunks of those rows, from 0.</param>
/// <param name="Replaces">Whether they take the place of all earlier files' rows, or only of the same values.</param>
public sealed record DriversChunk(int Number, DateTimeOffset ReceivedAt, bool Replaces, DriverTable Table);

/// <summary>A chunk that waits, under its upload, until ForecastUpdate has recorded it.</summary>
/// <param name="Scope">A product, or <see cref="Subject.AllProducts"/>.</param>
[StoredIn("gateway.staged-drivers")]
public sealed record StagedDrivers(Subject Scope, DriversChunk Chunk);

/// <summary>What an upload brought one product, under the upload and the product.</summary>
/// <param name="Cause">What the product's notification will name.</param>
/// <param name="ChangesPlan">Whether it brought sales, drivers or terms. Otherwise only the orders change.</param>
/// <param name="Assortments">Those that the product was in before the upload and after it.</param>
[StoredIn("gateway.upload-items")]
public sealed record UploadItem(
    string Product, Cause Cause, bool ChangesPlan, IReadOnlyList<string> Assortments, IReadOnlyList<LocationCount> Stock)
{
    /// <summary>What the notification will name once the upload is undone.</summary>
    public Cause? Undoing { get; init; }

    /// <summary>Null if the upload left the definition as it was, or made it.</summary>
    public Redefinition? Change { get; init; }

    /// <summary>Whether there was no such product before.</summary>
    public bool Created { get; init; }

    /// <summary>
    /// The product's <see cref="ProductDefinition.LatestUpload"/> before, and how far its uploads reached.
    /// </summary>
    public string? UploadBefore { get; init; }

    public int PeriodsBefore { get; init; }
}

public sealed record Redefinition(ProductDefinition Before, ProductDefinition After);

/// <summary>All items of an upload are stored or, if it is undone, marked.</summary>
[SentTo("forecast-update.uploads")]
public sealed record UploadStaged(string Upload, bool Undone) : IMessage;

/// <summary>The upload's <see cref="StagedSales"/> and <see cref="StagedDrivers"/> are not needed any more.</summary>
[SentTo("gateway.uploads")]
public sealed record UploadRecorded(string Upload) : IMessage;
