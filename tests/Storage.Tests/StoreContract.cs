using System.Globalization;

namespace SupplyChain.Storage.Tests;

/// <summary>What the services rely on, whichever database is behind the store.</summary>
public abstract class StoreContract
{
    private static readonly DateTimeOffset Noon = new(2024, 6, 3, 12, 0, 0, TimeSpan.Zero);

    protected string Collection { get; } = $"test-{Guid.NewGuid():N}";

    /// <summary>Each call gives another client of the same database, as another replica would be.</summary>
    protected abstract IDocumentStore Open();

    [Fact]
    public async Task A_document_comes_back_as_written_to_another_client()
    {
        var document = new StoredDocument("a", 1, """{"$set":{"a.b":"Köln 🚚 ' \" \\"}}""", Noon.AddMilliseconds(7));
        using (var writer = Open())
            Assert.True(await writer.TryWriteAsync(Collection, document));

        using var reader = Open();
        Assert.Equal(document, await reader.GetAsync(Collection, "a"));
        Assert.Null(await reader.GetAsync(Collection, "A"));
        Assert.Null(await reader.GetAsync(Collection + "-other", "a"));
    }

    [Fact]
    public async Task Only_the_next_version_can_be_written()
    {
        using var store = Open();

        Assert.False(await store.TryWriteAsync(Collection, new("a", 2, "nothing to replace")));
        Assert.True(await store.TryWriteAsync(Collection, new("a", 1, "first")));
        Assert.False(await store.TryWriteAsync(Collection, new("a", 1, "inserted twice")));
        Assert.False(await store.TryWriteAsync(Collection, new("a", 3, "skips one")));
        Assert.True(await store.TryWriteAsync(Collection, new("a", 2, "second")));
        Assert.False(await store.TryWriteAsync(Collection, new("a", 2, "stale")));

        Assert.Equal(new StoredDocument("a", 2, "second"), await store.GetAsync(Collection, "a"));
    }

    [Fact]
    public async Task Racing_clients_lose_no_increment()
    {
        using IDocumentStore one = Open(), other = Open();

        await Task.WhenAll(Enumerable.Range(0, 24).Select(i => Task.Run(() => Increment(i % 2 == 0 ? one : other))));

        Assert.Equal(new StoredDocument("count", 24, "24"), await one.GetAsync(Collection, "count"));

        async Task Increment(IDocumentStore store)
        {
            StoredDocument seen;
            do
                seen = await store.GetAsync(Collection, "count") ?? new("count", 0, "0");
            while (!await store.TryWriteAsync(Collection, new("count", seen.Version + 1, $"{int.Parse(seen.Body, CultureInfo.InvariantCulture) + 1}")));
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Pages_of_a_range_give_each_document_once_in_order(bool descending)
    {
        using var store = Open();
        var numbers = Enumerable.Range(0, 120).Select(i => i * 37 % 120).ToList();
        await Task.WhenAll(numbers.Select(number => store.TryWriteAsync(Collection, new(Key.Of("p", Key.Part(number)), 1, $"{number}"))));

        var read = new List<string>();
        var range = KeyRange.Under("p") with { Descending = descending };
        while (await store.RangeAsync(Collection, range, 110) is [.., var last] page)
        {
            Assert.InRange(page.Count, 1, 110);
            read.AddRange(page.Select(document => document.Body));
            range = range.Past(last.Id);
        }

        Assert.Equal((descending ? numbers.OrderDescending() : numbers.Order()).Select(number => $"{number}"), read);
    }

    [Fact]
    public async Task No_id_reaches_into_the_range_of_another()
    {
        string[] ids = ["a", "A", "a/b", "a%2Fb", "a0", "a.b", "007", "7", "1E5", "=SUM(A1)", "<b>", "Köln #2", "$gt", "' OR 1=1 --", "%", "~"];
        using var store = Open();
        foreach (var id in ids)
            Assert.True(await store.TryWriteAsync(Collection, new(Key.Of(id, "x"), 1, id)));

        foreach (var id in ids)
            Assert.Equal(id, Assert.Single(await store.RangeAsync(Collection, KeyRange.Under(id), 100)).Body);
        Assert.Equal(ids.Length, (await store.RangeAsync(Collection, KeyRange.All, 100)).Count);
    }

    [Fact]
    public async Task Due_documents_are_found_earliest_first_until_they_are_cleared()
    {
        using var store = Open();
        await store.TryWriteAsync(Collection, new("at noon", 1, "", Noon));
        await store.TryWriteAsync(Collection, new("before", 1, "", Noon.AddSeconds(-1)));
        await store.TryWriteAsync(Collection, new("later", 1, "", Noon.AddSeconds(1)));
        await store.TryWriteAsync(Collection, new("never", 1, ""));

        Assert.Equal(["before", "at noon"], await store.DueAsync(Collection, Noon, 10));
        Assert.Equal(["before"], await store.DueAsync(Collection, Noon, 1));

        await store.TryWriteAsync(Collection, new("before", 2, ""));
        Assert.Equal(["at noon"], await store.DueAsync(Collection, Noon, 10));
    }

    [Fact]
    public async Task Deleting_removes_only_what_is_named_and_can_be_repeated()
    {
        using var store = Open();
        await store.TryWriteAsync(Collection, new("a", 1, ""));
        await store.TryWriteAsync(Collection, new("b", 1, ""));

        await store.DeleteAsync(Collection, ["a", "missing"]);
        await store.DeleteAsync(Collection, ["a"]);
        await store.DeleteAsync(Collection, []);

        Assert.Equal("b", Assert.Single(await store.RangeAsync(Collection, KeyRange.All, 10)).Id);
        Assert.True(await store.TryWriteAsync(Collection, new("a", 1, "again")));
    }

    [Fact]
    public async Task A_document_of_megabytes_is_kept_whole()
    {
        using var store = Open();
        var body = string.Concat(Enumerable.Range(0, 500_000));

        await store.TryWriteAsync(Collection, new("large", 1, body));

        Assert.Equal(body, (await store.GetAsync(Collection, "large"))?.Body);
    }
}
