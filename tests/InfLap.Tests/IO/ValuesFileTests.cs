using InfLap.Domains;
using InfLap.IO;
using InfLap.Tests.Support;

namespace InfLap.Tests.IO;

public sealed class ValuesFileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("id,value\na,0\ne,14")]
    [InlineData("a 0\ne 14")]
    [InlineData("a,0\nb,\nc,NaN\ne,14")]
    [InlineData("Value;ID;Remarks\n0,0;a;low\n;b;\n14;e;")]
    [InlineData(",0\na,0\ne,14")]
    [InlineData("town,height\na,0\ne,14")]
    public void LabelsAreTheSameHoweverTheyAreSaved(string text)
    {
        KnownValues known = Read(text);
        Assert.Equal(["a", "e"], known.Ids!);
        Assert.Equal([0, 14], known.Values);
        Assert.Empty(known.Classes);
    }

    [Theory]
    [InlineData("x,y,value\n1,2,3", 1, 2)]
    [InlineData("z,y,x\n3,2,1", 1, 2)]
    [InlineData("1 2 3", 1, 2)]
    [InlineData("# x y value\n1 2 3", 1, 2)]
    [InlineData("x,value\n1,3", 1)]
    [InlineData("heat,x,y,z\n3,1,2,4", 1, 2, 4)]
    [InlineData("1,2,4,5,3", 1, 2, 4, 5)]
    public void ScatteredValuesHaveAnyDimension(string text, params int[] coordinates)
    {
        KnownValues known = Read(text);
        Assert.Null(known.Ids);
        Assert.Equal(coordinates.Select(coordinate => (double)coordinate), known.Coordinates);
        Assert.Equal([3], known.Values);
    }

    [Theory]
    [InlineData("1,dog\n2,cat\n3,dog", false, "cat dog")]
    [InlineData("id,label\n1,10\n2,9\n3,10.0", false, "9 10")]
    [InlineData("1,c10\n2,c9\n3,c10", false, "c9 c10")]
    [InlineData("id,value\n1,b\n2,7\n3,b", true, "7 b")]
    [InlineData("x,y,species\n0,0,oak\n0,1,elm\n1,1,oak", false, "elm oak")]
    public void WordsANameOrTheOptionMakeClasses(string text, bool option, string classes)
    {
        KnownValues known = Read(text, new() { Classes = option });
        Assert.Equal(classes.Split(' '), known.Classes);
        Assert.Equal([1, 0, 1], known.Values);
    }

    [Theory]
    [InlineData("id,value\na,1\nb,1O\nc,3", "line 3", "--classes")]
    [InlineData("a,1O\nb,2\nc,3", "line 1", "--classes")]
    [InlineData("id,value\na,inf", "line 2", "not finite")]
    [InlineData("id,value\na,", "a.csv", "no values")]
    [InlineData("x,y,heat,rain\n0,0,1,2", "a.csv", "'value'")]
    public void AFaultIsNamed(string text, string place, string cause) => Refusal.Says(() => Read(text), place, cause);

    [Fact]
    public void ClassesThatLookAlikeAreNoted() =>
        Assert.Contains("'cat', 'CAT.'", Assert.Single(Read("id,class\na,cat\nb,dog\nc,CAT.").Notes), StringComparison.Ordinal);

    [Fact]
    public void AnArrayHoldsLabelsOrScatteredValues()
    {
        Python.Run(
            "import numpy as n, sys; n.save(sys.argv[1], [[4, .5], [5, n.nan], [6, 2]]); n.save(sys.argv[2], [[1, 2, 7]])",
            scratch.File("ids.npy"), scratch.File("points.npy"));

        Assert.Equal(["4", "6"], ValuesFile.Read(scratch.File("ids.npy")).Ids!);
        KnownValues known = ValuesFile.Read(scratch.File("points.npy"), new() { Classes = true });
        Assert.Equal([1, 2], known.Coordinates);
        Assert.Equal(["7"], known.Classes);
    }

    [Fact]
    public void AVectorHasAValueOrAGapForEachVertex()
    {
        Python.Run("import numpy as n, sys; n.save(sys.argv[1], [8, n.nan, 0])", scratch.File("y.npy"));
        KnownValues known = ValuesFile.Read(scratch.File("y.npy"));

        Assert.Equal([8, 6, 0], Extend(Domain.FromEdges([("a", "b", 1), ("b", "c", 3)])).Values.ToArray());
        Refusal.Says(() => Extend(Domain.FromEdges([("a", "b", 1)])), "3 entries", "2 vertices");
        Refusal.Says(() => Extend(Domain.Named("disk")), "y.npy", "x,y,value");

        Solution Extend(Domain domain) => InfinityLaplacian.Extend(domain, known, null, TestContext.Current.CancellationToken);
    }

    private KnownValues Read(string text, ValuesFileOptions? options = null) =>
        ValuesFile.Read(scratch.Write("a.csv", text), options);
}
