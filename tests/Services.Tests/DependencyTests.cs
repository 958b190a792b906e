using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Services.Tests;

public sealed class DependencyTests
{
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
}
