using SupplyChain.Optimizer;
using SupplyChain.ServiceDefaults;

return await ServiceHost.RunWorkerAsync(args, OptimizerService.Name, OptimizerService.AddOptimizer);
