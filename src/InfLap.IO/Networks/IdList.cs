using System.Globalization;
using InfLap.Domains.Networks;

namespace InfLap.IO.Networks;

/// <summary>Numbers the ids of a file in the order in which they first appear.</summary>
internal sealed class IdList
{
    /// <summary>Ids of up to this many digits index an array, which is several times quicker than hashing them.</summary>
    private const int MaxDigits = 7;

    private readonly List<string> names = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> places =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>For each short number its place plus one, or 0 if it has not appeared.</summary>
    private int[] placesOfNumbers = [];

    public int Place(ReadOnlySpan<char> id)
    {
        if (id is "0" or [not '0', ..] && id.Length <= MaxDigits &&
            int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
        {
            if (number >= placesOfNumbers.Length)
                Array.Resize(ref placesOfNumbers, 2 * number + 1);
            if (placesOfNumbers[number] == 0)
                placesOfNumbers[number] = Add(id) + 1;
            return placesOfNumbers[number] - 1;
        }

        if (!places.TryGetValue(id, out int place))
            places.Dictionary.Add(names[place = Add(id)], place);
        return place;
    }

    /// <summary>The ids at the given places, or else all in turn.</summary>
    public VertexIds ToIds(int[]? order = null) =>
        VertexIds.Named(order is null ? [.. names] : Array.ConvertAll(order, place => names[place]));

    /// <summary>If the ids are the numbers from 0 or from 1 without a gap, their places in the order of those numbers.</summary>
    public int[]? PlacesByNumber()
    {
        int[] run = [.. placesOfNumbers.Skip(placesOfNumbers is [0, ..] ? 1 : 0).TakeWhile(place => place > 0)];
        return run.Length == names.Count ? Array.ConvertAll(run, place => place - 1) : null;
    }

    private int Add(ReadOnlySpan<char> id)
    {
        names.Add(id.ToString());
        return names.Count - 1;
    }
}
