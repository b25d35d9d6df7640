using InfLap.Domains;
using InfLap.IO.Masks;
using InfLap.IO.Outlines;

namespace InfLap.IO;

/// <summary>How to take a domain from a file.</summary>
public sealed record DomainFileOptions
{
    /// <summary>The name of the feature to take from a collection.</summary>
    public string? Feature { get; init; }

    /// <summary>The name of the array to take from an archive.</summary>
    public string? Variable { get; init; }

    /// <summary>Whether to swap a mask's inside and outside.</summary>
    public bool Invert { get; init; }

    /// <summary>Where a mask's first and last entries lie. By default they start at the origin, with spacing 1.</summary>
    public Box? Box { get; init; }
}

/// <summary>Reads domains. The extension picks the format.</summary>
public static class DomainFile
{
    private const string Formats = "outlines (.wkt, .geojson, .json), images (.png, .jpg, .bmp) and arrays (.npy, .npz)";

    /// <summary>Reads an outline (WKT, GeoJSON) or a mask (an image, .npy or .npz).</summary>
    /// <exception cref="InputException">The file cannot be read, or holds no domain.</exception>
    public static Domain Read(string path, DomainFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new();
        string extension = Path.GetExtension(path).ToLowerInvariant(), name = Path.GetFileName(path);
        if (options.Feature is not null && extension is not (".geojson" or ".json"))
            throw new InputException($"--feature picks from a GeoJSON collection, and {path} is none. Leave it out.");
        if (options.Variable is not null && extension is not (".npz" or ".mat"))
            throw new InputException($"--variable picks from an archive of arrays, and {path} is none. Leave it out.");

        return extension switch
        {
            ".wkt" => Polygon(() => Wkt.Read(path)),
            ".geojson" or ".json" => Polygon(() => GeoJson.Read(path, options.Feature)),
            ".png" or ".jpg" or ".jpeg" or ".bmp" or ".tif" or ".tiff" => Masked(ImageMask.Read(path, options.Invert)),
            ".npy" or ".npz" or ".mat" => Masked(ArrayMask.Read(path, options.Variable, options.Invert)),
            _ => throw new InputException(
                $"The format of {path} is not known from its extension. Domains are read from {Formats}."),
        };

        Domain Masked(Mask mask) => Domain.FromMask(mask.Shape, mask.Inside, options.Box, name, mask.Notes);

        Domain Polygon(Func<PolygonFile> read)
        {
            if (options.Invert || options.Box is not null)
                throw new InputException($"--invert and --box do not apply to the outline in {path}. Leave them out.");
            PolygonFile file = read();
            return Domain.FromPolygon(file.Rings, file.Name ?? name);
        }
    }
}
