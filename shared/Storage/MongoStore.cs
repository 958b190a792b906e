using System.Collections.Concurrent;
using System.Text;
using MongoDB.Bson;
using MongoDB.Driver;
using Collection = MongoDB.Driver.IMongoCollection<MongoDB.Bson.BsonDocument>;

namespace SupplyChain.Storage;

/// <summary>The store in MongoDB. It uses only single-document operations, so a standalone server will do.</summary>
public sealed class MongoStore : IDocumentStore
{
    private const int IdsPerDelete = 1_000;

    /// <summary>MongoDB's limit on a document, less room for its id and the fields' names.</summary>
    private const int LargestBody = (16 << 20) - (16 << 10);

    /// <summary>A server that is frozen or cut off closes no connection, so a call to it would never end.</summary>
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(30);

    private static readonly FilterDefinitionBuilder<BsonDocument> Where = Builders<BsonDocument>.Filter;

    private readonly MongoClient client;
    private readonly IMongoDatabase database;
    private readonly ConcurrentDictionary<string, bool> indexed = [];

    /// <param name="connectionString">Its database is used, or <c>supplychain</c> if it names none.</param>
    /// <exception cref="IOException">The file of its <c>tlsCAFile</c> option cannot be used.</exception>
    public MongoStore(string connectionString)
    {
        client = new MongoClient(MongoConnection.SettingsOf(connectionString));
        database = client.GetDatabase(MongoConnection.DatabaseOf(connectionString));
    }

    public static bool IsConnectionString(string text)
    {
        try
        {
            return new MongoUrl(text).Servers.Any();
        }
        catch (Exception fault) when (fault is MongoConfigurationException or FormatException or ArgumentException)
        {
            return false;
        }
    }

    public async Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) =>
        await FindAsync(collection, documents => documents.Find(Where.Eq("_id", id)).Limit(1), cancellation) is [var found]
            ? FromBson(found)
            : null;

    public async Task<bool> TryWriteAsync(
        string collection, StoredDocument document, CancellationToken cancellation = default)
    {
        // As an outage, it would be tried again for ever.
        if (Encoding.UTF8.GetByteCount(document.Body) > LargestBody)
            throw new InvalidDataException($"Document {document.Id} of {collection} is above MongoDB's limit of 16 MB.");
        return await UseAsync(collection, (documents, limit) => TryWriteAsync(documents, document, limit), cancellation);
    }

    public async Task<IReadOnlyList<StoredDocument>> RangeAsync(
        string collection, KeyRange range, int limit, CancellationToken cancellation = default)
    {
        var within = Where.Gt("_id", range.After) & Where.Lt("_id", range.Before);
        var order = new BsonDocument("_id", range.Descending ? -1 : 1);
        var found = await FindAsync(collection, documents => documents.Find(within).Sort(order).Limit(limit), cancellation);
        return found.ConvertAll(FromBson);
    }

    public async Task<IReadOnlyList<string>> DueAsync(
        string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default)
    {
        if (!indexed.GetValueOrDefault(collection))
            indexed[collection] = await UseAsync(collection, TryIndexAsync, cancellation);
        var (passed, due) = (Where.Lte("due", time.UtcDateTime), new BsonDocument("due", 1));
        var found = await FindAsync(
            collection, documents => documents.Find(passed).Sort(due).Limit(limit).Project(due), cancellation);
        return found.ConvertAll(document => document["_id"].AsString);
    }

    public async Task DeleteAsync(
        string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default)
    {
        foreach (var some in ids.Chunk(IdsPerDelete).Select(chunk => Where.In("_id", chunk)))
            await UseAsync(collection, (documents, limit) => documents.DeleteManyAsync(some, limit), cancellation);
    }

    public void Dispose() => client.Dispose();

    private static async Task<bool> TryWriteAsync(
        Collection documents, StoredDocument document, CancellationToken cancellation)
    {
        if (document.Version > 1)
        {
            var previous = Where.Eq("_id", document.Id) & Where.Eq("version", document.Version - 1);
            return (await documents.ReplaceOneAsync(previous, ToBson(document), cancellationToken: cancellation)).MatchedCount == 1;
        }
        try
        {
            await documents.InsertOneAsync(ToBson(document), cancellationToken: cancellation);
            return true;
        }
        catch (MongoWriteException failure)
            when (failure is { WriteError.Category: ServerErrorCategory.DuplicateKey, WriteConcernError: null })
        {
            // Only once a majority has the write that came first, which a failover could otherwise undo.
            return false;
        }
    }

    /// <summary>The index only adds speed, so a server that refuses it is still used, and asked again the next time.</summary>
    private static async Task<bool> TryIndexAsync(Collection documents, CancellationToken cancellation)
    {
        try
        {
            var index = new CreateIndexModel<BsonDocument>(new BsonDocument("due", 1), new CreateIndexOptions { Sparse = true });
            await documents.Indexes.CreateOneAsync(index, cancellationToken: cancellation);
            return true;
        }
        catch (MongoCommandException)
        {
            return false;
        }
    }

    // The body stays text, so that users' ids never become field names, where dots and dollars have a meaning.
    internal static BsonDocument ToBson(StoredDocument document) => new()
    {
        { "_id", document.Id },
        { "version", document.Version },
        { "body", document.Body },
        { "due", () => document.Due!.Value.UtcDateTime, document.Due is not null },
    };

    internal static StoredDocument FromBson(BsonDocument document) => new(
        document["_id"].AsString,
        document["version"].ToInt64(),
        document["body"].AsString,
        document.TryGetValue("due", out var due) ? new DateTimeOffset(due.ToUniversalTime()) : null);

    private Task<List<BsonDocument>> FindAsync(
        string collection,
        Func<Collection, IFindFluent<BsonDocument, BsonDocument>> query,
        CancellationToken cancellation) =>
        UseAsync(collection, (documents, limit) => query(documents).ToListAsync(limit), cancellation);

    /// <summary>Any failure is an outage, because a lost primary brings more than the driver's own exceptions.</summary>
    private async Task<T> UseAsync<T>(
        string collection, Func<Collection, CancellationToken, Task<T>> operation, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(Deadline);
        try
        {
            return await operation(database.GetCollection<BsonDocument>(collection), limit.Token);
        }
        catch (Exception failure)
        {
            cancellation.ThrowIfCancellationRequested();
            throw new StoreUnavailableException(limit.IsCancellationRequested
                ? new TimeoutException($"MongoDB did not answer within {Deadline.TotalSeconds} seconds.", failure)
                : failure);
        }
    }
}
