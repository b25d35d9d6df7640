using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using InfLap.Domains;
using InfLap.IO.Vtk;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class VtkTests : IDisposable
{
    /// <summary>For each file, its arrays as little-endian hexadecimal. What meshio cannot read is parsed.</summary>
    private const string Reader = """
        import base64, json, sys, xml.etree.ElementTree as tree
        import meshio, numpy as np

        def parsed(path):
            root = tree.parse(path).getroot()
            body, piece, arrays = root.find(root.get("type")), root.find(".//Piece"), {}
            for array in root.iter("DataArray"):
                raw = base64.b64decode(array.text, validate=True)
                assert int.from_bytes(raw[:8], "little") == len(raw) - 8
                arrays[array.get("Name")] = np.frombuffer(raw[8:], array.get("type").lower())
                arrays[array.get("Name")].reshape(int(array.get("NumberOfTuples")), int(array.get("NumberOfComponents", 1)))
            if body.tag == "ImageData":
                origin, spacing, extent = (np.array(body.get(key).split(), float) for key in ("Origin", "Spacing", "WholeExtent"))
                assert piece.get("Extent") == body.get("WholeExtent") and spacing.min() > 0
                return arrays, origin + spacing * np.indices(extent[:0:-2].astype(int) + 1).reshape(3, -1).T[:, ::-1], "", []
            corners = arrays["offsets"][0]
            name, kind = {1: ("Verts", "vertex"), 2: ("Lines", "line"), 3: ("Polys", "triangle")}[corners]
            assert piece.find(name) is not None
            assert list(arrays["offsets"]) == [corners * (cell + 1) for cell in range(int(piece.get("NumberOf" + name)))]
            return arrays, arrays["Points"].reshape(-1, 3), kind, arrays["connectivity"].reshape(-1, corners).tolist()

        def loaded(path):
            mesh = meshio.read(path)
            [cells] = mesh.cells
            return mesh.point_data | mesh.field_data, mesh.points, cells.type, cells.data.tolist()

        def described(arrays, points, kind, cells):
            exact = {name: array.astype(array.dtype.newbyteorder("<")).tobytes().hex().upper() for name, array in arrays.items()}
            return dict(Arrays=exact, Points=points.tolist(), CellType=kind, Cells=cells)

        print(json.dumps([described(*(parsed if path[-1] in "ip" else loaded)(path)) for path in sys.argv[1:]]))
        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("line", ".vti", "line", 40)]
    [InlineData("plane", ".vti", "quad", 16 * 32)]
    [InlineData("space", ".vti", "hexahedron", 16 * 16 * 16)]
    [InlineData("mesh", ".vtp", "triangle", 800)]
    public void AnEigenfunctionComesBackBitForBit(string name, string extension, string cellType, int cells)
    {
        Solution solution = Specimens.Named(name);
        ReadBack[] files = RoundTrip(solution, extension);
        Assert.All(files, file =>
        {
            Assert.Equal(Hex(solution.Values.Span), file.Arrays["u"]);
            Assert.Equal(Hex(solution.Interior.Span), file.Arrays["interior"]);
            Assert.Equal(Hex(solution.Slope.Span), file.Arrays["slope"]);
            Assert.Equal(Hex(solution.Contact.Span), file.Arrays["contact"]);

            // A reader of a lattice works the positions out from its origin and spacing.
            Assert.All(file.Points, (at, node) => Assert.InRange(Point.Of(at).DistanceTo(solution.Position(node)), 0, 1e-15));
        });
        Assert.Equal((cellType, cells), (files[1].CellType, files[1].Cells.Length));
        Assert.Equal(files[0].Cells, files[1].Cells);
        Assert.All(files[1..], file => Assert.Equal(Hex([solution.Eigenvalue]), file.Arrays["eigenvalue"]));
        Assert.All(files[1..], file => Assert.Equal(Hex([solution.Residual]), file.Arrays["residual"]));
    }

    [Fact]
    public void AGraphWithoutCoordinatesLiesOnACircle()
    {
        Solution solution = Specimens.Named("graph");
        Assert.All(RoundTrip(solution, ".vtp"), file =>
        {
            Assert.Equal(Hex(solution.Values.Span), file.Arrays["u"]);
            Assert.Equal([[0, 1], [1, 2], [3, 4]], file.Cells);
            Assert.All(file.Points, (at, node) => Assert.Equal(0.4 * node, (double.Atan2Pi(at[1], at[0]) + 2) % 2, 1e-14));
            Assert.DoesNotContain("eigenvalue", file.Arrays.Keys);
            Assert.DoesNotContain("contact", file.Arrays.Keys);
        });
    }

    [Fact]
    public void ClassesComeWithTheirScores()
    {
        Solution solution = Specimens.Named("cloud");
        Assert.All(RoundTrip(solution, ".vtp"), file =>
        {
            Assert.Equal(Hex(solution.Values.Span), file.Arrays["class"]);
            Assert.Equal(Hex(solution.Channels[1].Span), file.Arrays["score_1_ash_tree"]);
            Assert.Equal(("vertex", 400), (file.CellType, file.Cells.Length));
        });
    }

    [Fact]
    public void AnImageStandsUprightWithAllItsChannels() => Assert.All(RoundTrip(Specimens.Named("image"), ".vti"), file =>
    {
        Assert.Equal([1, 0, 0], file.Points[1]);
        Assert.StartsWith(Hex<double>([150, 0, 90, 150, 10, 90]), file.Arrays["u"], StringComparison.Ordinal);
    });

    [Fact]
    public void TheLocaleChangesNothing()
    {
        Solution solution = Specimens.Named("plane");
        VtkFile.Write(solution, folder.File("plain.vtk"));
        CultureInfo.CurrentCulture = new("de-DE") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        VtkFile.Write(solution, folder.File("local.VTK"));
        Assert.Equal(File.ReadAllBytes(folder.File("plain.vtk")), File.ReadAllBytes(folder.File("local.VTK")));
    }

    [Theory]
    [InlineData("plane", "u.vtp", "For a grid, use .vti")]
    [InlineData("graph", "u.vti", "use .vtu, .vtp or .vtk")]
    [InlineData("graph", "u.vtr", "End it in .vtk")]
    public void AnUnfittingExtensionIsRefused(string specimen, string name, string cure)
    {
        InputException refusal = Assert.Throws<InputException>(() => VtkFile.Write(Specimens.Named(specimen), folder.File(name)));
        Assert.Contains(cure, refusal.Message, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    private static string Hex<T>(ReadOnlySpan<T> numbers)
        where T : unmanaged => Convert.ToHexString(MemoryMarshal.AsBytes(numbers));

    /// <summary>The solution as .vtk, as .vtu and in one more format.</summary>
    private ReadBack[] RoundTrip(Solution solution, string extension)
    {
        string[] paths = [folder.File("u.vtk"), folder.File("u.vtu"), folder.File($"u{extension}")];
        Array.ForEach(paths, path => VtkFile.Write(solution, path));
        return JsonSerializer.Deserialize<ReadBack[]>(Python.Run(Reader, paths))!;
    }

    private sealed record ReadBack(Dictionary<string, string> Arrays, double[][] Points, string CellType, int[][] Cells);
}
