using QuakeLoss.Hazard;
using QuakeLoss.Numerics;

namespace QuakeLoss.Design;

/// <summary>The elastic spectrum at one annual rate, over the periods that the hazard gives.</summary>
internal sealed class DesignSpectrum
{
    private readonly Spectrum spectrum;
    private readonly double rate;

    public DesignSpectrum(Spectrum spectrum, double rate)
    {
        (this.spectrum, this.rate) = (spectrum, rate);
        Periods = [.. spectrum.DensePeriods(400)];

        // A plateau peaks at its long end: only from there does a longer period lower the acceleration.
        double highest = Periods.Max(Acceleration);
        Peak = Periods.Last(period => Acceleration(period) >= highest * (1 - 1e-9));
    }

    public IReadOnlyList<double> Periods { get; }

    public double Peak { get; }

    public double Longest => Periods[^1];

    public double Acceleration(double period) =>
        spectrum.Acceleration(period, rate)
        ?? throw new ModelException(
            "hazard",
            $"the hazard near {Words.Number(period)} s does not reach a return period of {Words.Number(1 / rate)} years; give curves that cover it"
        );

    public double Displacement(double period) => Spectrum.Displacement(Acceleration(period), period);

    public SpectrumPoint[] Points() => SpectrumPoint.Along(spectrum, spectrum.DensePeriods(80), rate);

    /// <summary>The ranges of period, between two of <see cref="Periods"/>, in which <paramref name="use"/> is at most 1.</summary>
    public List<Interval> Passing(Func<double, double> use, double from, double to)
    {
        List<Interval> ranges = [];
        double previous = from;
        double? start = use(from) <= 1 ? from : null;
        foreach (double period in Periods.Where(period => period > from && period <= to))
        {
            if (use(period) <= 1 != start is not null)
            {
                double edge = Search.Root(t => use(t) - 1, previous, period) ?? period;
                ranges.AddRange(start is { } opened ? [new(opened, edge)] : []);
                start = start is null ? edge : null;
            }

            previous = period;
        }

        ranges.AddRange(start is { } last ? [new(last, to)] : []);
        return ranges;
    }
}
