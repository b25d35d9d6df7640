namespace InfLap.IO.Outlines;

/// <summary>One of the shapes of a collection, as far as choosing it goes.</summary>
internal interface IFeature
{
    /// <summary>The property <c>name</c>, in any letter case.</summary>
    string? Name { get; }

    /// <summary>False for markers, lines and features without a geometry.</summary>
    bool MayHaveArea { get; }

    /// <summary>The id and every text property.</summary>
    IEnumerable<string> Aliases();
}
