using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SupplyChain.BoundComputation;
using SupplyChain.ForecastUpdate;
using SupplyChain.Gateway;
using SupplyChain.Inventory.Networks;
using SupplyChain.Optimizer;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Simulation;

namespace SupplyChain.Services.Tests;

public sealed class DependencyTests
{
    /// <summary>The ways into the mathematics, as a type or as one member of it.</summary>
    private static readonly string[] Computations =
    [
        "Forecaster", "SalesPatterns.Learn", "LowerBounds", "Planner", "Replanner", "HorizonPlanner", "SeasonPlanner",
        "SingleLocationPlanner", "StorePair.Of", "PlanResult.WithPairs", "Simulator", "SeasonSimulator", "Backtester",
        "PresentRulePricing",
    ];

    /// <summary>It refuses bad input, and computes no plan.</summary>
    private static readonly string[] Checks = ["Planner.Check"];

    [Fact]
    public void Only_the_command_refers_to_a_service()
    {
        var projects = ((string[])["shared", "services"])
            .SelectMany(folder => Directory.EnumerateFiles(Repository.PathOf(folder), "*.csproj", SearchOption.AllDirectories));

        var referring = projects.Where(project => XDocument.Load(project).Descendants("ProjectReference")
            .Select(reference => Path.GetFullPath((string)reference.Attribute("Include")!, Path.GetDirectoryName(project)!))
            .Any(target => !target.StartsWith(Repository.PathOf("shared"), StringComparison.Ordinal)));

        Assert.Equal(["Cli.csproj"], referring.Select(Path.GetFileName));
    }

    [Fact]
    public void Inventory_has_no_io_bus_database_or_clock()
    {
        using var file = new PEReader(File.OpenRead(typeof(Network).Assembly.Location));
        var metadata = file.GetMetadataReader();
        var used = metadata.TypeReferences.Select(metadata.GetTypeReference).Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}").ToList();

        Assert.Contains("System.Math", used);
        Assert.DoesNotContain(used, type => Regex.IsMatch(
            type,
            @"^(System\.(IO\.|Net\.|Data\.|Console$|DateTime$|DateTimeOffset$|TimeProvider$|Diagnostics\.(Stopwatch|Process)$)"
            + @"|Microsoft\.(?!CodeAnalysis)|MassTransit|MongoDB|SupplyChain\.)"));
    }

    [Fact]
    public void Only_ServiceDefaults_uses_MassTransit()
    {
        var users = Directory.EnumerateFiles(AppContext.BaseDirectory, "*.dll")
            .Where(path => Path.GetFileName(path).StartsWith("SupplyChain", StringComparison.OrdinalIgnoreCase))
            .Where(
                path => Assembly.LoadFrom(path)
                    .GetReferencedAssemblies()
                    .Any(used => used.Name!.StartsWith("MassTransit", StringComparison.Ordinal)));

        Assert.Equal(["SupplyChain.ServiceDefaults.dll"], users.Select(Path.GetFileName));
    }

    [Fact]
    public void A_backup_takes_every_collection()
    {
        Type[] owners = [typeof(Contracts.IMessage), typeof(GatewayService), typeof(ForecastUpdateService), typeof(OptimizerService), typeof(SimulationService)];
        var collections = owners.SelectMany(owner => owner.Assembly.GetTypes())
            .Select(type => type.GetCustomAttribute<Contracts.StoredInAttribute>()?.Collection)
            .OfType<string>()
            .ToList();

        Assert.NotEmpty(collections);
        Assert.All(collections, collection => Assert.True(StoreBackups.IsOurs(collection), collection));
    }

    [Fact]
    public void The_gateway_does_not_forecast_bound_search_or_simulate() =>
        Assert.Equal([], ComputationsIn(typeof(GatewayService)));

    [Fact]
    public void Nor_do_the_contracts() => Assert.Equal([], ComputationsIn(typeof(Contracts.IMessage)));

    [Theory]
    [InlineData(typeof(ForecastUpdateService), "Forecaster.Fit")]
    [InlineData(typeof(BoundComputationService), "Replanner.Bound")]
    [InlineData(typeof(OptimizerService), "Replanner.Levels")]
    [InlineData(typeof(SimulationService), "Backtester.Run")]
    public void The_same_search_finds_that_work_in_the_services(Type service, string call) =>
        Assert.Contains(call, ComputationsIn(service));

    [Fact]
    public void Every_computation_that_is_looked_for_exists()
    {
        var types = typeof(Network).Assembly.GetExportedTypes();
        var names = types.SelectMany(
            type => type.GetMethods().Select(method => $"{type.Name}.{method.Name}").Append(type.Name));

        Assert.Equal([], Computations.Except(names));
    }

    private static List<string> ComputationsIn(Type service)
    {
        using var file = new PEReader(File.OpenRead(service.Assembly.Location));
        var metadata = file.GetMetadataReader();
        var calls =
            from member in metadata.MemberReferences.Select(metadata.GetMemberReference)
            where member.Parent.Kind == HandleKind.TypeReference
            let type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent)
            where metadata.GetString(type.Namespace).StartsWith("SupplyChain.Inventory", StringComparison.Ordinal)
            let call = $"{metadata.GetString(type.Name)}.{metadata.GetString(member.Name)}"
            where Computations.Contains(metadata.GetString(type.Name)) || Computations.Contains(call)
            select call;
        return [.. calls.Except(Checks)];
    }
}
