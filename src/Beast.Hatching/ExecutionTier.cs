namespace Beast.Hatching;

/// <summary>How the engine runs code. The choice changes its speed and nothing else.</summary>
public enum ExecutionTier
{
    /// <summary>Interprets code until it is hot, then compiles it.</summary>
    Adaptive,
    /// <summary>Interprets everything.</summary>
    Interpreter,
    /// <summary>Compiles every function at its first call.</summary>
    Compiled,
}
