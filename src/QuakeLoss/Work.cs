using System.Runtime.ExceptionServices;

namespace QuakeLoss;

internal static class Work
{
    /// <summary>Does numbered jobs on every core, or on so many threads. A job's exception comes out as itself.</summary>
    public static void Spread(int count, Action<int> job, int? threads = null)
    {
        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount }, job);
        }
        catch (AggregateException all)
        {
            ExceptionDispatchInfo.Throw(all.InnerExceptions[0]);
        }
    }
}
