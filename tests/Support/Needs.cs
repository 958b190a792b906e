namespace SupplyChain.Tests.Support;

/// <summary>Things that a fresh machine lacks. A test that needs one skips there, and fails in CI.</summary>
internal static class Needs
{
    public static void That(bool present, string whatIsMissing)
    {
        if (present)
            return;
        if (Environment.GetEnvironmentVariable("CI") == "true")
            Assert.Fail($"CI must not skip this test: {whatIsMissing}");
        Assert.Skip(whatIsMissing);
    }

    /// <summary>A file in the <c>shared</c> folder beside the checkout, which holds other people's data.</summary>
    public static string SharedFile(string relativePath)
    {
        var path = Repository.PathOf(Path.Combine("..", "shared", relativePath));
        var missing = $"../shared/{relativePath} is not beside the checkout.";

        // Set by ".ci/run --without-shared", since that folder is not public.
        Assert.SkipWhen(Environment.GetEnvironmentVariable("SUPPLYCHAIN_WITHOUT_SHARED") == "true", missing);
        That(Path.Exists(path), missing);
        return path;
    }
}
