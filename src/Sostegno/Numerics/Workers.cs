namespace Sostegno.Numerics;

/// <summary>How work may use the machine. None of it changes the result.</summary>
internal sealed record Workers(int Threads, Action<double>? Progress = null, CancellationToken Cancellation = default)
{
    /// <summary>Runs numbered jobs.</summary>
    public void For(int count, Action<int> job) => For(count, () => 0, (i, _) => job(i), _ => { });

    /// <summary>Runs numbered jobs. Each thread makes its own state once, and hands it back when it is done.</summary>
    public void For<T>(int count, Func<T> start, Action<int, T> job, Action<T> finish)
    {
        int next = -1;
        void Work(int _)
        {
            T state = start();
            for (int i; (i = Interlocked.Increment(ref next)) < count && !Cancellation.IsCancellationRequested;) job(i, state);
            finish(state);
        }

        if (Math.Min(Threads, count) <= 1) Work(0);
        else Parallel.For(0, Math.Min(Threads, count), new() { CancellationToken = Cancellation }, Work);
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Runs numbered jobs a few ahead of the reader of their results, and reports the fraction that has been read.</summary>
    public IEnumerable<T> InOrder<T>(int count, Func<int, T> job)
    {
        TaskScheduler scheduler = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Math.Max(1, Threads)).ConcurrentScheduler;
        Queue<Task<T>> running = [];
        for (int done = 0, next = 0; done < count; done++)
        {
            Cancellation.ThrowIfCancellationRequested();
            for (; Threads > 1 && next < count && running.Count < 2 * Threads; next++)
            {
                int index = next;
                running.Enqueue(Task.Factory.StartNew(() => job(index), Cancellation, TaskCreationOptions.None, scheduler));
            }

            T result = Threads > 1 ? running.Dequeue().GetAwaiter().GetResult() : job(done);
            Progress?.Invoke((done + 1.0) / count);
            yield return result;
        }
    }
}
