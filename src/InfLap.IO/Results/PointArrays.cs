using InfLap.Domains;
using InfLap.IO.Arrays;

namespace InfLap.IO.Results;

/// <summary>Points as an array with a row each.</summary>
internal static class PointArrays
{
    public static NpyArray Of(ReadOnlySpan<Point> points, int dimension)
    {
        var coordinates = new double[points.Length * dimension];
        for (int entry = 0; entry < coordinates.Length; entry++)
            coordinates[entry] = points[entry / dimension][entry % dimension];
        return NpyArray.Of(coordinates, points.Length, dimension);
    }

    public static Point[] Read(NpyArray array)
    {
        if (array.Shape is not [int count, >= 1 and <= 3 and int dimension])
            throw new InvalidDataException("a list of points has the wrong shape");

        double[] coordinates = array.ToDoubles();
        ResultArchive.Require(Array.TrueForAll(coordinates, double.IsFinite), "a coordinate is not finite");
        var points = new Point[count];
        for (int point = 0, at = 0; point < count; point++, at += dimension)
        {
            double y = dimension > 1 ? coordinates[at + 1] : 0, z = dimension > 2 ? coordinates[at + 2] : 0;
            points[point] = new Point(coordinates[at], y, z);
        }

        return points;
    }
}
