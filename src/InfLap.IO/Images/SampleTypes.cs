namespace InfLap.IO.Images;

/// <summary>The sizes and ranges of the types of samples.</summary>
internal static class SampleTypes
{
    public static int Bits(this Samples samples) => samples switch
    {
        Samples.Bits1 => 1,
        Samples.Bits2 => 2,
        Samples.Bits4 => 4,
        Samples.Bits8 => 8,
        Samples.Bits16 or Samples.Signed16 => 16,
        Samples.Float32 => 32,
        _ => 64,
    };

    public static int Bytes(this Samples samples) => Math.Max(samples.Bits() / 8, 1);

    public static bool IsFloat(this Samples samples) => samples is Samples.Float32 or Samples.Float64;

    public static bool IsUnsigned(this Samples samples) => !samples.IsFloat() && samples != Samples.Signed16;

    /// <summary>The largest value of a type of whole numbers.</summary>
    public static int Highest(this Samples samples) => samples == Samples.Signed16 ? short.MaxValue : (1 << samples.Bits()) - 1;

    /// <summary>The type of unsigned samples with this many bits, if there is one.</summary>
    public static Samples? Unsigned(long bits) => bits switch
    {
        1 => Samples.Bits1,
        2 => Samples.Bits2,
        4 => Samples.Bits4,
        8 => Samples.Bits8,
        16 => Samples.Bits16,
        _ => null,
    };
}
