namespace SupplyChain.Gateway;

/// <summary>Ends a request with a problem whose <c>code</c> a program can act on.</summary>
/// <param name="part">The part of an upload that is at fault.</param>
internal sealed class RefusalException(int status, string code, string detail, string? part = null) : Exception(detail)
{
    public int Status => status;

    public string Code => code;

    public string? Part => part;
}
