using MongoDB.Driver;
using MongoDB.Driver.Core.Configuration;

namespace SupplyChain.Storage;

/// <summary>Turns a connection string into the settings that the store's promises rest on.</summary>
internal static class MongoConnection
{
    /// <summary>Callers try again themselves, and an HTTP client should hear of an outage soon.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public static string DatabaseOf(string connectionString) => new MongoUrl(connectionString).DatabaseName ?? "supplychain";

    /// <exception cref="IOException">The CA file that it names cannot be used.</exception>
    public static MongoClientSettings SettingsOf(string connectionString)
    {
        var settings = MongoClientSettings.FromConnectionString(connectionString);
        settings.ServerSelectionTimeout = Patience;
        // Messages are acknowledged on the strength of a write or a read, so a failover must not undo either.
        settings.WriteConcern = WriteConcern.WMajority.With(journal: true, wTimeout: Patience);
        settings.ReadConcern = ReadConcern.Majority;
        settings.ReadPreference = ReadPreference.Primary;

        // MongoDB's own tools know this option, but its .NET driver passes over it.
        if (new ConnectionString(connectionString).GetOption("tlsCAFile") is { } file)
        {
            if (!settings.UseTls)
                throw new IOException("tlsCAFile needs tls=true, without which nothing is encrypted.");
            var trust = new ServerTrust(Uri.UnescapeDataString(file));
            settings.SslSettings = new SslSettings { ServerCertificateValidationCallback = trust.Verify };
        }
        return settings;
    }
}
