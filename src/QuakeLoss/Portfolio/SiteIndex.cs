using QuakeLoss.Hazard;

namespace QuakeLoss.Portfolio;

/// <summary>A k-d tree of sites on the unit sphere, so that the date line and the poles need no care.</summary>
internal sealed class SiteIndex
{
    private readonly Node[] nodes;

    public SiteIndex(IEnumerable<Position> sites)
    {
        nodes = [.. sites.Select((site, index) => new Node(site, index))];
        Arrange(nodes);
    }

    /// <summary>The nearest site and its distance. Of sites equally near, the first.</summary>
    public (int Site, double Kilometres) Nearest(Position position)
    {
        (int Site, double Square) best = (int.MaxValue, double.PositiveInfinity);
        Descend(nodes, new(position, 0), ref best);
        return (best.Site, Position.Kilometres(Math.Sqrt(best.Square)));
    }

    // The middle of each range splits it along its widest axis.
    private static void Arrange(Span<Node> range)
    {
        if (range.Length < 2)
        {
            return;
        }

        Node[] all = range.ToArray();
        int axis = Enumerable.Range(0, 3).MaxBy(k => all.Max(node => node[k]) - all.Min(node => node[k])),
            middle = range.Length / 2;
        range.Sort((left, right) => left[axis].CompareTo(right[axis]));
        range[middle] = range[middle] with { Axis = axis };
        Arrange(range[..middle]);
        Arrange(range[(middle + 1)..]);
    }

    private static void Descend(ReadOnlySpan<Node> range, in Node target, ref (int Site, double Square) best)
    {
        while (!range.IsEmpty)
        {
            int middle = range.Length / 2;
            ref readonly Node node = ref range[middle];
            double x = node.Point.X - target.Point.X,
                y = node.Point.Y - target.Point.Y,
                z = node.Point.Z - target.Point.Z,
                square = x * x + y * y + z * z;
            if (square < best.Square || (square == best.Square && node.Site < best.Site))
            {
                best = (node.Site, square);
            }

            double side = target[node.Axis] - node[node.Axis];
            Descend(side < 0 ? range[..middle] : range[(middle + 1)..], target, ref best);
            range =
                side * side > best.Square ? []
                : side < 0 ? range[(middle + 1)..]
                : range[..middle];
        }
    }

    private readonly record struct Node((double X, double Y, double Z) Point, int Site, int Axis)
    {
        public Node(Position position, int site)
            : this(position.OnUnitSphere(), site, 0) { }

        public double this[int axis] =>
            axis == 0 ? Point.X
            : axis == 1 ? Point.Y
            : Point.Z;
    }
}
