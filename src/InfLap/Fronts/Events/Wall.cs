namespace InfLap.Fronts;

/// <summary>Where a piece stands in a pocket's boundary.</summary>
internal readonly record struct Place(int Loop, int Index);

/// <summary>
/// A side in a pocket's boundary, with the fronts that end on it. −1 stands for none: the side then has its corner.
/// </summary>
/// <param name="Side">The side.</param>
/// <param name="Place">Where it stands.</param>
/// <param name="Before">The front whose lower end slides forwards along it.</param>
/// <param name="After">The front whose upper end slides backwards along it.</param>
internal readonly record struct Wall(Side Side, Place Place, int Before, int After);
