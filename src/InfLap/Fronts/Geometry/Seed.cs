using InfLap.Domains;

namespace InfLap.Fronts;

/// <summary>A ball in the domain from which a front starts. Its centre is a peak of one sign.</summary>
internal readonly record struct Seed(Point Centre, double Radius, int Sign = 1);
