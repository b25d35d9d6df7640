using InfLap.Domains;
using InfLap.Domains.Networks;
using InfLap.IO.Masks;
using InfLap.IO.Networks;
using InfLap.IO.Outlines;
using InfLap.IO.Tables;

namespace InfLap.IO;

/// <summary>Reads domains. The extension picks the format.</summary>
public static class DomainFile
{
    private const string Formats = "outlines (.wkt, .geojson, .json, .shp), images (.png, .jpg, .bmp, .tif), " +
        "arrays (.npy, .npz, .mat), tables (.csv, .tsv, .txt, .dat, .xyz, .edges), matrices (.mtx) and meshes (.obj, .off, .msh)";

    /// <summary>Reads an outline, a mask, a graph, a point cloud or a mesh.</summary>
    /// <exception cref="InputException">The file cannot be read, or holds no domain.</exception>
    public static Domain Read(string path, DomainFileOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        Domain domain = ReadFormat(path, options ?? new());
        return options?.Boundary is { } ids && domain.Network is { } network ? BoundaryFile.Apply(ids, domain, network) : domain;
    }

    /// <summary>Whether the extension is that of a text table.</summary>
    internal static bool IsTable(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".dat" or ".xyz" or ".edges";

    private static Domain ReadFormat(string path, DomainFileOptions options)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant(), name = Path.GetFileName(path);
        var notes = new List<string>();
        return extension switch
        {
            _ when IsTable(path) => TableDomain.Read(path, options),
            ".wkt" => Polygon(FileOption.None, () => Wkt.Read(path)),
            ".geojson" or ".json" => Polygon(FileOption.Feature, () => GeoJson.Read(path, options.Feature)),
            ".shp" => Polygon(FileOption.Feature, () => Shapefile.Read(path, options.Feature)),
            ".png" or ".jpg" or ".jpeg" or ".bmp" or ".tif" or ".tiff" =>
                Masked(FileOption.None, () => ImageMask.Read(path, options.Invert)),
            ".npy" or ".npz" or ".mat" when ArrayNetwork.Read(path, options, notes) is { } network =>
                Domain.Of(network, name, notes),
            ".npy" => Masked(FileOption.As, () => ArrayMask.Read(path, null, options.Invert)),
            ".npz" or ".mat" =>
                Masked(FileOption.As | FileOption.Variable, () => ArrayMask.Read(path, options.Variable, options.Invert)),
            ".mtx" => Connected("graph", FileOption.Entries, () => MatrixMarket.Read(path, options.Entries, notes)),
            ".obj" => Connected("mesh", FileOption.None, () => Obj.Read(path, notes)),
            ".off" => Connected("mesh", FileOption.None, () => Off.Read(path, notes)),
            ".msh" => Connected("mesh", FileOption.None, () => Gmsh.Read(path, notes)),
            _ => throw new InputException(
                $"The format of {path} is not known from its extension. Domains are read from {Formats}."),
        };

        Domain Masked(FileOption own, Func<Mask> read)
        {
            options.AllowOnly(own | FileOption.Invert | FileOption.Box, $"the mask in {path}");
            Mask mask = read();
            return Domain.FromMask(mask.Shape, mask.Inside, options.Box, name, mask.Notes);
        }

        Domain Polygon(FileOption own, Func<PolygonFile> read)
        {
            options.AllowOnly(own, $"the outline in {path}");
            PolygonFile file = read();
            var domain = Domain.FromPolygon(file.Rings, file.Name ?? name);
            return file.IsGeographic ? domain.WithNotes(Degrees.Notes(domain.Bounds, path)) : domain;
        }

        Domain Connected(string noun, FileOption own, Func<Network> read)
        {
            options.AllowOnly(own | FileOption.Boundary, $"the {noun} in {path}");
            return Domain.Of(read(), name, notes);
        }
    }
}
