using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Tests;

public partial class ArchitectureTests
{
    [Fact]
    public void Only_the_command_refers_to_a_service()
    {
        var references =
            (from folder in new[] { "shared", "services" }
             from project in Directory.EnumerateDirectories(Repository.PathOf(folder)).SelectMany(path => Directory.EnumerateFiles(path, "*.csproj"))
             from reference in XDocument.Load(project).Descendants("ProjectReference")
             let target = Path.GetFullPath(reference.Attribute("Include")!.Value, Path.GetDirectoryName(project)!)
             where target.StartsWith(Repository.PathOf("services"), StringComparison.Ordinal)
             select Path.GetFileNameWithoutExtension(project)).Distinct();

        Assert.Equal(["Cli"], references);
    }

    [Fact]
    public void The_mathematics_uses_no_file_network_clock_or_other_project()
    {
        using var assembly = new PEReader(File.OpenRead(typeof(Planner).Assembly.Location));
        var metadata = assembly.GetMetadataReader();

        var types = metadata.TypeReferences.Select(metadata.GetTypeReference).Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}");
        var members = metadata.MemberReferences.Select(member => metadata.GetString(metadata.GetMemberReference(member).Name));
        var libraries = metadata.AssemblyReferences.Select(library => metadata.GetString(metadata.GetAssemblyReference(library).Name));

        Assert.DoesNotContain(types, Impure().IsMatch);
        Assert.DoesNotContain(members, member => member is "get_Now" or "get_UtcNow" or "get_Today" or "get_TickCount64" or "GetEnvironmentVariable");
        Assert.Equal(["FftFlat", "MathNet.Numerics"], libraries.Where(name => !name.StartsWith("System", StringComparison.Ordinal)).Order());
    }

    [GeneratedRegex(@"^System\.(IO\.|Net\.|Data\.|Console$|TimeProvider$|Diagnostics\.(Stopwatch|Process)$|Threading\.Timer$)")]
    private static partial Regex Impure();
}
