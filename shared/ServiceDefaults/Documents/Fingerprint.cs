using System.Security.Cryptography;
using System.Text.Json;
using SupplyChain.Files.Json;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Compares values by their JSON.</summary>
public static class Fingerprint
{
    /// <summary>32 hexadecimal digits.</summary>
    public static string Of<T>(T value) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value, PlatformJson.Options)), 0, 16);

    public static bool Same<T>(T one, T other) => Of(one) == Of(other);
}
