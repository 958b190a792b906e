using SupplyChain.BoundComputation;
using SupplyChain.ServiceDefaults;

return await ServiceHost.RunWorkerAsync(args, BoundComputationService.Name, BoundComputationService.AddBoundComputation);
