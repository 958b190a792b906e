using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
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
        try
        {
            var app = Build(arguments, demo ? services => services.AddHostedService<Demo>() : null);
            await app.ServeAsync(() => onListening([.. app.Urls]), cancellation);
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            var advice = fault.GetBaseException() is SocketException ? "Choose another address with --urls." : "Choose another folder with --data.";
            throw new InvalidInputException("", $"{fault.Message.TrimEnd('.')}. {advice}");
        }
    }
}
