namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>
/// Sends again when the broker's confirmation does not come. A publish that is under way when the broker dies can wait
/// for ever (rabbitmq-dotnet-client issue 1930), and its product with it. Receivers take duplicates in their stride.
/// </summary>
public static class Resend
{
    private static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(15);

    public static async Task UntilConfirmedAsync(Func<CancellationToken, Task> send, CancellationToken cancellation, TimeSpan? patience = null)
    {
        while (true)
        {
            using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            attempt.CancelAfter(patience ?? UsualPatience);
            try
            {
                // The wait has its own deadline, because a send that hangs may not heed its token either.
                await send(attempt.Token).WaitAsync(attempt.Token);
                return;
            }
            catch (Exception) when (attempt.IsCancellationRequested)
            {
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}
