using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Services.Tests.Durability;

public sealed class ResendTests
{
    private static readonly Task Never = new TaskCompletionSource().Task;

    [Fact]
    public async Task A_send_that_is_never_confirmed_is_repeated()
    {
        var attempts = 0;
        await Resend.UntilConfirmedAsync(_ => ++attempts < 3 ? Never : Task.CompletedTask, CancellationToken.None, TimeSpan.FromMilliseconds(10));
        Assert.Equal(3, attempts);
    }

    [Fact]
    public async Task A_refusal_and_a_shutdown_end_it()
    {
        await Assert.ThrowsAsync<IOException>(() => Resend.UntilConfirmedAsync(_ => throw new IOException(), CancellationToken.None));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Resend.UntilConfirmedAsync(_ => Never, new CancellationToken(canceled: true)));
    }
}
