using Microsoft.Extensions.Configuration;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.ServiceDefaults;

/// <summary>The settings that all services share. In the environment, each starts with <c>SupplyChain__</c>.</summary>
public sealed class PlatformSettings
{
    /// <summary>The folder of the SQLite store, which is used when no MongoDB is named.</summary>
    public string Data { get; set; } = "supplychain-data";

    /// <summary>The share of the cost that a new policy must save, beyond the simulation's error, to be published.</summary>
    public double Margin { get; set; } = 0.01;

    /// <summary>How many bounds, searches or simulations one process works on at a time.</summary>
    public int Jobs { get; set; } = Math.Max(2, Environment.ProcessorCount);

    /// <summary>The most threads that one of those jobs uses.</summary>
    public int Threads { get; set; } = Environment.ProcessorCount;

    /// <summary>
    /// How many rounds of an upload or another bulk change are under way at a time, in all replicas together.
    /// </summary>
    public int BulkRounds { get; set; } = Math.Max(8, 2 * Environment.ProcessorCount);

    public int Seed { get; set; } = 1;

    /// <summary>How long an event may wait for its notification before its product or season counts as stalled.</summary>
    public int StalledAfterSeconds { get; set; } = 900;

    /// <summary>Binds the <c>SupplyChain</c> section to a settings class.</summary>
    /// <exception cref="InvalidInputException">A value has the wrong type.</exception>
    public static T Bind<T>(IConfiguration configuration)
        where T : new()
    {
        try
        {
            return configuration.GetSection("SupplyChain").Get<T>() ?? new T();
        }
        catch (InvalidOperationException failure)
        {
            throw new InvalidInputException("", failure.Message);
        }
    }

    public PlanOptions OptionsFor(PlanningChoices choices) => new()
    {
        Seed = Seed,
        Threads = Threads,
        Rationing = choices.Rationing,
        Rule = choices.Rule,
        SetByHand = choices.Policy,
        Overrides = choices.Overrides,
        Margin = choices.Margin ?? Margin,
    };

    internal PlatformSettings Checked() => this switch
    {
        { Margin: not (>= 0 and < 1) } => throw new InvalidInputException("SupplyChain__Margin", $"must be from 0 to below 1 (write 1% as 0.01), but is {Margin}."),
        { Jobs: < 1 or > 1024 } => throw new InvalidInputException("SupplyChain__Jobs", $"must be from 1 to 1024, but is {Jobs}."),
        { Threads: < 1 or > 1024 } => throw new InvalidInputException("SupplyChain__Threads", $"must be from 1 to 1024, but is {Threads}."),
        { BulkRounds: < 1 or > 10_000 } => throw new InvalidInputException(
            "SupplyChain__BulkRounds", $"must be from 1 to 10,000, but is {BulkRounds}."),
        { StalledAfterSeconds: < 1 or > 86_400 } => throw new InvalidInputException(
            "SupplyChain__StalledAfterSeconds", $"must be from 1 to 86,400, but is {StalledAfterSeconds}."),
        _ => this,
    };
}
