using InfLap.Domains;

namespace InfLap.Fields;

/// <summary>A sequence that fills the unit square evenly, from the plastic number. It meets no line of symmetry.</summary>
internal static class Scatter
{
    public static Point At(int index) => new((0.31 + 0.7548776662466927 * index) % 1, (0.67 + 0.5698402909980532 * index) % 1);
}
