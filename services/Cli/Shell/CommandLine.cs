using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using SupplyChain.Files;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Shell;

/// <summary>Parses the arguments, runs the command that they name, and turns what happens into an exit code.</summary>
internal static class CommandLine
{
    private const int Done = 0, Failed = 1, BadInput = 2;

    public static int Run(IReadOnlyList<string> args, Page output, Page errors, CancellationToken cancellation)
    {
        try
        {
            var exitCode = Dispatch(args.Count == 0 ? ["--help"] : args, output, errors, cancellation);
            output.Writer.Flush();
            return exitCode;
        }
        catch (Exception thrown)
        {
            var fault = thrown is AggregateException parallel ? parallel.Flatten().InnerExceptions[0] : thrown;
            errors.Line(fault switch
            {
                InvalidInputException => $"error: {fault.Message}",
                OperationCanceledException when cancellation.IsCancellationRequested => "Stopped.",
                _ => $"error: {fault.Message} ({fault.GetType().Name}; set SUPPLYCHAIN_DEBUG=1 to see where)",
            });
            if (Environment.GetEnvironmentVariable("SUPPLYCHAIN_DEBUG") == "1")
                errors.Writer.WriteLine(thrown);
            return fault is InvalidInputException ? BadInput : Failed;
        }
    }

    private static int Dispatch(IReadOnlyList<string> args, Page output, Page errors, CancellationToken cancellation)
    {
        var common = new CommonOptions();
        var commands = FindCommands().ToDictionary(command => command.Define());
        var root = new Command("supplychain", "Plans when a warehouse and its stores reorder, and proves how little any other policy could still save.")
        {
            common.Json, common.Seed, common.Threads, new HelpOption(), new VersionOption(),
        };
        foreach (var command in commands.Keys.OrderBy(command => command.Name, StringComparer.Ordinal))
        {
            // An action marks the command as complete without a subcommand. The work is started below.
            command.SetAction(_ => { });
            root.Add(command);
        }

        // Without response files, a product id may start with @.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var chosen = parsed.CommandResult.Command;
        // Help and the version come with actions of their own.
        if (parsed.Action is not (null or ParseErrorAction) && parsed.Action != chosen.Action)
            return parsed.Invoke(new InvocationConfiguration { Output = output.Writer, Error = errors.Writer });
        if (UsageError(parsed, root, args) is { } mistake)
        {
            errors.Line($"error: {mistake}");
            errors.Line($"Run \"supplychain {(chosen == root ? "" : chosen.Name + " ")}--help\" to see how it is used.");
            return BadInput;
        }

        commands[chosen].Run(new Invocation(parsed, common, output, errors, cancellation));
        return Done;
    }

    private static IEnumerable<ICommand> FindCommands() => typeof(ICommand).Assembly.GetTypes()
        .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICommand)))
        .Select(type => (ICommand)Activator.CreateInstance(type)!);

    /// <summary>A misspelt name first, because the parser takes it for a value and then complains of something else.</summary>
    private static string? UsageError(ParseResult parsed, Command root, IReadOnlyList<string> args)
    {
        static string Unknown(string kind, string typed, IEnumerable<string> known) =>
            $"there is no {kind} \"{typed}\".{Spelling.Hint(typed, known)}";

        var chosen = parsed.CommandResult.Command;
        if (chosen == root && parsed.UnmatchedTokens is [var first, ..] && !first.StartsWith('-'))
            return Unknown("command", first, root.Subcommands.Select(command => command.Name));
        var options = chosen.Options.Concat(root.Options).SelectMany(option => option.Aliases.Prepend(option.Name)).ToList();
        var misspelt = args.TakeWhile(arg => arg != "--")
            .Select(arg => arg.Split('=', ':')[0])
            .FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal) && !options.Contains(name));
        if (misspelt is not null)
            return Unknown("option", misspelt, options);
        if (chosen == root)
            return "name a command, such as \"plan\".";
        var missing = chosen.Arguments.FirstOrDefault(argument => argument.Arity.MinimumNumberOfValues > 0 && parsed.GetResult(argument) is not { Tokens.Count: > 0 });
        if (missing is not null)
            return $"{missing.Name} is missing. {missing.Description}";
        return parsed.Errors is [var error, ..] ? error.Message : null;
    }
}
