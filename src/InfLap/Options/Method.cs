namespace InfLap;

/// <summary>The solvers.</summary>
public enum Method
{
    /// <summary>The fastest route to the answer. The solution names the solver that ran.</summary>
    Auto,

    /// <summary>The paper's Algorithm 1, a fixed-point iteration of about (nodes / stencil)² steps.</summary>
    Euler,

    /// <summary>The slope sweep: finite and exact, with no start.</summary>
    Sweep,

    /// <summary>Damped Newton steps, from coarse grids to the fine one.</summary>
    Newton,

    /// <summary>
    /// The slope sweep without a grid, for ground states, potentials and second eigenfunctions on polygons. It reaches
    /// <see cref="SolveOptions.Accuracy"/>, or else 1e-5, and the nodes only sample its function.
    /// </summary>
    Fronts,
}
