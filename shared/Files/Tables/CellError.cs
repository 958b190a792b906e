namespace SupplyChain.Files.Tables;

/// <summary>What a spreadsheet shows in place of a value that it could not work out.</summary>
internal static class CellError
{
    /// <summary>Stands for a formula in a workbook that was written by a program and never calculated.</summary>
    public const string Uncalculated = "#FORMULA!";

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Errors = new HashSet<string>(
        (Uncalculated + " #N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! #SPILL! #CALC! #ERROR! #NV #BEZUG! #WERT! "
            + "#ZAHL! #VALEUR! #NOM? #N/D #¡REF! #¡VALOR! #VALOR! #RIF! #VALORE! #N/B #VERW! #WAARDE!").Split(' '),
        StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool Is(ReadOnlySpan<char> text) => text is ['#', ..] && Errors.Contains(text);

    /// <summary>The end of a sentence that starts with the cell's text.</summary>
    public static string Cause(ReadOnlySpan<char> text) => text is Uncalculated
        ? "stands for a formula whose value the workbook does not hold. Open the workbook and save it."
        : "is not a number or a name, but a spreadsheet's error. Correct the formula, or type the value.";
}
