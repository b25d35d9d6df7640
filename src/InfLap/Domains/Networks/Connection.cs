namespace InfLap.Domains.Networks;

/// <summary>An undirected edge between two nodes of a network. A length of 0 makes them one vertex.</summary>
internal readonly record struct Connection(int From, int To, double Length);
