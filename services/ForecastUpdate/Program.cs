using SupplyChain.ForecastUpdate;
using SupplyChain.ServiceDefaults;

return await ServiceHost.RunWorkerAsync(args, ForecastUpdateService.Name, ForecastUpdateService.AddForecastUpdate);
