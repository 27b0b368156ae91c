using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

#if BEAST_SYNTAX
namespace Beast.Syntax.Utilities;
#else
namespace Beast.Ir;
#endif

/// <summary>Lets deep recursion go on in a fresh thread, since a stack overflow would kill the host.</summary>
internal static class StackGuard
{
    private const int FreshStackSize = 16 << 20;

    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>
    /// Runs the work on a new stack while this thread waits. Pass state rather than capturing it, to keep closures off the fast path.
    /// </summary>
    public static TResult Continue<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, FreshStackSize) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            try
            {
                result = work(state);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    public static void Continue<TState>(TState state, Action<TState> work) =>
        Continue((state, work), static call =>
        {
            call.work(call.state);
            return true;
        });
}
