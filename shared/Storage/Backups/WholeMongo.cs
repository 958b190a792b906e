using MongoDB.Bson;
using MongoDB.Driver;

namespace SupplyChain.Storage.Backups;

/// <summary>A MongoDB store as a whole. Other collections in its database are left alone.</summary>
public sealed class WholeMongo : IWholeStore
{
    private const int MostPasses = 20;
    private const int DocumentsPerInsert = 100;
    private const int SnapshotTooOld = 239, SnapshotUnavailable = 246;

    /// <summary>A restore fills collections of this name and a store's own, and only then puts them in its place.</summary>
    private const string Staged = "restoring.";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly MongoClient client;
    private readonly IMongoDatabase database;
    private readonly Predicate<string> isOurs;

    /// <param name="isOurs">Whether a collection is the store's.</param>
    /// <exception cref="IOException">The file of the connection string's <c>tlsCAFile</c> option cannot be used.</exception>
    public WholeMongo(string connectionString, Predicate<string> isOurs)
    {
        // Nothing tries again after this, so it waits longer for a server and for its members than a service does.
        var settings = MongoConnection.SettingsOf(connectionString);
        settings.ServerSelectionTimeout = Patience;
        settings.WriteConcern = settings.WriteConcern.With(wTimeout: Patience);
        client = new MongoClient(settings);
        (database, this.isOurs) = (client.GetDatabase(MongoConnection.DatabaseOf(connectionString)), isOurs);
        Name = $"MongoDB's database \"{database.DatabaseNamespace.DatabaseName}\" at {client.Settings.Servers.First()}";
    }

    public string Name { get; }

    public bool IsEmpty => Explaining(() => !Names(isOurs).Any(name => Collection(name).Find(new BsonDocument()).Any()));

    /// <summary>
    /// A replica set gives a snapshot. Otherwise all is read again until a pass finds nothing changed: each document was
    /// then as it is in the file at the moment between those two passes.
    /// </summary>
    public void CopyTo(WholeSqlite file, CancellationToken cancellation) => Explaining(() =>
    {
        if (TryCopySnapshot(file, cancellation))
            return true;

        file.Mirror(Rows(session: null), cancellation);
        for (var pass = 1; pass < MostPasses; pass++)
        {
            if (file.Mirror(Rows(session: null), cancellation) == 0)
                return true;
        }

        throw new IOException(
            $"{Name} changed during each of {MostPasses} readings. Try again when it is quieter, or run it as a replica set, "
            + "which may have one member.");
    });

    /// <remarks>Only the last step, a rename of each collection, can leave it half done.</remarks>
    public void ReplaceWith(IEnumerable<StoredRow> rows, CancellationToken cancellation) => Explaining(() =>
    {
        Names(IsStaged).ForEach(name => database.DropCollection(name, cancellation));
        foreach (var some in rows.Chunk(DocumentsPerInsert).SelectMany(chunk => chunk.GroupBy(row => row.Collection)))
        {
            var documents = some.Select(row => MongoStore.ToBson(row.Document));
            Collection(Staged + some.Key).InsertMany(documents, cancellationToken: cancellation);
        }

        Names(isOurs).ForEach(name => database.DropCollection(name, CancellationToken.None));
        foreach (var name in Names(IsStaged))
            database.RenameCollection(name, name[Staged.Length..], cancellationToken: CancellationToken.None);
        return true;
    });

    public void Dispose() => client.Dispose();

    private static bool IsStaged(string name) => name.StartsWith(Staged, StringComparison.Ordinal);

    private bool TryCopySnapshot(WholeSqlite file, CancellationToken cancellation)
    {
        var server = database.RunCommand<BsonDocument>(new BsonDocument("hello", 1), cancellationToken: cancellation);
        if (!server.Contains("setName"))
            return false;

        try
        {
            // The first read fixes the instant, so no collection of that instant is missing from a list made after it.
            using var session = client.StartSession(new ClientSessionOptions { Snapshot = true }, cancellation);
            _ = Collection(Staged + "instant").Find(session, new BsonDocument()).Any(cancellation);
            file.Mirror(Rows(session), cancellation);
            return true;
        }
        catch (MongoCommandException refusal) when (refusal.Code is SnapshotTooOld or SnapshotUnavailable)
        {
            return false;
        }
    }

    private IEnumerable<StoredRow> Rows(IClientSessionHandle? session) =>
        from name in Names(isOurs)
        let all = session is null
            ? Collection(name).Find(new BsonDocument())
            : Collection(name).Find(session, new BsonDocument())
        from document in all.ToEnumerable()
        select new StoredRow(name, MongoStore.FromBson(document));

    private List<string> Names(Predicate<string> isWanted) => database.ListCollectionNames().ToList().FindAll(isWanted);

    private IMongoCollection<BsonDocument> Collection(string name) => database.GetCollection<BsonDocument>(name);

    private bool Explaining(Func<bool> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (failure is MongoException or TimeoutException)
        {
            var refusals = client.Cluster.Description.Servers.Select(
                server => server.HeartbeatException?.GetBaseException().Message);
            var cause = failure is TimeoutException
                ? refusals.FirstOrDefault(text => text is not null) ?? "it has no primary."
                : failure.Message;
            throw new IOException($"{Name} cannot be used: {cause}", failure);
        }
    }
}
