using SupplyChain.ServiceDefaults;
using SupplyChain.Simulation;

return await ServiceHost.RunWorkerAsync(args, SimulationService.Name, SimulationService.AddSimulation);
