using InfLap.Domains;
using InfLap.Plotting.Pages;
using InfLap.Plotting.Planes;
using SkiaSharp;

namespace InfLap.Tests.Plotting;

public class LevelLineTests
{
    [Fact]
    public void EachLevelOfAConeIsOneClosedCircle()
    {
        FieldPicture cone = Pictures.Cone();
        var layout = new PageLayout(cone.Bounds());
        float[] levels = [0.02f, 0.3f, 0.7f];
        List<SKPoint[]>[] lines = MarchingSquares.Trace(FieldRaster.Sample(cone, cone.Function, layout.Panel), levels);
        foreach (var (level, loops) in levels.Zip(lines))
        {
            SKPoint[] loop = Assert.Single(loops);
            Assert.Equal(loop[0], loop[^1]);
            // A thirtieth of a cell, which is one pixel.
            Assert.All(loop, place => Assert.Equal(1 - level, Radius(place), tolerance: 0.002));
        }

        double Radius(SKPoint place) => layout.Transform.ToWorld(place + (SKPoint)layout.Frame.Location).Length;
    }

    [Fact]
    public void ANodalLineIsOnePathThatEndsAtTheOutline()
    {
        FieldPicture odd = Pictures.OnDisk(33, point => point.X * (1 - point.Length));
        var raster = FieldRaster.Sample(odd, odd.Function, new PageLayout(odd.Bounds()).Panel);
        SKPoint[] line = Assert.Single(MarchingSquares.Trace(raster, [0])[0]);
        Assert.All(line, place => Assert.Equal(raster.Width / 2.0, place.X, tolerance: 0.5));
        Assert.InRange(Math.Abs(line[0].Y - line[^1].Y), 0.95 * raster.Height, raster.Height);
    }

    [Theory]
    [InlineData(0.4f)]
    [InlineData(0.6f)]
    public void ASaddleIsSplitAsItsCentreAsks(float level)
    {
        List<SKPoint[]> lines = MarchingSquares.Trace(new FieldRaster(2, 2, [1, 0, 0, 1]), [level])[0];
        Assert.Equal(2, lines.Count);
        Assert.All(lines, line => Assert.Equal(0.4 * Math.Sqrt(2), SKPoint.Distance(line[0], line[1]), tolerance: 1e-6));
    }

    [Fact]
    public void TheStreamlinesOfAConeAreEvenRaysFromTheRimInwards()
    {
        FieldPicture cone = Pictures.Cone(129) with { Options = new() { Streamlines = true } };
        var layout = new PageLayout(cone.Bounds());
        Point[][] rays = [.. new Tracing(cone, layout.Panel, layout.Breadth).Strokes[^1].Lines
            .Where(line => line.Length > 3).Select(line => line.Select(layout.Panel.ToFrame.ToWorld).ToArray())];
        Assert.InRange(rays.Length, 50, 100);
        Assert.All(rays, ray =>
        {
            Assert.InRange(ray[0].Length, 0.98, 1);
            Assert.InRange(ray[^1].Length, 0, 0.1);
            Assert.All(ray, point => Assert.Equal(0, point.Cross(ray[0]), tolerance: 0.01));
        });
    }
}
