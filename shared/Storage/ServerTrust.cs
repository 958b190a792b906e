using System.Net.Security;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SupplyChain.Storage;

/// <summary>Decides whether a server's certificate is accepted: it must name the host and come from a trusted CA.</summary>
public sealed class ServerTrust
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    private readonly X509Certificate2Collection roots = [];
    private readonly string? file;

    /// <param name="file">A PEM file of the CAs to trust in place of the system's. Null trusts the system's.</param>
    /// <exception cref="IOException">The file cannot be read, or holds no certificate.</exception>
    public ServerTrust(string? file)
    {
        this.file = file;
        if (file is null)
            return;
        try
        {
            roots.ImportFromPemFile(file);
        }
        catch (Exception failure)
            when (failure is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException)
        {
            throw new IOException($"the CA file \"{file}\" cannot be read: {failure.Message}", failure);
        }
        if (roots.Count == 0)
            throw new IOException($"the CA file \"{file}\" holds no certificate in PEM form (BEGIN CERTIFICATE).");
    }

    /// <summary>A <see cref="RemoteCertificateValidationCallback"/>.</summary>
    /// <exception cref="AuthenticationException">In place of false, which would hide the cause from the log.</exception>
    public bool Verify(object sender, X509Certificate? certificate, X509Chain? presented, SslPolicyErrors errors)
    {
        if (certificate is not X509Certificate2 server)
            throw Refusal(SslPolicyErrors.RemoteCertificateNotAvailable);
        if (errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch))
            throw Refusal(SslPolicyErrors.RemoteCertificateNameMismatch);
        if (file is null)
            return errors == SslPolicyErrors.None ? true : throw Refusal(presented is null ? errors : FaultsOf(presented));

        using var chain = new X509Chain();
        var policy = chain.ChainPolicy;
        policy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        policy.CustomTrustStore.AddRange(roots);
        policy.ExtraStore.AddRange(presented?.ChainPolicy.ExtraStore ?? []);
        policy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
        policy.RevocationMode = X509RevocationMode.NoCheck;
        return chain.Build(server) ? true : throw Refusal(FaultsOf(chain));
    }

    private static X509ChainStatusFlags FaultsOf(X509Chain chain) =>
        chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (faults, link) => faults | link.Status);

    private AuthenticationException Refusal(Enum cause) => new(
        $"The certificate of the server is refused: {cause}. "
        + $"It must name the host, and come from a CA in {file ?? "the trust store of this system"}.");
}
