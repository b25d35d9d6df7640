using InfLap.Graphs;

namespace InfLap.Solvers.Sweep;

/// <summary>What all levels and threads of a sweep share.</summary>
/// <param name="Graph">The graph.</param>
/// <param name="U">
/// The values of the fixed vertices. Under a ceiling, a free vertex holds its cap: an upper bound on its value.
/// </param>
/// <param name="Free">Which vertices are not yet fixed.</param>
/// <param name="Ceiling">The contact condition.</param>
/// <param name="Workers">The threads.</param>
internal sealed record Canvas(Graph Graph, double[] U, bool[] Free, Ceiling Ceiling, Workers Workers);
