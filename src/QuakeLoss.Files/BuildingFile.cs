using QuakeLoss.Files.Buildings;
using QuakeLoss.Loss;

namespace QuakeLoss.Files;

/// <summary>Reads building files.</summary>
public static class BuildingFile
{
    /// <summary>Reads a building file, and the hazard, component, inventory and demand files that it names.</summary>
    /// <param name="path">The building file, in YAML or JSON.</param>
    /// <returns>The building, ready for <see cref="Assessment.Run"/>.</returns>
    /// <exception cref="InputException">A file is missing or wrong. The exception lists every fault, by file and line.</exception>
    public static Building Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return BuildingReader.Read(new Input.InputFiles(), path).Building;
    }
}
