using System.Text.RegularExpressions;

namespace SupplyChain.Files.Tests;

/// <summary>Follows a message as a user would: by copying the setting that it suggests.</summary>
internal static partial class Advice
{
    /// <summary>The first setting that is spelled out, as a field of the settings.</summary>
    public static string In(string message)
    {
        var setting = Setting().Match(message);
        Assert.True(setting.Success, $"No setting is suggested in: {message}");
        return setting.Groups["name"].Success ? $"{setting.Groups["name"]}: {setting.Groups["value"]}" : setting.Value;
    }

    [GeneratedRegex("""
        "\w+": \{([^{}]|\{[^{}]*\})*\}|(?<=[Ss]et )(?<name>"\w+")( in the settings)? to (?<value>"[^"]*"|\[\]|\d+)
        """)]
    private static partial Regex Setting();
}
