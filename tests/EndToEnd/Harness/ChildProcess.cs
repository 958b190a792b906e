using System.Collections.Concurrent;
using System.Diagnostics;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>A running program, whose output is kept. Disposing of it kills it and its children.</summary>
public sealed class ChildProcess : IDisposable
{
    private readonly Process process;
    private readonly ConcurrentQueue<string> output = [], errors = [];
    private readonly Task reading;

    internal ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        process = Process.Start(start)!;
        reading = Task.WhenAll(ReadAsync(process.StandardOutput, output), ReadAsync(process.StandardError, errors));
    }

    public int Id => process.Id;

    public bool HasExited => process.HasExited;

    public IReadOnlyCollection<string> Output => output;

    /// <summary>The end of what it has written.</summary>
    public string Log => string.Join('\n', output.TakeLast(20).Concat(errors.TakeLast(20)));

    /// <summary>Fails at once, with the log, if the program ends first.</summary>
    public Task UntilAsync(string what, Func<Task<bool>> condition) => Wait.UntilAsync(what, async () =>
        await condition() || (HasExited ? throw new InvalidOperationException($"The process ended with {await ExitAsync()} before {what}:\n{Log}") : false));

    /// <summary>Waits for one line that holds all of these.</summary>
    public Task UntilItSaysAsync(params string[] texts) => UntilAsync(
        $"the words \"{string.Join("\" and \"", texts)}\"",
        () => Task.FromResult(output.Concat(errors).Any(line => texts.All(line.Contains))));

    /// <returns>The exit code, once all output has been read.</returns>
    public async Task<int> ExitAsync()
    {
        await Task.WhenAll(process.WaitForExitAsync(), reading).WaitAsync(Wait.Limit);
        return process.ExitCode;
    }

    /// <summary>SIGTERM, as a service manager sends it.</summary>
    public async Task<int> TerminateAsync()
    {
        await new Command("bash", "-c", $"kill -TERM {Id}").RunAsync();
        return await ExitAsync();
    }

    /// <summary><c>kill -9</c>.</summary>
    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    // A thread of its own, because reading a pipe blocks one, and a dozen processes would use up the pool.
    private static Task ReadAsync(StreamReader reader, ConcurrentQueue<string> lines) => Task.Factory.StartNew(
        () =>
        {
            using (reader)
            {
                while (reader.ReadLine() is { } line)
                    lines.Enqueue(line);
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);
}
