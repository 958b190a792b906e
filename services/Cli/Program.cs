using SupplyChain.Cli.Shell;

using var interrupt = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    // The first Ctrl-C asks the work to stop; a second one ends the process.
    key.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
};
return CommandLine.Run(args, Page.OfStandardOutput(), Page.OfStandardError(), interrupt.Token);
