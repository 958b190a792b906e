using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using SupplyChain.BoundComputation;
using SupplyChain.ForecastUpdate;
using SupplyChain.Gateway;
using SupplyChain.Inventory;
using SupplyChain.Optimizer;
using SupplyChain.ServiceDefaults;
using SupplyChain.Simulation;

namespace SupplyChain.Cli.Serve;

/// <summary>The Gateway and the four services in one host.</summary>
internal static class EmbeddedPlatform
{
    /// <param name="arguments">Settings, each as <c>--name=value</c>.</param>
    public static WebApplication Build(string[] arguments, Action<IServiceCollection>? adjust = null)
    {
        var builder = ServiceHost.CreateBuilder(["--Logging:LogLevel:Microsoft.Hosting.Lifetime=Warning", .. arguments])
            .AddServiceDefaults("supplychain", GatewayService.DefaultUrl)
            .AddGateway();
        builder.Services.AddForecastUpdate().AddBoundComputation().AddOptimizer().AddSimulation();
        adjust?.Invoke(builder.Services);
        return builder.Build().UseGateway();
    }

    /// <param name="onListening">Is given the addresses.</param>
    public static async Task RunAsync(string[] arguments, bool demo, Action<IReadOnlyList<string>> onListening, CancellationToken cancellation)
    {
        await using var app = await StartAsync(arguments, demo ? services => services.AddHostedService<Demo>() : null, cancellation);
        onListening([.. app.Urls]);
        await app.WaitForShutdownAsync(cancellation);
    }

    private static async Task<WebApplication> StartAsync(string[] arguments, Action<IServiceCollection>? adjust, CancellationToken cancellation)
    {
        WebApplication? app = null;
        try
        {
            app = Build(arguments, adjust);
            await app.StartAsync(cancellation);
            return app;
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            if (app is not null)
                await app.DisposeAsync();
            var advice = fault.GetBaseException() is SocketException ? "Choose another address with --urls." : "Choose another folder with --data.";
            throw new InvalidInputException("", $"{fault.Message.TrimEnd('.')}. {advice}");
        }
    }
}
