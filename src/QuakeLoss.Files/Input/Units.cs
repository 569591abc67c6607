using QuakeLoss.Hazard;
using QuakeLoss.Response;

namespace QuakeLoss.Files.Input;

internal enum Dimension
{
    Ratio,
    Acceleration,
    Velocity,
    Count,
    Length,
    Area,
    Other,
}

/// <summary>A unit that files name, and its size in ours: ratio, g, m/s, each, m or m².</summary>
internal sealed record Unit(Dimension Dimension, double Size)
{
    private const double Inch = 0.0254,
        Foot = 0.3048;

    public static Dimension DimensionOf(DemandKind kind) =>
        kind == DemandKind.FloorAcceleration ? Dimension.Acceleration
        : kind == DemandKind.FloorVelocity ? Dimension.Velocity
        : Dimension.Ratio;

    public static Unit? Parse(string text) =>
        string.Concat(text.ToLowerInvariant().Where(c => !" ^.*[]()".Contains(c)))
            .Replace('²', '2')
            .Replace("sec", "s")
            .Replace("/s/s", "/s2")
            .Replace("/s", "ps")
            .Replace("inch", "in") switch
        {
            "-" or "unitless" or "ratio" or "rad" or "radian" or "radians" or "m/m" => new(Dimension.Ratio, 1),
            "%" or "percent" or "pct" => new(Dimension.Ratio, 0.01),
            "g" => new(Dimension.Acceleration, 1),
            "%g" => new(Dimension.Acceleration, 0.01),
            "mps2" or "ms-2" => new(Dimension.Acceleration, 1 / Spectrum.Gravity),
            "cmps2" or "gal" => new(Dimension.Acceleration, 0.01 / Spectrum.Gravity),
            "mmps2" => new(Dimension.Acceleration, 0.001 / Spectrum.Gravity),
            "inps2" => new(Dimension.Acceleration, Inch / Spectrum.Gravity),
            "ftps2" => new(Dimension.Acceleration, Foot / Spectrum.Gravity),
            "mps" => new(Dimension.Velocity, 1),
            "cmps" => new(Dimension.Velocity, 0.01),
            "mmps" => new(Dimension.Velocity, 0.001),
            "inps" => new(Dimension.Velocity, Inch),
            "ftps" => new(Dimension.Velocity, Foot),
            "ea" or "each" => new(Dimension.Count, 1),
            "m" => new(Dimension.Length, 1),
            "cm" => new(Dimension.Length, 0.01),
            "mm" => new(Dimension.Length, 0.001),
            "in" => new(Dimension.Length, Inch),
            "ft" or "lf" or "foot" => new(Dimension.Length, Foot),
            "m2" or "sqm" or "squaremeter" => new(Dimension.Area, 1),
            "in2" => new(Dimension.Area, Inch * Inch),
            "ft2" or "sf" or "sqft" or "squarefoot" => new(Dimension.Area, Foot * Foot),
            "s"
            or "yr"
            or "yrs"
            or "year"
            or "years"
            or "1/yr"
            or "1/year"
            or "kn"
            or "mn"
            or "n"
            or "kips"
            or "$"
            or "€"
            or "£"
            or "eur"
            or "usd"
            or "nzd" => new(Dimension.Other, 1),
            _ => null,
        };

    /// <summary>A unit with an amount, as a price names it: <c>30 SF</c>.</summary>
    public static Unit? ParseWithAmount(string text) =>
        text.Trim().Split(' ', 2) is [var amount, var name]
        && NumberText.TryPlain(amount) is > 0 and < 1e9 and double count
        && Parse(name) is { } unit
            ? unit with
            {
                Size = count * unit.Size,
            }
            : Parse(text);

    /// <summary>What to multiply by to get our unit; 1 where none is named, and null with a fault where it will not do.</summary>
    public static double? Factor(string? written, Dimension wanted, string subject, Place place) =>
        string.IsNullOrEmpty(written) ? 1
        : Parse(written) is { } unit && unit.Dimension == wanted ? unit.Size
        : place.Fail<double?>(
            $"{subject} cannot be in {Names.Quote(written)}; use "
                + wanted switch
                {
                    Dimension.Acceleration => "g, m/s2, cm/s2, in/s2 or ft/s2",
                    Dimension.Velocity => "m/s, cm/s, in/s or ft/s",
                    Dimension.Length => "m, cm, mm, in or ft",
                    _ => "ratio, rad or %",
                }
        );
}
