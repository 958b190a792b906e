using System.Runtime.InteropServices;
using System.Text;

namespace SupplyChain.Benchmarks.Boosting;

/// <summary>Boosted trees, trained on one thread through LightGBM's C API.</summary>
internal sealed class LightGbm : IDisposable
{
    private const string Library = "lib_lightgbm";
    private const string Repeatable = "num_threads=1 deterministic=true force_col_wise=true seed=1 verbosity=-1";
    private const int Float32 = 0, RowMajor = 1, Response = 0, AllTrees = -1;

    private readonly nint data, booster;

    public LightGbm(List<Example> examples, string parameters, int trees)
    {
        var settings = Text($"{Repeatable} {parameters}");
        var (rows, columns) = (examples.Count, examples[0].Features.Length);
        var features = Flat(examples.ConvertAll(example => example.Features));
        var meanWeight = examples.Average(example => example.Weight);
        Check(LGBM_DatasetCreateFromMat(features, Float32, rows, columns, RowMajor, settings, reference: 0, out data));
        SetField("label", [.. examples.Select(example => (float)example.Label)]);
        SetField("weight", [.. examples.Select(example => (float)(example.Weight / meanWeight))]);
        Check(LGBM_BoosterCreate(data, settings, out booster));
        for (var tree = 0; tree < trees; tree++)
            Check(LGBM_BoosterUpdateOneIter(booster, out _));
    }

    public double[] Predict(List<float[]> rows)
    {
        var results = new double[rows.Count];
        var (columns, settings) = (rows[0].Length, Text(Repeatable));
        Check(LGBM_BoosterPredictForMat(
            booster, Flat(rows), Float32, rows.Count, columns, RowMajor, Response, 0, AllTrees, settings, out _, results));
        return results;
    }

    public void Dispose()
    {
        Check(LGBM_BoosterFree(booster));
        Check(LGBM_DatasetFree(data));
    }

    private void SetField(string name, float[] values) =>
        Check(LGBM_DatasetSetField(data, Text(name), values, values.Length, Float32));

    private static float[] Flat(List<float[]> rows)
    {
        var flat = new float[rows.Count * rows[0].Length];
        for (var row = 0; row < rows.Count; row++)
            rows[row].CopyTo(flat, row * rows[0].Length);
        return flat;
    }

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes(text + '\0');

    private static void Check(int status)
    {
        if (status != 0)
            throw new InvalidOperationException($"LightGBM failed: {Marshal.PtrToStringUTF8(LGBM_GetLastError())}");
    }

    [DllImport(Library)]
    private static extern nint LGBM_GetLastError();

    [DllImport(Library)]
    private static extern int LGBM_DatasetCreateFromMat(
        float[] values, int type, int rows, int columns, int rowMajor, byte[] parameters, nint reference, out nint data);

    [DllImport(Library)]
    private static extern int LGBM_DatasetSetField(nint data, byte[] name, float[] values, int count, int type);

    [DllImport(Library)]
    private static extern int LGBM_DatasetFree(nint data);

    [DllImport(Library)]
    private static extern int LGBM_BoosterCreate(nint data, byte[] parameters, out nint booster);

    [DllImport(Library)]
    private static extern int LGBM_BoosterUpdateOneIter(nint booster, out int finished);

    [DllImport(Library)]
    private static extern int LGBM_BoosterPredictForMat(
        nint booster, float[] values, int type, int rows, int columns, int rowMajor, int output, int firstTree, int trees,
        byte[] parameters, out long count, [Out] double[] results);

    [DllImport(Library)]
    private static extern int LGBM_BoosterFree(nint booster);

    /// <param name="Features">NaN is unknown.</param>
    internal sealed record Example(float[] Features, double Label, double Weight);
}
