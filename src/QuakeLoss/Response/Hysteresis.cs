namespace QuakeLoss.Response;

internal enum Hysteresis
{
    Bilinear,
    Takeda,
    Flag,
    Sina,
}

/// <summary>Table 1 of Orumiyehi and Sullivan (2023), doi:10.5459/bnzsee.1579. The flag shape is that with λ = 5.67.</summary>
internal static class HysteresisTable
{
    public const double ShortestPeriod = 0.2,
        LongestPeriod = 3.5;

    /// <summary>The drift model through one known point, with the table's slope and dispersion.</summary>
    public static DemandModel Through(double intensity, double drift, Hysteresis type, double period, string key)
    {
        if (period is < ShortestPeriod or > LongestPeriod)
        {
            throw new ModelException(
                key,
                $"the hysteresis table covers periods from 0.2 to 3.5 s, not {Words.Number(period)} s; give the slope another way"
            );
        }

        (double b, double dispersion) = (type, period < 0.6) switch
        {
            (Hysteresis.Bilinear, true) => (1.28, 0.12),
            (Hysteresis.Bilinear, false) => (1.12, 0.10),
            (Hysteresis.Takeda, true) => (1.57, 0.24),
            (Hysteresis.Takeda, false) => (1.26, 0.12),
            (Hysteresis.Flag, true) => (1.86, 0.34),
            (Hysteresis.Flag, false) => (1.49, 0.12),
            (_, true) => (2.50, 0.42),
            (_, false) => (1.38, 0.17),
        };
        return DemandModel.PowerLaw(drift / Math.Pow(intensity, b), b, dispersion);
    }
}
