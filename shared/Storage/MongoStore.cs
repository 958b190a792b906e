using System.Collections.Concurrent;
using MongoDB.Bson;
using MongoDB.Driver;

namespace SupplyChain.Storage;

/// <summary>The store in MongoDB. It uses only single-document operations, so a standalone server will do.</summary>
public sealed class MongoStore : IDocumentStore
{
    private const int IdsPerDelete = 1_000;

    private static readonly FilterDefinitionBuilder<BsonDocument> Where = Builders<BsonDocument>.Filter;

    private readonly MongoClient client;
    private readonly IMongoDatabase database;
    private readonly ConcurrentDictionary<string, bool> indexed = [];

    /// <param name="connectionString">Its database is used, or <c>supplychain</c> if it names none.</param>
    public MongoStore(string connectionString)
    {
        var url = new MongoUrl(connectionString);
        var settings = MongoClientSettings.FromUrl(url);
        // Callers try again themselves, and an HTTP client should hear of an outage soon.
        settings.ServerSelectionTimeout = TimeSpan.FromSeconds(5);
        // Messages are acknowledged on the strength of a write, and decisions are made on the strength of a read.
        settings.WriteConcern = WriteConcern.WMajority.With(journal: true);
        settings.ReadPreference = ReadPreference.Primary;
        client = new MongoClient(settings);
        database = client.GetDatabase(url.DatabaseName ?? "supplychain");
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

    public Task<StoredDocument?> GetAsync(string collection, string id, CancellationToken cancellation = default) => Use(collection, async documents =>
        await documents.Find(Where.Eq("_id", id)).FirstOrDefaultAsync(cancellation) is { } found ? FromBson(found) : null);

    public Task<bool> TryWriteAsync(string collection, StoredDocument document, CancellationToken cancellation = default) => Use(collection, async documents =>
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
        catch (MongoWriteException failure) when (failure.WriteError?.Category == ServerErrorCategory.DuplicateKey)
        {
            return false;
        }
    });

    public Task<IReadOnlyList<StoredDocument>> RangeAsync(string collection, KeyRange range, int limit, CancellationToken cancellation = default) =>
        Use<IReadOnlyList<StoredDocument>>(collection, async documents =>
        {
            var found = documents.Find(Where.Gt("_id", range.After) & Where.Lt("_id", range.Before))
                .Sort(new BsonDocument("_id", range.Descending ? -1 : 1))
                .Limit(limit);
            return (await found.ToListAsync(cancellation)).ConvertAll(FromBson);
        });

    public Task<IReadOnlyList<string>> DueAsync(string collection, DateTimeOffset time, int limit, CancellationToken cancellation = default) =>
        Use<IReadOnlyList<string>>(collection, async documents =>
        {
            if (!indexed.GetValueOrDefault(collection))
                indexed[collection] = await TryIndexAsync(documents, cancellation);
            var found = documents.Find(Where.Lte("due", time.UtcDateTime)).Sort(new BsonDocument("due", 1)).Limit(limit).Project(new BsonDocument("due", 1));
            return (await found.ToListAsync(cancellation)).ConvertAll(document => document["_id"].AsString);
        });

    public async Task DeleteAsync(string collection, IReadOnlyCollection<string> ids, CancellationToken cancellation = default)
    {
        foreach (var some in ids.Chunk(IdsPerDelete))
            await Use(collection, documents => documents.DeleteManyAsync(Where.In("_id", some), cancellation));
    }

    public void Dispose() => client.Dispose();

    /// <summary>The index only adds speed, so a server that refuses it is still used, and asked again the next time.</summary>
    private static async Task<bool> TryIndexAsync(IMongoCollection<BsonDocument> documents, CancellationToken cancellation)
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
    private static BsonDocument ToBson(StoredDocument document) => new()
    {
        { "_id", document.Id },
        { "version", document.Version },
        { "body", document.Body },
        { "due", () => document.Due!.Value.UtcDateTime, document.Due is not null },
    };

    private static StoredDocument FromBson(BsonDocument document) => new(
        document["_id"].AsString,
        document["version"].ToInt64(),
        document["body"].AsString,
        document.TryGetValue("due", out var due) ? new DateTimeOffset(due.ToUniversalTime()) : null);

    private async Task<T> Use<T>(string collection, Func<IMongoCollection<BsonDocument>, Task<T>> operation)
    {
        try
        {
            return await operation(database.GetCollection<BsonDocument>(collection));
        }
        catch (Exception failure) when (failure is MongoException or TimeoutException)
        {
            throw new StoreUnavailableException(failure);
        }
    }
}
