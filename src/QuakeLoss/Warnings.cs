namespace QuakeLoss;

/// <summary>Collects what a reader of a result must know about it, in order and each thing once.</summary>
internal sealed class Warnings
{
    private readonly List<string> messages = [];
    private readonly HashSet<string> seen = [];

    public IReadOnlyList<string> Messages => messages;

    public void Add(string message)
    {
        if (seen.Add(message))
        {
            messages.Add(message);
        }
    }

    public void AddIf(bool condition, string message)
    {
        if (condition)
        {
            Add(message);
        }
    }

    public void AddRange(IEnumerable<string> others)
    {
        foreach (string message in others)
        {
            Add(message);
        }
    }
}
