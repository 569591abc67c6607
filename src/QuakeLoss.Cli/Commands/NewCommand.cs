using System.CommandLine;
using QuakeLoss.Files;
using QuakeLoss.Reports.Commands;
using QuakeLoss.Workbench;

namespace QuakeLoss.Cli.Commands;

internal static class NewCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string[]> words = new("[EXAMPLE] DIR")
        {
            Description = $"A folder, after one of {string.Join(", ", Examples.Names)}; {Examples.Usual} by default.",
            Arity = new(1, 2),
        };
        return new ReportCommand("new", "Start a building from an example.", terminal, words).Writes(run =>
        {
            // A lone word that names an example is both the example and the folder.
            string[] given = run.Parsed.GetRequiredValue(words);
            string example = given.Length == 2 || Examples.Names.Contains(given[0]) ? given[0] : Examples.Usual;
            return given[^1].Length > 0
                ? FileReports.Create("new", given[^1], Examples.Files(example), [])
                : throw new InputException("the folder's name is empty; give one");
        });
    }
}
