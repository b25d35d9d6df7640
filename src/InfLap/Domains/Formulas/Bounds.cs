namespace InfLap.Domains.Formulas;

/// <summary>Where in a box a term is undefined. The bits are such that <c>|</c> gives the worse of two.</summary>
[Flags]
internal enum Undefined
{
    Nowhere = 0,
    Possibly = 1,
    Everywhere = Possibly | 2,
}

/// <summary>
/// Encloses the values that a term takes in a box, where it is defined. The ends may be infinite, and are never NaN.
/// </summary>
internal readonly record struct Bounds(double Low, double High, Undefined Undefined = Undefined.Nowhere)
{
    public static Bounds Empty => new(0, 0, Undefined.Everywhere);

    private bool IsFinite => double.IsFinite(Low) && double.IsFinite(High);

    public static Bounds operator -(Bounds a) => new(-a.High, -a.Low, a.Undefined);

    public static Bounds operator +(Bounds a, Bounds b)
    {
        var undefined = a.Undefined | b.Undefined;
        var infinitiesCancel = double.IsNaN(a.Low + b.High) || double.IsNaN(a.High + b.Low);
        return infinitiesCancel ? Unknown(undefined) : new Bounds(a.Low + b.Low, a.High + b.High, undefined);
    }

    public static Bounds operator -(Bounds a, Bounds b) => a + -b;

    public static Bounds operator *(Bounds a, Bounds b)
    {
        var undefined = a.Undefined | b.Undefined;
        var zeroMeetsInfinity = (!a.IsFinite && b.Contains(0)) || (!b.IsFinite && a.Contains(0));
        return zeroMeetsInfinity
            ? Unknown(undefined)
            : Around(a.Low * b.Low, a.Low * b.High, a.High * b.Low, a.High * b.High, undefined);
    }

    public static Bounds operator /(Bounds a, Bounds b)
    {
        var undefined = a.Undefined | b.Undefined;
        return b.Contains(0) || (!a.IsFinite && !b.IsFinite)
            ? Unknown(undefined)
            : Around(a.Low / b.Low, a.Low / b.High, a.High / b.Low, a.High / b.High, undefined);
    }

    /// <summary>Any number, or none.</summary>
    public static Bounds Unknown(Undefined undefined) =>
        new(double.NegativeInfinity, double.PositiveInfinity, undefined | Undefined.Possibly);

    public static Bounds Min(Bounds a, Bounds b) =>
        new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High), a.Undefined | b.Undefined);

    public static Bounds Max(Bounds a, Bounds b) =>
        new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High), a.Undefined | b.Undefined);

    /// <summary>The image under a function of two numbers whose extremes over a rectangle lie at its corners.</summary>
    public static Bounds AtCorners(Func<double, double, double> f, Bounds a, Bounds b) =>
        Around(f(a.Low, b.Low), f(a.Low, b.High), f(a.High, b.Low), f(a.High, b.High), a.Undefined | b.Undefined);

    public bool Contains(double value) => Low <= value && value <= High;

    public Bounds Abs() => Low >= 0 ? this : High <= 0 ? -this : new Bounds(0, Math.Max(-Low, High), Undefined);

    /// <summary>The image under a function that only rises or only falls.</summary>
    public Bounds Through(Func<double, double> monotone)
    {
        var (first, last) = (monotone(Low), monotone(High));
        return new Bounds(Math.Min(first, last), Math.Max(first, last), Undefined);
    }

    /// <summary>The image under a monotone function that is defined only on [min, max].</summary>
    public Bounds Through(Func<double, double> monotone, double min, double max)
    {
        if (High < min || Low > max)
            return Empty;

        var undefined = Low < min || High > max ? Undefined | Undefined.Possibly : Undefined;
        return new Bounds(Math.Max(Low, min), Math.Min(High, max), undefined).Through(monotone);
    }

    private static Bounds Around(double a, double b, double c, double d, Undefined undefined) =>
        new(Math.Min(Math.Min(a, b), Math.Min(c, d)), Math.Max(Math.Max(a, b), Math.Max(c, d)), undefined);
}
