using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace InfLap.Solvers.Kernels;

/// <summary>The few operations that a kernel needs of a vector of doubles, so that one source serves every width.</summary>
internal interface ILanes<T>
    where T : struct
{
    static abstract int Count { get; }

    static abstract T All(double value);

    static abstract T Add(T a, T b);

    static abstract T Subtract(T a, T b);

    static abstract T Multiply(T a, T b);

    /// <summary>The processor's own maximum, which is free to treat NaN and signed zeros as it likes.</summary>
    static abstract T Max(T a, T b);

    /// <inheritdoc cref="Max"/>
    static abstract T Min(T a, T b);

    /// <summary>
    /// The bits of <paramref name="value"/> under <paramref name="keep"/>, with those of <paramref name="tag"/> added.
    /// </summary>
    static abstract T Tag(T value, T keep, T tag);
}

/// <summary>Eight lanes: AVX-512, which <see cref="Vector{T}"/> does not use by default.</summary>
internal readonly struct WideLanes : ILanes<Vector512<double>>
{
    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)] public static Vector512<double> All(double value) => Vector512.Create(value);

    [MethodImpl(AggressiveInlining)] public static Vector512<double> Add(Vector512<double> a, Vector512<double> b) => a + b;

    [MethodImpl(AggressiveInlining)] public static Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    [MethodImpl(AggressiveInlining)] public static Vector512<double> Multiply(Vector512<double> a, Vector512<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Max(Vector512<double> a, Vector512<double> b) => Vector512.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Min(Vector512<double> a, Vector512<double> b) => Vector512.MinNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector512<double> Tag(Vector512<double> value, Vector512<double> keep, Vector512<double> tag) =>
        value & keep | tag;
}

/// <summary>The processor's usual width: four lanes with AVX2, two with NEON or SSE.</summary>
internal readonly struct NativeLanes : ILanes<Vector<double>>
{
    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)] public static Vector<double> All(double value) => new(value);

    [MethodImpl(AggressiveInlining)] public static Vector<double> Add(Vector<double> a, Vector<double> b) => a + b;

    [MethodImpl(AggressiveInlining)] public static Vector<double> Subtract(Vector<double> a, Vector<double> b) => a - b;

    [MethodImpl(AggressiveInlining)] public static Vector<double> Multiply(Vector<double> a, Vector<double> b) => a * b;

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Max(Vector<double> a, Vector<double> b) =>
        Vector.MaxNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Min(Vector<double> a, Vector<double> b) =>
        Vector.MinNative(a, b);

    [MethodImpl(AggressiveInlining)]
    public static Vector<double> Tag(Vector<double> value, Vector<double> keep, Vector<double> tag) => value & keep | tag;
}

/// <summary>One lane: the scalar twin of every kernel.</summary>
internal readonly struct OneLane : ILanes<double>
{
    public static int Count => 1;

    public static double All(double value) => value;

    public static double Add(double a, double b) => a + b;

    public static double Subtract(double a, double b) => a - b;

    public static double Multiply(double a, double b) => a * b;

    public static double Max(double a, double b) => a > b ? a : b;

    public static double Min(double a, double b) => a < b ? a : b;

    public static double Tag(double value, double keep, double tag) => BitConverter.Int64BitsToDouble(
        BitConverter.DoubleToInt64Bits(value) & BitConverter.DoubleToInt64Bits(keep) | BitConverter.DoubleToInt64Bits(tag));
}

/// <summary>What all widths share.</summary>
internal static class Lanes
{
    [MethodImpl(AggressiveInlining)]
    public static T Load<T>(ref double source, nint offset)
        where T : struct => Unsafe.ReadUnaligned<T>(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref source, offset)));

    [MethodImpl(AggressiveInlining)]
    public static void Store<T>(T value, ref double target, nint offset)
        where T : struct => Unsafe.WriteUnaligned(ref Unsafe.As<double, byte>(ref Unsafe.Add(ref target, offset)), value);
}

/// <summary>One value for each vertex of a group.</summary>
[InlineArray(8)]
internal struct PerLane<T>
{
    private T first;
}
