namespace Beast.Semantics.Inspection;

/// <summary>Lets a question be asked of the binder as it is at the start of one statement, or at the end of one block.</summary>
internal sealed class Probe(int at, bool atEnd, Action<Binder> ask)
{
    public bool IsAnswered { get; private set; }

    public void Reached(int ordinal, bool isEnd, Binder binder)
    {
        if (ordinal != at || isEnd != atEnd || IsAnswered)
            return;
        IsAnswered = true;
        ask(binder);

        // What lies below the line is of no interest, and may take long.
        throw new StopBindingException();
    }

    public sealed class StopBindingException : Exception;
}
