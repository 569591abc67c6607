namespace QuakeLoss.Numerics;

/// <summary>
/// exp(x) − 1 and ln(1 + x) to full precision, by Kahan's device of dividing out the rounding error.
/// .NET's own lose their digits near zero, and MathNet's series stop at about nine.
/// </summary>
internal static class NearZero
{
    public static double Expm1(double x)
    {
        double grown = Math.Exp(x);
        return Math.Abs(x) > 0.5 ? grown - 1
            : grown == 1 ? x
            : (grown - 1) * x / Math.Log(grown);
    }

    /// <summary>(exp(x) − 1)/x, which is 1 at zero.</summary>
    public static double Expm1OverX(double x) => x == 0 ? 1 : Expm1(x) / x;

    public static double Log1p(double x)
    {
        double sum = 1 + x;
        return Math.Abs(x) > 0.5 ? Math.Log(sum)
            : sum == 1 ? x
            : Math.Log(sum) * x / (sum - 1);
    }
}
