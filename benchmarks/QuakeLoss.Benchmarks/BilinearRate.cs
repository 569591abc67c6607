using BenchmarkDotNet.Attributes;
using QuakeLoss.Hazard;
using QuakeLoss.Numerics;
using QuakeLoss.Response;
using QuakeLoss.Risk;

namespace QuakeLoss.Benchmarks;

public class BilinearRate
{
    private readonly SecondOrderHazard hazard = new(4e-5, 3, 0.5);
    private readonly DemandModel drift = DemandModel.PowerLaw(0.0022, 1.01, 0.5).ThenFrom(0.82, 3.53);
    private readonly Lognormal capacity = Lognormal.FromMedian(0.003, 0.3);

    [Benchmark(Baseline = true)]
    public AnnualRate Numerical() => ExceedanceRate.Numerical(hazard, drift, capacity);

    [Benchmark]
    public AnnualRate ClosedForm() => ExceedanceRate.ClosedForm(hazard, drift, capacity);
}
