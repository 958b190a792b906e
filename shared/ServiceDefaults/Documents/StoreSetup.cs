using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Inventory;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Opens MongoDB where its connection string is set, and otherwise SQLite.</summary>
internal static class StoreSetup
{
    private const string Setting = "ConnectionStrings__MongoDb";

    public static IServiceCollection AddStore(this IServiceCollection services, IConfiguration configuration, string folder)
    {
        var mongoDb = configuration.GetConnectionString("MongoDb");
        if (string.IsNullOrEmpty(mongoDb))
            return services.AddSingleton<IDocumentStore>(_ => new TracedStore(new SqliteStore(folder), "sqlite"));

        // Opened at once, so that a wrong setting stops the process before anything has started.
        var store = new TracedStore(OpenMongoDb(mongoDb, text => new MongoStore(text)), "mongodb");
        return services.AddSingleton<IDocumentStore>(_ => store);
    }

    /// <exception cref="InvalidInputException">The connection string cannot be used.</exception>
    public static T OpenMongoDb<T>(string connectionString, Func<string, T> open)
    {
        if (!MongoStore.IsConnectionString(connectionString))
        {
            throw new InvalidInputException(
                Setting,
                "must have the form mongodb://USER:PASSWORD@HOST:27017/, with special characters percent-encoded.");
        }
        try
        {
            return open(connectionString);
        }
        catch (IOException failure)
        {
            throw new InvalidInputException(Setting, failure.Message);
        }
    }
}
