using InfLap.Domains;

namespace InfLap.IO.Networks;

/// <summary>Splits a face in space into triangles that stay inside it even where it is not convex.</summary>
internal static class EarClipping
{
    /// <summary>The work grows with the square of the corners, and at worst with their cube.</summary>
    public const int MaxCorners = 1024;

    /// <summary>Passes each triangle to <paramref name="add"/>, and uses up <paramref name="face"/>.</summary>
    public static void Split(List<int> face, List<Point> vertices, Action<int, int, int> add)
    {
        Point normal = face.Count > 3 ? Normal(face, vertices) : default;
        for (int tip = 1, misses = 0; face.Count > 3; tip %= face.Count)
        {
            int before = face[(tip + face.Count - 1) % face.Count], after = face[(tip + 1) % face.Count];

            // A face that has no ear is flat or crosses itself, and any split will do.
            if (misses >= face.Count || IsEar(vertices[before], vertices[face[tip]], vertices[after]))
            {
                add(before, face[tip], after);
                face.RemoveAt(tip);
                misses = misses > face.Count ? misses : 0;
            }
            else
            {
                (tip, misses) = (tip + 1, misses + 1);
            }
        }

        add(face[0], face[1], face[2]);

        bool IsEar(Point a, Point b, Point c) => Turn(a, b, c) > 0 && !face.Select(corner => vertices[corner]).Any(other =>
            other != a && other != b && other != c && Turn(a, b, other) >= 0 && Turn(b, c, other) >= 0 && Turn(c, a, other) >= 0);

        double Turn(Point a, Point b, Point c) => Cross(b - a, c - a).Dot(normal);
    }

    private static Point Normal(List<int> face, List<Point> vertices)
    {
        Point sum = default, first = vertices[face[0]];
        for (int corner = 2; corner < face.Count; corner++)
            sum += Cross(vertices[face[corner - 1]] - first, vertices[face[corner]] - first);
        return 1 / Math.Max(Math.Abs(sum.X), Math.Max(Math.Abs(sum.Y), Math.Abs(sum.Z))) * sum;
    }

    private static Point Cross(Point a, Point b) => new(a.Y * b.Z - a.Z * b.Y, a.Z * b.X - a.X * b.Z, a.Cross(b));
}
