using SupplyChain.Cli.Shell;

namespace SupplyChain.Cli.Tests;

public class ShellTests
{
    [Fact]
    public void No_arguments_print_the_help() => Assert.Contains("Usage:", Supplychain.Run().Succeeded());

    [Fact]
    public void Ids_are_neither_markup_nor_control_codes()
    {
        using var text = new StringWriter();
        new Page(text).Table(["store"], [["[red]x[/]"], ["\e[2J\u202E"]]);
        Assert.Contains("[red]x[/]", text.ToString());
        Assert.Contains(@"\u001b[2J\u202e", text.ToString());
    }
}
