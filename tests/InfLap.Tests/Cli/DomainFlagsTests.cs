using System.CommandLine;
using InfLap.Cli;
using InfLap.Domains;
using InfLap.Tests.Support;

namespace InfLap.Tests.Cli;

public sealed class DomainFlagsTests
{
    [Theory]
    [InlineData("Did you mean 'points'?", "path.csv", "--as", "pionts")]
    [InlineData("Did you mean 'weights'?", "path.csv", "--entries", "weight")]
    [InlineData("point, comma", "path.csv", "--decimal", ",")]
    [InlineData("--invert applies to masks", "path.csv", "--invert")]
    [InlineData("--entries applies to graphs", "outline-de.csv", "--entries", "weights")]
    [InlineData("--boundary applies to graphs", "octagon.wkt", "--boundary", "b.txt")]
    [InlineData("--decimal applies to tables", "mask.npy", "--decimal", "comma")]
    [InlineData("--as applies to tables", "mask-1bit.png", "--as", "mask")]
    public void AnOptionThatMakesNoSenseIsRefused(string cause, string file, params string[] options) =>
        Inflap.Refuses(cause, ["distance", TestFiles.Case(file), .. options]);

    [Theory]
    [InlineData("-1 2", 2, 0, 0)]
    [InlineData("-1 2 0 3", 2, 3, 0)]
    [InlineData("-1 2 0 3 0 4", 2, 3, 4)]
    public void ABoxHasOneToThreeAxes(string box, double x, double y, double z)
    {
        var command = new Command("test");
        var flags = new DomainFlags(command);
        Assert.Equal(new Box(new Point(-1, 0), new Point(x, y, z)), flags.Read(command.Parse(["x < 1", "--box", box])).Bounds);
    }
}
