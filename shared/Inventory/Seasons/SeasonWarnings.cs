using static System.FormattableString;

namespace SupplyChain.Inventory.Seasons;

/// <summary>Input that can be solved, but whose answer may surprise the buyer.</summary>
internal static class SeasonWarnings
{
    private const double NotableTail = 0.01;
    private const double SurprisingDeviations = 4;

    public static IEnumerable<string> OfForecast(SeasonForecast forecast)
    {
        foreach (var grade in Grades.Both)
        {
            var (mean, sd) = (forecast.Mean[grade], Math.Max(forecast.Sd[grade], 1e-12));
            if (Gaussian.Below(-mean / sd) is var tail and > NotableTail && Gaussian.PositivePart(-mean, sd) > 1e-9)
            {
                yield return Invariant($"A normal with mean {mean:#,0.##} and sd {sd:#,0.##} puts {100 * tail:0.#}% of {grade.Name()} demand below 0. ")
                    + Invariant($"That counts as no demand, which raises the mean to {Gaussian.PositivePart(mean, sd):#,0.##}.");
            }
        }
    }

    public static IEnumerable<string> OfPrices(Season season)
    {
        foreach (var grade in Grades.Both)
        {
            var (product, name) = (season[grade], grade.Name());
            if (product.SecondCost < product.FirstCost)
                yield return $"{name}.secondCost is below {name}.firstCost, so it pays to wait. The value of information includes that discount.";
            else if (product.SecondCost == product.FirstCost)
                yield return $"{name}.secondCost equals {name}.firstCost, so waiting is free: any smaller first order of {name} is as good.";
            if (product.ReturnPrice == product.FirstCost)
                yield return $"{name}.returnPrice equals {name}.firstCost, so returns are free: any larger first order of {name} is as good.";
        }
    }

    public static IEnumerable<string> OfSignals(SeasonForecast prior, IReadOnlyList<Signal> signals)
    {
        foreach (var grade in Grades.Both)
        {
            var estimates = Signal.Estimates(signals, grade).ToList();
            if (estimates.Where(each => each.Sd == 0).DistinctBy(each => each.Estimate).Count() > 1)
                yield return $"Signals with sd 0 disagree about {grade.Name()} demand. Their average is used.";

            var surprising = estimates
                .Where(each => Math.Abs(each.Estimate - prior.Mean[grade]) > SurprisingDeviations * double.Hypot(prior.Sd[grade], each.Sd))
                .MinBy(each => each.Estimate);
            if (surprising is not null)
            {
                yield return Invariant($"The {grade.Name()} estimate of {surprising.Estimate:#,0.##} is more than {SurprisingDeviations} deviations from the forecast of {prior.Mean[grade]:#,0.##}. ")
                    + "Check that it is for the whole season, not the sales so far.";
            }
        }
    }
}
