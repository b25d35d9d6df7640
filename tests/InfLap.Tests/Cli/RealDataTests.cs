using System.Globalization;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

/// <summary>
/// The figures of docs/extension.md. NumPy makes the gaps, and judges the result beside nearest-neighbour filling.
/// </summary>
public sealed class RealDataTests : IDisposable
{
    private const string Errors = """
        def errors(truth, known, filled):
            nearest = truth[tuple(scipy.ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True))]
            assert (filled[known] == truth[known]).all()
            print(*(numpy.sqrt(numpy.mean((guess.astype(float) - truth)[~known] ** 2)) for guess in (filled, nearest)))
        """;

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData("numpy.random.default_rng(0).random(z.shape) < 0.1", 22.0, 29.1)]
    [InlineData("(numpy.diff(z // 100, axis=0, append=z[-1:] // 100) != 0) | " +
        "(numpy.diff(z // 100, append=z[:, -1:] // 100) != 0)", 28.9, 37.5)]
    public void TheTerrainIsRebuiltBetterThanByItsNearestSamples(string known, double error, double errorOfNearest)
    {
        string setup = $"import sys, numpy, scipy.ndimage\nz = numpy.load(sys.argv[1])['elevation']\nknown = {known}\n{Errors}\n";
        string[] files = [TestFiles.Shared("data/jacksboro_fault_dem.npz"), folder.File("gaps.npy"), folder.File("filled.npy")];
        Python.Run(setup + "numpy.save(sys.argv[2], numpy.where(known, z, numpy.nan))", files);
        Inflap.Json(0, "fill", files[1], "--out", files[2]);
        AssertErrors(error, errorOfNearest, Python.Run(setup + "errors(z, known, numpy.load(sys.argv[3]))", files));
    }

    [Fact]
    public void ThePhotographsScratchesAreMended()
    {
        const string Setup = $"""
            import sys, numpy, scipy.ndimage, PIL.Image
            photo = numpy.array(PIL.Image.open(sys.argv[1]))
            y, x = numpy.indices(photo.shape)
            scratch = ((x + 2 * y) % 61 < 5) | ((3 * x - y) % 173 < 9)
            {Errors}

            """;
        string[] files = [TestFiles.Shared("data/camera.png"), folder.File("scratched.png"), folder.File("holes.png"),
            folder.File("mended.png")];
        Python.Run(Setup + "PIL.Image.fromarray(photo * ~scratch).save(sys.argv[2]); " +
            "PIL.Image.fromarray(scratch).save(sys.argv[3])", files);
        Inflap.Json(0, "fill", files[1], "--holes", files[2], "--out", files[3]);
        AssertErrors(14.2, 15.9, Python.Run(Setup + "errors(photo, ~scratch, numpy.array(PIL.Image.open(sys.argv[4])))", files));
    }

    [Fact]
    public void AColourImageKeepsItsRowsAndIsVerifiedChannelByChannel()
    {
        const string Setup = """
            import sys, numpy, PIL.Image
            y, x = numpy.indices((9, 14))
            image = numpy.dstack([10 * x, 200 - 20 * y, 0 * x + 7, 0 * x + 255]).astype('uint8')

            """;
        string[] files = [folder.File("in.png"), folder.File("out.png"), folder.File("out.npz")];
        Python.Run(Setup + "image[2:5, 3:9] = 0; PIL.Image.fromarray(image).save(sys.argv[1])", files);
        Assert.Equal(18, Inflap.Json(0, "fill", files[0], "--out", files[1], "--out", files[2]).Number("interior_nodes"));

        Assert.True(Inflap.Json(0, "verify", files[2]).Converged());
        Assert.Equal("True True 8.0", Python.Run(
            Setup + "r = numpy.load(sys.argv[3]); print((numpy.array(PIL.Image.open(sys.argv[2])) == image).all(), " +
                "numpy.allclose(r['u'], image), r['y'][0])", files));
    }

    public void Dispose() => folder.Dispose();

    private static void AssertErrors(double error, double errorOfNearest, string printed) => Assert.Equal(
        [error, errorOfNearest], printed.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture)), (a, b) =>
            Math.Abs(a - b) < 0.1);
}
