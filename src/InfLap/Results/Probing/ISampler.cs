using InfLap.Domains;

namespace InfLap.Results;

/// <summary>A solution as a function of the position, on one kind of layout.</summary>
internal interface ISampler
{
    /// <summary>About the distance between nodes.</summary>
    double Pitch { get; }

    /// <summary>On a surface in space, the sample lies at the nearest point of it.</summary>
    Sample At(Point point);
}
