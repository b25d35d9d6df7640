using System.Globalization;

namespace InfLap.IO.Tables;

/// <summary>What a column's name says that it holds.</summary>
internal enum Role
{
    Unknown,
    From,
    To,
    Length,
    Weight,
    Id,
    Boundary,
    Ring,
    Value,
    Class,
    Axis,

    /// <summary>The row labels that pandas and R put first.</summary>
    Index,
}

/// <summary>The names that people give to columns.</summary>
internal static class ColumnNames
{
    public static Role RoleOf(string name) => Plain(name) switch
    {
        "from" or "source" or "src" or "origin" or "start" or "node1" or "vertex1" or "id1" => Role.From,
        "fromid" or "fromnode" or "fromnodeid" or "sourceid" => Role.From,
        "to" or "target" or "dst" or "dest" or "destination" or "end" or "node2" or "vertex2" or "id2" => Role.To,
        "toid" or "tonode" or "tonodeid" or "targetid" => Role.To,
        "length" or "lengths" or "len" or "distance" or "dist" or "cost" => Role.Length,
        "weight" or "weights" or "similarity" or "affinity" => Role.Weight,
        "id" or "ids" or "node" or "nodes" or "vertex" or "vertices" or "name" or "nodeid" or "vertexid" or "pointid" => Role.Id,
        "boundary" or "isboundary" or "onboundary" => Role.Boundary,
        "ring" or "part" or "ringid" or "partid" or "polygon" or "polygonid" => Role.Ring,
        "value" or "values" or "val" => Role.Value,
        "class" or "classes" or "label" or "labels" or "category" => Role.Class,
        "unnamed:0" or "index" => Role.Index,
        _ => AxisOf(name) is null ? Role.Unknown : Role.Axis,
    };

    /// <summary>A number that puts coordinates in their order: x, y, z, or x1, x2 and so on.</summary>
    public static int? AxisOf(string name) => Plain(name) switch
    {
        "x" or "lon" or "lng" or "long" or "longitude" or "easting" => -3,
        "y" or "lat" or "latitude" or "northing" => -2,
        "z" => -1,
        ['x', .. var digits] when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int axis) => axis,
        _ => null,
    };

    /// <summary>The name in small letters, without spaces, underscores and a unit in brackets.</summary>
    private static string Plain(string name) => string.Concat(
        name.TakeWhile(letter => letter is not ('(' or '['))
            .Where(letter => !char.IsWhiteSpace(letter) && letter is not ('_' or '-'))
            .Select(char.ToLowerInvariant));
}
