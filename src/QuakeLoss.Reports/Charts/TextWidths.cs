using OxyPlot;

namespace QuakeLoss.Reports.Charts;

/// <summary>Measures text as a sans-serif font sets it, erring wide. OxyPlot's own measurer errs narrow and clips legends.</summary>
internal sealed class TextWidths : ClippingRenderContext
{
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(
            fontSize
                * (text ?? "").Sum(c =>
                    "iIjl.,:;'|![]() ft-".Contains(c) ? 0.33
                    : "mwMW%@".Contains(c) || c > 0x2e80 ? 1
                    : char.IsUpper(c) ? 0.72
                    : 0.57
                ),
            1.2 * fontSize
        );

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    ) => throw new NotSupportedException();

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    ) => throw new NotSupportedException();

    protected override void ResetClip() => throw new NotSupportedException();

    protected override void SetClip(OxyRect clippingRectangle) => throw new NotSupportedException();
}
