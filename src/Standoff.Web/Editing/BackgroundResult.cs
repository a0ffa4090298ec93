namespace Standoff.Web.Editing;

/// <summary>A result that is worked out in the background, one at a time, for whatever it was last asked about.</summary>
internal sealed class BackgroundResult<TKey, T>(Func<TKey, T> compute, Action finished)
    where T : class
{
    private readonly Lock gate = new();
    private (TKey Key, Task<T> Work)? current;

    /// <returns>Null until it is ready.</returns>
    public T? For(TKey key)
    {
        lock (gate)
        {
            if (current is null || (current.Value.Work.IsCompleted && !Equals(current.Value.Key, key)))
            {
                current = (key, Task.Run(() => compute(key)));
                current.Value.Work.ContinueWith(_ => finished(), TaskScheduler.Default);
            }

            return current is (var known, { IsCompleted: true } work) && Equals(known, key)
                ? work.GetAwaiter().GetResult()
                : null;
        }
    }
}
