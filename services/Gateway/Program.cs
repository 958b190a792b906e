using SupplyChain.Gateway;
using SupplyChain.ServiceDefaults;

return await ServiceHost.RunAsync(() =>
    ServiceHost.CreateBuilder(args).AddServiceDefaults("gateway", GatewayService.DefaultUrl).AddGateway().Build().UseGateway());
