namespace QuakeLoss.Response;

internal sealed record SegmentDescription(double From, double A, double B, double Dispersion);

/// <summary>A demand model's coefficients, as a building file would give them.</summary>
internal sealed record ModelDescription(string Demand, IReadOnlyList<SegmentDescription> Segments, double? RSquared = null)
{
    public static ModelDescription Of(DemandSelector selector, DemandModel model, double? rSquared = null) => new(
        selector.ToString(),
        [.. model.Segments.ToArray().Select(part => new SegmentDescription(Math.Exp(part.LogFrom), Math.Exp(part.LogA), part.B, part.Dispersion))],
        rSquared);
}
