using System.Globalization;
using InfLap.Domains;
using InfLap.Fields;

namespace InfLap.IO.Vtk;

/// <summary>A solution in VTK's terms. Its points are the nodes in order, but an image's lowest row comes first.</summary>
internal sealed class DataSet(Solution solution)
{
    /// <summary>The legacy format has 256 bytes for an array's name, and a letter may take three.</summary>
    private const int LongestClassName = 60;

    public int PointCount => solution.Nodes.Count;

    /// <summary>The lattice, if the solution is on a grid.</summary>
    public Lattice? Lattice => (solution.Nodes as GridNodes)?.Lattice;

    /// <summary>The coordinates of a grid's first point.</summary>
    public string Origin => Triple(axis => Position(0)[axis]);

    /// <summary>Readers want a positive spacing along an unused axis too.</summary>
    public string Spacing => Triple(axis => Lattice!.Spacing[axis < Lattice.Dimension ? axis : 0]);

    public VtkCells Cells => field ??= VtkCells.Of(solution);

    public DataArray Points => ByPoint("Points", 3, (point, axis) => Position(point)[axis]);

    /// <summary>The first is the one to show.</summary>
    public DataArray[] PointData => field ??= [.. Values(), .. Layers()];

    public DataArray[] FieldData =>
    [
        .. double.IsNaN(solution.Eigenvalue) ? [] : new[] { DataArray.Of("eigenvalue", 1, 1, [solution.Eigenvalue]) },
        DataArray.Of("residual", 1, 1, [solution.Residual]),
        DataArray.Of("converged", 1, 1, [solution.Converged]),
    ];

    /// <summary>A number for each axis, with all its digits.</summary>
    private static string Triple(Func<int, double> along) =>
        string.Create(CultureInfo.InvariantCulture, $"{along(0):R} {along(1):R} {along(2):R}");

    /// <summary>A class in letters that need no escape in either format. Its place keeps it apart from the others.</summary>
    private static string ScoreName(int place, string name) => string.Create(
        CultureInfo.InvariantCulture,
        $"score_{place}_{string.Concat(name.Take(LongestClassName).Select(c => char.IsLetterOrDigit(c) || c == '-' ? c : '_'))}");

    private IEnumerable<DataArray> Values() => solution.Classes.Count == 0
        ? [ByPoint("u", solution.Channels.Count, (point, channel) => solution.Channels[channel].Span[NodeOf(point)])]
        : solution.Classes.Select((name, place) => ByNode(ScoreName(place, name), solution.Channels[place]))
            .Prepend(ByNode("class", solution.Values));

    private IEnumerable<DataArray> Layers()
    {
        yield return ByNode("interior", solution.Interior);
        yield return ByNode("slope", solution.Slope);
        if (solution.Kind.HasContacts())
            yield return ByNode("contact", solution.Contact);
    }

    /// <summary>A graph without coordinates lies on the unit circle.</summary>
    private Point Position(int point) => solution.Dimension > 0
        ? solution.Position(NodeOf(point))
        : new Point(double.CosPi(2.0 * point / PointCount), double.SinPi(2.0 * point / PointCount));

    private int NodeOf(int point) => solution.Nodes is GridNodes grid ? grid.At(grid.Lattice.Place(point)) : point;

    private DataArray ByNode<T>(string name, ReadOnlyMemory<T> values)
        where T : unmanaged => ByPoint(name, 1, (point, _) => values.Span[NodeOf(point)]);

    private DataArray ByPoint<T>(string name, int components, Func<int, int, T> at)
        where T : unmanaged
    {
        return DataArray.Of(name, PointCount, components, Numbers());

        IEnumerable<T> Numbers()
        {
            for (int point = 0; point < PointCount; point++)
            {
                for (int component = 0; component < components; component++)
                    yield return at(point, component);
            }
        }
    }
}
