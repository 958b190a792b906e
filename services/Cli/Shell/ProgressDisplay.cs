using Spectre.Console;

namespace SupplyChain.Cli.Shell;

/// <summary>Shows progress as a bar on a terminal, and elsewhere as a line now and then, which suits a log.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    public static T Show<T>(Page page, string label, Func<IProgress<double>, T> work)
    {
        if (page.IsTerminal && page.Console.Profile.Capabilities.Ansi)
            return ShowBar(page.Console, label, work);

        var done = 0.0;
        using var timer = new Timer(_ => page.Line($"{label}: {done:0%}"), null, LogInterval, LogInterval);
        return work(new Listener(share => done = share));
    }

    private static T ShowBar<T>(IAnsiConsole console, string label, Func<IProgress<double>, T> work) => console.Progress()
        .AutoClear(true)
        .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
        .Start(context =>
        {
            var bar = context.AddTask(Markup.Escape(Page.Inert(label)), maxValue: 1);
            return work(new Listener(share => bar.Value = share));
        });

    /// <summary>Unlike <see cref="Progress{T}"/>, it does not wait for a free thread, of which busy work leaves none.</summary>
    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
