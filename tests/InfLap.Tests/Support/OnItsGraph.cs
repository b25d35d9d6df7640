using InfLap.Graphs;
using InfLap.Results;
using InfLap.Schemes;

namespace InfLap.Tests.Support;

/// <summary>The graph behind a solution, for the tests of the engine on graphs.</summary>
internal static class OnItsGraph
{
    extension(Solution solution)
    {
        public Layout Layout => GraphEvidence.Of(solution).Layout;

        public Grid Grid => GraphEvidence.Of(solution).Grid;

        public StoredGraph? StoredGraph => GraphEvidence.Of(solution).Layout as StoredGraph;

        public Problem Problem => GraphEvidence.Of(solution).Problem;

        public double[] U => GraphEvidence.Of(solution).U;

        public Diagnostics Diagnostics => GraphEvidence.Of(solution).Diagnostics;

        public bool IsFitted => solution.Evidence.IsFitted;
    }
}
