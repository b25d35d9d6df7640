using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.Plotting.Reports;

/// <summary>Brings a fitted crest into a report's surface, whose triangles join nodes: a node beside it moves onto it.</summary>
internal static class CrestPoints
{
    /// <summary>For the places of these axes that have any, the highest fitted vertex nearest to them, with u as its z.</summary>
    public static Dictionary<int, Point> Of(Content content, double[] x, double[] y)
    {
        Dictionary<int, Point> highest = [];
        foreach (Knot knot in content.Field.Crest)
        {
            Point point = knot.Position with { Z = knot.Value };
            int place = Nearest(y, point.Y) * x.Length + Nearest(x, point.X);
            if (Math.Abs(point.Z) > Math.Abs(highest.GetValueOrDefault(place).Z))
                highest[place] = point;
        }

        return highest;
    }

    private static int Nearest(double[] axis, double coordinate) =>
        (int)Math.Clamp(Math.Round((coordinate - axis[0]) / (axis[1] - axis[0])), 0, axis.Length - 1);
}
