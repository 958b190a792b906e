using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Bounds;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Contracts.Jobs;

/// <param name="Changed">The definition that a commit would store in place of <paramref name="Now"/>.</param>
[SentTo("forecast-update.what-ifs")]
public sealed record WhatIfRequested(JobTicket Ticket, ProductDefinition Now, ProductDefinition Changed) : IMessage;

/// <summary>Both networks are forecast from the same sales, so that only the change tells them apart.</summary>
/// <param name="Choices">With the change.</param>
public sealed record WhatIfForecast(Network Now, Network Changed, PlanningChoices Choices);

[SentTo("bound-computation.what-ifs")]
public sealed record WhatIfFitted(JobTicket Ticket, WhatIfForecast Forecast) : IMessage;

[SentTo("optimizer.what-ifs")]
public sealed record WhatIfBounded(JobTicket Ticket, WhatIfForecast Forecast, BoundResult Bound) : IMessage;

/// <param name="Round">The product's latest decided round, which left <paramref name="InForce"/> in force.</param>
[SentTo("simulation.what-ifs")]
public sealed record WhatIfSearched(
    JobTicket Ticket, WhatIfForecast Forecast, BoundResult Bound, Proposal Proposal, long Round,
    Policy? InForce) : IMessage;
