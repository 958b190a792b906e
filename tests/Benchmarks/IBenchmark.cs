namespace SupplyChain.Benchmarks;

/// <summary>Measures one thing and reports it as Markdown. Every class that implements this is found and run by its name.</summary>
internal interface IBenchmark
{
    /// <summary>Its name on the command line, and in the docs between <c>&lt;!-- NAME --&gt;</c> and <c>&lt;!-- /NAME --&gt;</c>.</summary>
    string Name { get; }

    Task<string> RunAsync();
}
