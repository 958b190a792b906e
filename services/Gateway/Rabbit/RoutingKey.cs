using System.Security.Cryptography;
using System.Text;

namespace SupplyChain.Gateway.Rabbit;

internal static class RoutingKey
{
    /// <summary>With the longest type in front, this is within AMQP's 255 bytes.</summary>
    private const int LongestId = 200, HashLength = 16;

    /// <summary><c>TYPE.ID</c>, with the id percent-encoded so that it is one word and no wildcard. A long one ends in <c>~</c> and a hash.</summary>
    public static string Of(string type, string? id)
    {
        var word = Uri.EscapeDataString(id ?? "unknown").Replace(".", "%2E");
        if (word.Length > LongestId)
            word = $"{word[..(LongestId - HashLength - 1)]}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id!)))[..HashLength]}";
        return $"{type}.{word}";
    }
}
