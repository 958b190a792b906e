namespace SupplyChain.Inventory.Seasons;

/// <summary>Which of a season's two products.</summary>
internal enum Grade
{
    Premium,
    Standard,
}

internal static class Grades
{
    public static IReadOnlyList<Grade> Both { get; } = [Grade.Premium, Grade.Standard];

    public static Grade Other(this Grade grade) => grade == Grade.Premium ? Grade.Standard : Grade.Premium;

    /// <summary>Its name in files and in sentences.</summary>
    public static string Name(this Grade grade) => grade == Grade.Premium ? "premium" : "standard";
}
