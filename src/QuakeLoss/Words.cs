using System.Globalization;

namespace QuakeLoss;

/// <summary>Numbers and lists as a person reads them, the same in every locale.</summary>
internal static class Words
{
    /// <summary>Three significant digits; whole and grouped from 1,000 up.</summary>
    public static string Number(double value)
    {
        double size = Math.Abs(value);
        string format = size switch
        {
            0 => "0",
            < 1e-4 or >= 1e15 => "0.##e0",
            >= 999.5 => "N0",
            _ => "G3",
        };
        return value.ToString(format, CultureInfo.InvariantCulture);
    }

    public static string Percent(double ratio) => Number(100 * ratio) + "%";

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string List(IEnumerable<string> items, int most = 12)
    {
        string[] all = [.. items];
        return string.Join(", ", all.Take(most)) + (all.Length > most ? $" and {Number(all.Length - most)} more" : "");
    }
}
