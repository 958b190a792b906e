using RabbitMQ.Client;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>A channel on a connection of its own, for one short call at a time. It connects whenever it has to.</summary>
internal sealed class BrokerChannel(Broker broker, string name, TimeSpan deadline) : IAsyncDisposable
{
    private static readonly CreateChannelOptions Confirmed =
        new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);

    private readonly SemaphoreSlim turn = new(1);
    private IConnection? connection;
    private IChannel? channel;

    /// <summary>
    /// Why the broker has stopped reading from this connection, which it does only to one that publishes.
    /// </summary>
    private volatile string? alarm;

    /// <exception cref="BrokerUnavailableException">The call failed, or did not end in time.</exception>
    public async Task<T> UseAsync<T>(Func<IChannel, CancellationToken, Task<T>> call, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(deadline);
        try
        {
            return await InTurnAsync(call, limit.Token);
        }
        catch (Exception failure)
        {
            cancellation.ThrowIfCancellationRequested();
            var problem = alarm is { } reason ? $"RabbitMQ has raised an alarm ({reason}), and takes no messages."
                : limit.IsCancellationRequested ? $"RabbitMQ did not answer within {deadline.TotalSeconds} seconds."
                : $"RabbitMQ is unavailable: {failure.GetBaseException().Message}";
            throw new BrokerUnavailableException(problem, failure);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref connection, null) is not { } open)
            return;
        await open.AbortAsync();
        await open.DisposeAsync();
    }

    private async Task<T> InTurnAsync<T>(Func<IChannel, CancellationToken, Task<T>> call, CancellationToken limit)
    {
        await turn.WaitAsync(limit);
        try
        {
            if (connection is null || channel is not { IsOpen: true })
                channel = await OpenAsync(limit);
            if (alarm is not null)
                throw new IOException(alarm);
            // The wait has its own deadline, because a publish that hangs may not heed its token.
            return await call(channel, limit).WaitAsync(limit);
        }
        catch (Exception) when (alarm is null)
        {
            // Its answer may yet come and be taken for the next call's. A blocked connection stays, to hear the all-clear.
            _ = DisposeAsync().AsTask();
            throw;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task<IChannel> OpenAsync(CancellationToken limit)
    {
        _ = DisposeAsync().AsTask();
        alarm = null;
        connection = await broker.ConnectAsync(name, limit);
        connection.ConnectionBlockedAsync += (sender, blocked) => NoteAlarm(sender, blocked.Reason);
        connection.ConnectionUnblockedAsync += (sender, _) => NoteAlarm(sender, null);
        return await connection.CreateChannelAsync(Confirmed, limit);
    }

    private Task NoteAlarm(object sender, string? reason)
    {
        if (sender == connection)
            alarm = reason;
        return Task.CompletedTask;
    }
}
