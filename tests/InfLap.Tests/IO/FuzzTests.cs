using System.Globalization;
using System.Text.RegularExpressions;
using InfLap.Domains;
using InfLap.Domains.Formulas;
using InfLap.IO;
using InfLap.IO.Arrays;
using InfLap.IO.Tables;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

/// <summary>Whatever a parser is given, it answers or throws an <see cref="InputException"/> of one line.</summary>
public sealed partial class FuzzTests : IDisposable
{
    private const int Trials = 400;

    private static readonly string[] Awkward =
    [
        "", "\n", "\r", " ", "\t", ",", ";", "\"", "#", "\\\n", "(", ")", "[", "]", "-", "0", "-1", "1,234", "2147483647",
        "1e-320", "99999999999999999999", "NaN", "inf", "x", "id", "value", "from", "ring", "null", "\u2212", "\U0001F642",
        "sep=", "1e308",
    ];

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a.csv", "Roads\n,from,to,weight\n0,a,\"b c\",1.5\n1,a,d,2\n")]
    [InlineData("a.csv", "id;x;y;boundary\na;1,5;2;1\nb;3;4;0\n")]
    [InlineData("a.txt", "# x y\n0 0\n4 0\n0 4\nNaN NaN\n1 1\n2 1\n1 2\n")]
    [InlineData("a.csv", "0,0,0\n0,1,0\n0,0,0\n")]
    [InlineData("a.mtx", "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1.5\n3 2 2\n")]
    [InlineData("a.mtx", "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1.5\n0\n")]
    [InlineData("a.obj", "v 0 0 0\nv 1 0 0\nv 1 1 1\nv 0 1 0\nf 1/1 2/2 -2 4\n")]
    [InlineData("a.off", "OFF\n4 1 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n4 0 1 2 3\n")]
    [InlineData("a.msh", MeshFileTests.Gmsh41)]
    [InlineData("a.wkt", "MULTIPOLYGON (((0 0, 4 0, 0 4, 0 0), (1 1, 2 1, 1 2, 1 1)), ((3 0, 7 0, 5 1, 3 0)))")]
    [InlineData("a.geojson", """{"type": "Polygon", "coordinates": [[[0, 0], [4, 0], [0, 4]], [[1, 1], [2, 1], [1, 2]]]}""")]
    public void Domains(string name, string text) => Fuzz(text, changed => DomainFile.Read(Saved(name, changed)));

    [Theory]
    [InlineData(TableKind.Polygon)]
    [InlineData(TableKind.Mask)]
    [InlineData(TableKind.Points)]
    [InlineData(TableKind.Edges)]
    public void TablesOfAStatedKind(TableKind kind) =>
        Fuzz("x,y,z\n0,0,1\n4,0,1\n0,4,1\n", text => DomainFile.Read(Saved("a.csv", text), new() { As = kind }));

    [Theory]
    [InlineData("id,value\na,1.5\nb,\nc,2\n")]
    [InlineData("x y class\n0 1 oak\n2 3 elm\n")]
    [InlineData("1,2\n")]
    public void Values(string text) => Fuzz(text, changed => ValuesFile.Read(Saved("a.csv", changed)));

    [Fact]
    public void Matrices() => Fuzz("1.5,,3\n,,\nNA,5,6\n", text => TextMatrix.Read(Saved("a.csv", text), null));

    [Fact]
    public void Boundaries() => Fuzz(
        "id\na\ne\n", text => DomainFile.Read(TestFiles.Case("path.csv"), new() { Boundary = Saved("b.txt", text) }));

    [Fact]
    public void Formulas()
    {
        var point = new Point(0.3, -0.7);
        Fuzz("not (x^2 + 4*y^2 < 1e0) or -1 < max(x, sin(pi*y)) / 2 <= 3", text => Condition.Parse(text).Margin(default, point));
        Fuzz("abs(x)^(4/3) - atan2(y, 2.5) * -z", text => Formula.Parse(text).At(point));
    }

    /// <summary>Damaged bytes would not pass the zip file's checks, so the arrays themselves are changed.</summary>
    [Theory]
    [InlineData("format 0|shape 2 2|data 1 2|indices 1 0|indptr 0 1 2")]
    [InlineData("format 0|shape 2 2|data 1 2|row 0 1|col 1 0")]
    [InlineData("format 0|shape 2 2|data: 1 2|offsets 1")]
    [InlineData("edges: 0 1 1 2|lengths 1 2|boundary 0 2|ids 5 6 7|points: 0 0 1 0 0 1")]
    public void Archives(string arrays) => Fuzz(arrays, text =>
    {
        SafeFile.Write(
            scratch.File("a.npz"), stream => Npz.Write(stream, text.Split('|').Select(array => ArrayOf(array.Split(' ')))));
        return DomainFile.Read(scratch.File("a.npz"));
    });

    /// <summary>A name and its numbers. A colon after the name makes two columns.</summary>
    private static (string, NpyArray) ArrayOf(string[] words)
    {
        double[] numbers =
            [.. words.Skip(1).Select(word => double.TryParse(word, CultureInfo.InvariantCulture, out double x) ? x : 0)];
        bool isPairs = words[0].EndsWith(':') && numbers.Length % 2 == 0;
        return (words[0].TrimEnd(':'), NpyArray.Of(numbers, isPairs ? [numbers.Length / 2, 2] : []));
    }

    private static void Fuzz(string original, Func<string, object> read)
    {
        read(original);
        var random = new Random(11);
        int refused = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            string[] tokens = [.. Token().Matches(original).Select(match => match.Value)];
            for (int change = 0; change <= trial % 4; change++)
                tokens[random.Next(tokens.Length)] = random.GetItems(random.Next(3) == 0 ? tokens : Awkward, 1)[0];
            string text = string.Concat(trial % 10 == 9 ? tokens[..random.Next(tokens.Length)] : tokens);

            Exception? failure = Record.Exception(() => read(text));
            Assert.True(failure is null || (failure is InputException && !failure.Message.Contains('\n')), $"{text}\n{failure}");
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, Trials - 1);
    }

    [GeneratedRegex(@"[\w.]+|\W")]
    private static partial Regex Token();

    private string Saved(string name, string text)
    {
        File.Delete(scratch.File(name));
        return scratch.Write(name, text);
    }
}
