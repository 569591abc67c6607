namespace QuakeLoss.Files.Input;

/// <summary>An input as results name it: by its path from the main input's folder, so that they hold no path of the machine.</summary>
internal sealed record InputRecord(string File, string Sha256)
{
    public static InputRecord[] Of(IEnumerable<InputFile> files, InputFile main) =>
        [
            .. files.Select(file => new InputRecord(
                Path.GetRelativePath(Path.GetDirectoryName(main.FullPath) ?? ".", file.FullPath).Replace('\\', '/'),
                file.Sha256
            )),
        ];
}
