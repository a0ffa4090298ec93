namespace Standoff.Web.Editing;

/// <summary>
/// A result that is worked out in the background, one at a time, for whatever it was last asked about.
/// </summary>
internal sealed class BackgroundResult<TKey, T>(Func<TKey, T> compute, Action finished)
    where T : class
{
    private readonly Lock jobLock = new();
    private Job? job;

    /// <returns>Null until it is ready.</returns>
    public T? For(TKey key)
    {
        lock (jobLock)
        {
            // A job for another key is left to finish, and its end prompts the caller to ask again.
            if (job is null || (job.Work.IsCompleted && !job.IsFor(key)))
            {
                job = Start(key);
            }

            var isReady = job.Work.IsCompleted && job.IsFor(key);
            return isReady ? job.Work.GetAwaiter().GetResult() : null;
        }
    }

    private Job Start(TKey key)
    {
        var work = Task.Run(() => compute(key));
        work.ContinueWith(_ => finished(), TaskScheduler.Default);
        return new Job(key, work);
    }

    private sealed record Job(TKey Key, Task<T> Work)
    {
        public bool IsFor(TKey key) => Equals(Key, key);
    }
}
