using MathNet.Numerics.LinearAlgebra;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>A normal belief about one term's effect.</summary>
internal readonly record struct Belief(double Mean, double Deviation);

/// <summary>
/// Fits demand = level × season × exp(Σ effect × term) in all of a product's stores at once, by quasi-likelihood
/// (Wedderburn, 1974) under normal priors. Each store has a level of its own in each stretch of time, and for daily sales
/// on each weekday, so an effect is learned only from differences between periods that are close together.
/// </summary>
internal sealed class DriverRegression
{
    private const int MostSteps = 12;

    /// <summary>
    /// A step changes no period's log lift by more than this, and the fit ends when it changes none by this.
    /// </summary>
    private const double LongestStep = 1.5, Settled = 0.01;

    /// <summary>A figure counts as at most this many deviations too high, so that an outlier teaches nothing.</summary>
    private const double LargestResidual = 5;

    private readonly int terms;
    private readonly List<Row[]> stretches = [];
    private readonly double[] commonResiduals;

    /// <param name="season">By period.</param>
    public DriverRegression(
        IReadOnlyList<double[]> demand,
        double[] season,
        IReadOnlyList<DriverTerm> terms,
        SalesCalendar calendar,
        ForecastOptions options)
    {
        this.terms = terms.Count;
        commonResiduals = new double[season.Length];
        var week = calendar.PeriodsInWeek;
        var retention = Fading.Retention(options.DriverHalfLife * week);
        double[] weights = [.. season.Select((_, period) => Math.Pow(retention, season.Length - 1 - period))];
        foreach (var (store, units) in demand.Index())
        {
            var rows = Enumerable.Range(0, units.Length)
                .Where(period => units[period] >= 0 && season[period] >= options.OffSeason)
                .Select(
                    period => new Row(
                        store, period, units[period], season[period], weights[period], Values(store, period)));
            var byStretch = rows.GroupBy(
                row => ((units.Length - 1 - row.Period) / (options.LevelStretch * week), row.Period % week));
            stretches.AddRange(
                byStretch.Select(stretch => stretch.ToArray()).Where(stretch => stretch.Any(row => row.Units > 0)));
        }

        double[] Values(int store, int period)
        {
            var values = new double[terms.Count];
            for (var term = 0; term < values.Length; term++)
                values[term] = terms[term].At(store, period);
            return values;
        }
    }

    /// <summary>With the means of the latest <see cref="Fit"/>.</summary>
    public IEnumerable<Row> Rows => stretches.SelectMany(stretch => stretch);

    /// <summary>The beliefs after the evidence, by Fisher scoring.</summary>
    public Belief[] Fit(IReadOnlyList<Belief> priors)
    {
        var priorMeans = Vector<double>.Build.Dense(terms, term => priors[term].Mean);
        var precision = Matrix<double>.Build.DenseOfDiagonalArray(
            [.. priors.Select(prior => Math.Pow(prior.Deviation, -2))]);
        var (effects, total) = (priorMeans, precision);
        for (var step = 0; step < MostSteps; step++)
        {
            SetMeans(effects.ToArray());
            var (score, information) = Score();
            total = information + precision;
            var move = total.Cholesky().Solve(score + precision * (priorMeans - effects));
            var moves = move.ToArray();
            var longest = Rows.Select(row => Math.Abs(Dot(row.Values, moves))).DefaultIfEmpty().Max();
            effects += move / Math.Max(1, longest / LongestStep);
            if (longest < Settled)
                break;
        }
        SetMeans(effects.ToArray());
        var variances = total.Inverse().Diagonal();
        return [.. effects.Select((effect, term) => new Belief(effect, Math.Sqrt(variances[term])))];
    }

    private static double Dot(double[] one, double[] other)
    {
        var sum = 0.0;
        for (var i = 0; i < one.Length; i++)
            sum += one[i] * other[i];
        return sum;
    }

    /// <summary>
    /// What a figure says about its mean's logarithm: as much as a Poisson count's when small, and no more when large.
    /// </summary>
    private static double Information(Row row) => row.Mean * row.Mean / Spread.UnitVariance(row.Mean);

    private void SetMeans(double[] effects)
    {
        foreach (var stretch in stretches)
        {
            double units = 0, exposure = 0;
            foreach (var row in stretch)
            {
                row.LogLift = Math.Clamp(Dot(row.Values, effects), -20, 20);
                row.Mean = row.Season * Math.Exp(row.LogLift);
                (units, exposure) = (units + row.Units, exposure + row.Mean);
            }

            // The plain ratio lets the busiest periods decide, so it only gives the weights for a second one.
            var level = units / exposure;
            (units, exposure) = (0, 0);
            foreach (var row in stretch)
            {
                var weight = level * row.Mean / Spread.UnitVariance(level * row.Mean);
                (units, exposure) = (units + weight * row.Units, exposure + weight * row.Mean);
            }
            foreach (var row in stretch)
                row.Mean *= units / exposure;
        }
    }

    /// <summary>The gradient and the curvature of the quasi-likelihood, with the levels at their best.</summary>
    private (Vector<double> Score, Matrix<double> Information) Score()
    {
        var (dispersion, clustering) = Dispersion();
        var (score, information) = (new double[terms], new double[terms * terms]);
        var (centre, departure) = (new double[terms], new double[terms]);
        foreach (var stretch in stretches)
        {
            Array.Clear(centre);
            var total = stretch.Sum(Information);
            foreach (var row in stretch)
            {
                var share = Information(row) / total;
                for (var term = 0; term < terms; term++)
                    centre[term] += share * row.Values[term];
            }
            foreach (var row in stretch)
            {
                var weight = row.Weight * Information(row) / (dispersion * clustering);
                var largest = LargestResidual * Math.Sqrt(dispersion / Information(row));
                var residual = Math.Min(row.Residual, Math.Max(largest, 1 / row.Mean));
                for (var i = 0; i < terms; i++)
                {
                    departure[i] = row.Values[i] - centre[i];
                    score[i] += weight * departure[i] * residual;
                    for (var j = 0; j <= i; j++)
                        information[i * terms + j] += weight * departure[i] * departure[j];
                }
            }
        }
        var symmetric = Matrix<double>.Build.Dense(
            terms, terms, (i, j) => information[Math.Max(i, j) * terms + Math.Min(i, j)]);
        return (Vector<double>.Build.Dense(score), symmetric);
    }

    /// <summary>Pearson's dispersion, and how many stores' figures of one period amount to one independent figure.</summary>
    private (double Dispersion, double Clustering) Dispersion()
    {
        const double Least = 1e-3;
        Array.Clear(commonResiduals);
        double squares = 0, count = 0;
        foreach (var row in Rows)
        {
            var residual = row.Residual * Math.Sqrt(Information(row));
            commonResiduals[row.Period] += residual;
            (squares, count) = (squares + residual * residual, count + 1);
        }
        var freedom = Math.Max(0, count - stretches.Count);
        var clustering = squares > 0 ? Math.Max(1, commonResiduals.Sum(sum => sum * sum) / squares) : 1;
        return (Math.Max(Least, (squares + 1) / (freedom + 1)), clustering);
    }

    /// <summary>One store's figure for one period.</summary>
    /// <param name="Weight">Less for older figures.</param>
    /// <param name="Values">By term.</param>
    internal sealed record Row(int Store, int Period, double Units, double Season, double Weight, double[] Values)
    {
        public double LogLift { get; set; }

        public double Mean { get; set; }

        /// <summary>As a share of the mean.</summary>
        public double Residual => Units / Mean - 1;
    }
}
