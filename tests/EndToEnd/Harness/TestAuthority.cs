using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>A new private CA in a folder, and a certificate for <c>localhost</c> alone from its intermediate CA.</summary>
public sealed class TestAuthority
{
    public const string Host = "localhost";

    /// <summary>.NET's word for a chain whose root is neither sent nor trusted.</summary>
    public const string Unknown = "PartialChain";

    public TestAuthority(string folder)
    {
        Directory.CreateDirectory(folder);
        CaFile = Path.Combine(folder, "ca.pem");
        ChainFile = Path.Combine(folder, "chain.pem");
        ServerFile = Path.Combine(folder, "server.pem");

        var names = new SubjectAlternativeNameBuilder();
        names.AddDnsName(Host);
        var mayIssue = X509BasicConstraintsExtension.CreateForCertificateAuthority();
        using var root = Issue($"Root {Guid.NewGuid():N}", mayIssue, issuer: null);
        using var intermediate = Issue("Intermediate", mayIssue, root);
        using var server = Issue(Host, names.Build(), intermediate);
        using var key = server.GetECDsaPrivateKey()!;

        File.WriteAllLines(CaFile, [root.ExportCertificatePem()]);
        File.WriteAllLines(ChainFile, [intermediate.ExportCertificatePem(), root.ExportCertificatePem()]);
        File.WriteAllLines(
            ServerFile,
            [server.ExportCertificatePem(), intermediate.ExportCertificatePem(), key.ExportPkcs8PrivateKeyPem()]);
    }

    /// <summary>The root alone, which is all that a client is given.</summary>
    public string CaFile { get; }

    /// <summary>The intermediate and the root.</summary>
    public string ChainFile { get; }

    /// <summary>The server's certificate, the intermediate, and the server's key.</summary>
    public string ServerFile { get; }

    private static X509Certificate2 Issue(string name, X509Extension extension, X509Certificate2? issuer)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(extension);
        if (issuer is null)
            return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using var signed = request.Create(issuer, issuer.NotBefore, issuer.NotAfter, Guid.NewGuid().ToByteArray());
        return signed.CopyWithPrivateKey(key);
    }
}
