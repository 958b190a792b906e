using SupplyChain.Contracts.Rounds;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>The ids on which several services must agree.</summary>
public static class Keys
{
    private const string SupplierKind = "supplier";

    public static string KeyOf(this Subject subject, params IEnumerable<string> parts) => Key.Of([subject.KindName, subject.Id, .. parts]);

    /// <summary>The id of a <see cref="WaitingEvent"/>. A subject's sort by their arrival.</summary>
    public static string WaitingKeyOf(this Subject subject, Cause cause) =>
        subject.KeyOf(Key.Part(cause.ReceivedAt), cause.EventId);

    /// <summary>The id of a supplier's document, or of one that continues it. The supplier's own id may be empty.</summary>
    public static string OfSupplier(string supplier, params IEnumerable<string> parts) =>
        Key.Of([SupplierKind, supplier, .. parts]);

    /// <summary>The documents whose ids continue <see cref="OfSupplier"/>.</summary>
    public static KeyRange UnderSupplier(string supplier, params IEnumerable<string> parts) =>
        KeyRange.Under([SupplierKind, supplier, .. parts]);

    /// <summary>The documents whose ids continue a subject's.</summary>
    public static KeyRange Range(this Subject subject) => KeyRange.Under(subject.KindName, subject.Id);
}
