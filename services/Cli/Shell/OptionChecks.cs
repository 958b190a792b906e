using System.CommandLine;
using System.Globalization;
using System.Numerics;
using SupplyChain.Files;

namespace SupplyChain.Cli.Shell;

internal static class OptionChecks
{
    /// <summary>Makes anything but a number in the range a usage error, whose message gives the range.</summary>
    public static Option<T?> Within<T>(this Option<T?> option, T least, T most)
        where T : struct, INumber<T>
    {
        option.CustomParser = result =>
        {
            var typed = result.Tokens[0].Value;
            var style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
            if (T.TryParse(typed, style, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
                return value;
            result.AddError($"{option.Name}: must be a {(least is int ? "whole " : "")}number from {least} to {most}, but is \"{typed}\".");
            return null;
        };
        return option;
    }

    /// <summary>Takes one of the given words in any letter case, and gives it as it is spelt here.</summary>
    public static Option<string> OneOf(this Option<string> option, params string[] choices)
    {
        option.HelpName = string.Join('|', choices);
        option.CustomParser = result =>
        {
            var typed = result.Tokens[0].Value;
            var chosen = choices.FirstOrDefault(choice => Spelling.Bare(choice) == Spelling.Bare(typed));
            if (chosen is null)
                result.AddError($"{option.Name}: must be {string.Join(" or ", choices)}, but is \"{typed}\".");
            return chosen;
        };
        return option;
    }
}
