using System.Diagnostics;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>A program with its arguments and settings.</summary>
public sealed record Command(string Program, params IReadOnlyList<string> Arguments)
{
    /// <summary>The developer's own settings must not point a test at a real broker, store or collector.</summary>
    private static readonly string[] NotInherited = ["ConnectionStrings__", "SupplyChain__", "OTEL_", "ASPNETCORE_", "AMQP_"];

    private static readonly DirectoryInfo Output = new(AppContext.BaseDirectory);

    /// <summary>Debug or Release: the product runs as the calling program was built.</summary>
    public static string Configuration => Output.Parent!.Name;

    /// <summary>Environment variables.</summary>
    public IReadOnlyList<(string Name, string Value)> Settings { get; init; } = [];

    public static Command Supplychain(params IEnumerable<string> arguments) => Built("Cli", "supplychain", arguments);

    public static Command Service(string name, params IEnumerable<string> arguments) => Built(name, $"SupplyChain.{name}", arguments);

    public static Command Script(string name, params IEnumerable<string> arguments) => new("bash", [Repository.PathOf($"infra/{name}"), .. arguments]);

    /// <summary>The first file on the PATH that has one of these names.</summary>
    public static string? OnPath(params string[] names) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).SelectMany(_ => names, Path.Combine).FirstOrDefault(File.Exists);

    public Command With(params IEnumerable<(string Name, string Value)> settings) => this with { Settings = [.. Settings, .. settings] };

    public ChildProcess Start()
    {
        var start = new ProcessStartInfo(Program, Arguments) { WorkingDirectory = Path.GetTempPath() };
        foreach (var name in start.Environment.Keys.Where(name => NotInherited.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))).ToList())
            start.Environment.Remove(name);
        foreach (var (name, value) in Settings.Prepend(("MASSTRANSIT_USAGE_TELEMETRY", "false")))
            start.Environment[name] = value;
        return new ChildProcess(start);
    }

    /// <returns>Standard output, if it succeeds.</returns>
    public async Task<string> RunAsync()
    {
        using var process = Start();
        return await process.ExitAsync() is not 0 and var code
            ? throw new InvalidOperationException($"{Program} {string.Join(' ', Arguments)} ended with {code}:\n{process.Log}")
            : string.Join('\n', process.Output);
    }

    private static Command Built(string project, string assembly, IEnumerable<string> arguments) =>
        new("dotnet", [Repository.PathOf($"services/{project}/bin/{Configuration}/{Output.Name}/{assembly}.dll"), .. arguments]);
}
