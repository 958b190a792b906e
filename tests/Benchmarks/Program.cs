using System.Text.RegularExpressions;
using SupplyChain.Benchmarks;

// Usage: Benchmarks [--write] [NAME ...]. With no name, all of them run. --write also puts the results into docs/.
var all = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();
var names = args.Where(argument => argument != "--write").ToList();
if (names.Except(all.Select(benchmark => benchmark.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark \"{unknown}\". Choose from: {string.Join(", ", all.Select(benchmark => benchmark.Name))}.");
    return 2;
}

foreach (var benchmark in all.Where(benchmark => names.Count == 0 || names.Contains(benchmark.Name)))
{
    var result = (await benchmark.RunAsync()).Trim();
    Console.WriteLine($"## {benchmark.Name}\n\n{result}\n");
    if (args.Contains("--write"))
        WriteIntoDocs(benchmark.Name, result);
}
return 0;

static void WriteIntoDocs(string name, string result)
{
    var section = new Regex($"(?<=<!-- {name} -->\n).*?(?=<!-- /{name} -->)", RegexOptions.Singleline);
    var page = Directory.EnumerateFiles(Repository.PathOf("docs"), "*.md").FirstOrDefault(path => section.IsMatch(File.ReadAllText(path)))
        ?? throw new InvalidOperationException($"No page in docs/ has a section <!-- {name} -->.");
    File.WriteAllText(page, section.Replace(File.ReadAllText(page), _ => result + "\n"));
}
