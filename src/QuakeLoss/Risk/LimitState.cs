using QuakeLoss.Hazard;
using QuakeLoss.Numerics;
using QuakeLoss.Response;

namespace QuakeLoss.Risk;

/// <summary>
/// A state that an engineer checks: by intensity, by a capacity against a demand, or by return period. The dispersion is of the
/// intensity or the capacity, all sources together. A return period, where given, is the state's rate whatever the hazard says.
/// </summary>
internal sealed record LimitState(string Name)
{
    public double? Intensity { get; init; }

    public DemandSelector? Demand { get; init; }

    public double? Capacity { get; init; }

    public double Dispersion { get; init; }

    public double? ReturnPeriod { get; init; }

    /// <summary>The loss on reaching it, as a share of the replacement cost.</summary>
    public double? Loss { get; init; }

    /// <summary>The state as a demand and a capacity; one given by intensity or return period has the intensity as its demand.</summary>
    public (IDemandCurve Demand, Lognormal Capacity) Resolve(Func<Demands> demands, Func<HazardCurve> hazard)
    {
        if (Demand is { } selector && Capacity is { } capacity)
        {
            return (demands().Curve(selector), Lognormal.FromMedian(capacity, Dispersion));
        }

        double intensity = Intensity
            ?? hazard().Intensity(1 / (ReturnPeriod ?? 1))
            ?? throw new ModelException(
                "limit_states",
                $"the hazard curve does not reach the return period of '{Name}'; give the state's intensity too"
            );
        return (ExceedanceRate.Intensity, Lognormal.FromMedian(intensity, Dispersion));
    }

    public double MedianIntensity(IDemandCurve demand, Lognormal capacity) =>
        Intensity
        ?? ExceedanceRate.MedianIntensity(demand, capacity.Median)
        ?? throw new ModelException(
            "limit_states",
            $"the median demand never reaches the capacity of '{Name}'; check its unit, or extend the demands"
        );
}
