namespace Beast.Scripting.Bridge;

/// <summary>
/// Lets one thread at a time into a script, as often as it likes. Unlike a lock it can be lent to another thread, which the
/// engine goes on in when the stack runs low; and it costs half as much, which is much of a small call.
/// </summary>
internal sealed class Turn
{
    private int _owner;

    /// <summary>Waits until no other thread has it.</summary>
    public Hold Take(CancellationToken cancellationToken)
    {
        var thread = Environment.CurrentManagedThreadId;
        if (_owner == thread)
            return new Hold(this, thread);
        for (var wait = default(SpinWait); Interlocked.CompareExchange(ref _owner, thread, 0) != 0;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            wait.SpinOnce();
        }
        return new Hold(this, 0);
    }

    /// <summary>For a thread that runs on behalf of the one that has it.</summary>
    public Hold Borrow() => new(this, Interlocked.Exchange(ref _owner, Environment.CurrentManagedThreadId));

    internal readonly ref struct Hold(Turn turn, int previous)
    {
        public void Dispose() => Volatile.Write(ref turn._owner, previous);
    }
}
