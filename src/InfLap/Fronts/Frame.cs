using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>The place and the size of a problem. Fronts work with the first peak at 0 and with R = 1.</summary>
/// <param name="Centre">The first peak, relative to the domain's origin.</param>
/// <param name="Radius">R = 1/Λ.</param>
internal readonly record struct Frame(Point Centre, double Radius)
{
    public Point Inward(Point point) => 1 / Radius * (point - Centre);

    public Point Outward(Point point) => Centre + Radius * point;
}
