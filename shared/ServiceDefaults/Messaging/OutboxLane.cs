using System.Threading.Channels;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>The documents of one collection that have something to send, first come first served, each with one sender at a time.</summary>
public sealed class OutboxLane
{
    /// <summary>Past this many, ids are left for a later sweep to find, so that a backlog takes no more memory.</summary>
    internal const int Capacity = 10_000;

    private readonly Channel<string> line = Channel.CreateUnbounded<string>();

    /// <summary>For each id that is in line or being sent, whether it was added again since its sender took it.</summary>
    private readonly Dictionary<string, bool> addedAgain = [];

    internal OutboxLane(string collection) => Collection = collection;

    internal string Collection { get; }

    internal void Add(string id, bool changed)
    {
        lock (addedAgain)
        {
            if (addedAgain.TryGetValue(id, out var again))
                addedAgain[id] = again || changed;
            else if (addedAgain.Count < Capacity && line.Writer.TryWrite(id))
                addedAgain[id] = false;
        }
    }

    internal async ValueTask<string> TakeAsync(CancellationToken cancellation)
    {
        var id = await line.Reader.ReadAsync(cancellation);
        lock (addedAgain)
            addedAgain[id] = false;
        return id;
    }

    internal void Release(string id)
    {
        lock (addedAgain)
        {
            if (addedAgain.Remove(id, out var again) && again)
                Add(id, changed: false);
        }
    }
}
