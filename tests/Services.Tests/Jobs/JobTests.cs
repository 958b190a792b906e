using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Gateway.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Services.Tests.Jobs;

public sealed class JobTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private readonly Platform platform = shared.Platform;

    private Documents<Job> Jobs => platform.Services.GetRequiredService<Documents<Job>>();

    [Fact]
    public async Task A_backtest_replays_the_latest_sales_and_at_most_half_of_them()
    {
        await platform.DefineAsync("sold");
        await platform.UpdateAsync(Samples.Update("sold", "history", 1, 20, 22, 18, 21, 19, 23, 17, 25));

        var result = await platform.JobResultAsync("/ui/product/backtest?id=sold&holdout=26");
        var unsold = await platform.JobResultAsync("/ui/product/backtest?id=known&holdout=26");

        Assert.Equal(["5", "6", "7", "8"], result["periods"].Items().Select(period => (string)period!));
        Assert.Equal(19 + 23 + 17 + 25, (int)result["methods"]!["optimized"]!["demand"]!);
        Assert.Contains("at least 4 periods", (string?)unsold["unavailable"]);
    }

    [Fact]
    public async Task A_step_that_fails_ends_its_job_with_the_reason()
    {
        var job = await platform.EndedJobAsync(await platform.StartJobAsync("/ui/product/stock-path?id=known&store=Z"));

        Assert.Contains("no store \"Z\"", (string?)job["problem"]);
        Assert.Null(job["result"]);
    }

    [Fact]
    public async Task Late_and_repeated_reports_change_nothing()
    {
        var bus = platform.Services.GetRequiredService<MessageBus>();
        var ticket = await StoreAsync("reported", dueIn: TimeSpan.FromMinutes(5));

        await bus.SendAsync(new JobProgressed(ticket.Id, JobStep.Search, 0.5), default);
        await bus.SendAsync(new JobProgressed(ticket.Id, JobStep.Bound, 0.9), default);
        await bus.SendAsync(JobSteps.Answer(ticket, 1), default);
        await bus.SendAsync(JobSteps.Answer(ticket, 2), default);
        await bus.SendAsync(new JobProgressed(ticket.Id, JobStep.Price, 0), default);

        var job = await platform.GetAsync("/ui/job?id=reported");
        Assert.Equal(("search", 0.5, 1), ((string?)job["step"], (double)job["share"]!, (int)job["result"]!));
    }

    [Fact]
    public async Task A_step_reports_its_progress_and_is_stopped_with_its_job()
    {
        var ticket = await StoreAsync("endless", dueIn: TimeSpan.FromMinutes(5));
        var steps = platform.Services.GetRequiredService<JobSteps>();
        var step = steps.RunAsync(ticket, "test", JobStep.Search, WorkAsync, default);

        await Platform.EventuallyAsync(
            async () => await Jobs.GetAsync(ticket.Id, default) is { Share: 0.25 } job ? job : null);
        await platform.SendAsync(HttpMethod.Delete, "/ui/job?id=endless");

        await step.WaitAsync(TimeSpan.FromMinutes(2));
        Assert.Equal("It was stopped.", (string?)(await platform.GetAsync("/ui/job?id=endless"))["problem"]);

        static async Task<Contracts.IMessage> WorkAsync(StepRun run)
        {
            ((IProgress<double>)run).Report(0.25);
            await Task.Delay(Timeout.Infinite, run.Stop);
            throw new InvalidOperationException("The delay has no end.");
        }
    }

    [Fact]
    public async Task The_sweep_ends_overdue_jobs_and_removes_old_ones()
    {
        await StoreAsync("overdue", dueIn: TimeSpan.FromSeconds(-1));
        await StoreAsync("old", dueIn: TimeSpan.Zero, endedAt: DateTimeOffset.UtcNow.AddHours(-1));
        await StoreAsync("fresh", dueIn: TimeSpan.Zero, endedAt: DateTimeOffset.UtcNow);

        await platform.Services.GetRequiredService<JobSweeper>().SweepAsync(default);

        Assert.Contains("No service took it up", (await Jobs.GetAsync("overdue", default))!.Problem);
        (await platform.SendAsync(HttpMethod.Get, "/ui/job?id=old")).Refused(404);
        Assert.NotNull(await Jobs.GetAsync("fresh", default));
    }

    [Fact]
    public async Task Past_the_limit_a_job_is_refused_until_another_ends_and_rounds_go_on()
    {
        const string StockPath = "/ui/product/stock-path?id=known";
        var book = platform.Services.GetRequiredService<JobBook>();
        List<string> unanswered = [];
        for (var i = 0; i < JobBook.MostUnfinished; i++)
        {
            await book.StartAsync(
                "known",
                ticket =>
                {
                    unanswered.Add(ticket.Id);
                    return new JobProgressed(ticket.Id, JobStep.Waiting, 0);
                },
                default);
        }

        (await platform.PostAsync(StockPath, "")).Refused(429, "Too many calculations");
        Assert.Equal("policy.published", (await platform.DefineAsync("meanwhile")).Outcome().Type);
        foreach (var id in unanswered)
            await platform.SendAsync(HttpMethod.Delete, $"/ui/job?id={id}");

        Assert.Equal(52, (await platform.JobResultAsync(StockPath))["stores"].Items().Count);
    }

    private async Task<JobTicket> StoreAsync(string id, TimeSpan dueIn, DateTimeOffset? endedAt = null)
    {
        var ticket = new JobTicket(id, "known", DateTimeOffset.UtcNow + dueIn);
        await Jobs.InsertAsync(id, new(new Job(ticket) { EndedAt = endedAt }), default);
        return ticket;
    }
}
