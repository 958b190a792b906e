namespace SupplyChain.Contracts.Drivers;

/// <summary>A product's drivers as its latest round found them. One that never had any has no such document.</summary>
/// <param name="Revision">Of the definition that it was made from.</param>
/// <param name="Drivers">On the product's calendar, those for all products included.</param>
[StoredIn("forecast-update.current-drivers")]
public sealed record CurrentDrivers(long Revision, DriverPaths Drivers, IReadOnlyList<PastLifts> Lifts);

/// <param name="Store">Null for all stores together.</param>
/// <param name="Factors">For each period of the sales, what the drivers multiplied demand by.</param>
public sealed record PastLifts(string? Store, IReadOnlyList<double> Factors);
