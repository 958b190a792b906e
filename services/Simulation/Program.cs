using SupplyChain.Simulation;
using SupplyChain.ServiceDefaults;

return await ServiceHost.RunWorkerAsync(args, SimulationService.Name, SimulationService.AddSimulation);
