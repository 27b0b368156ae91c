using Beast.Emit.C.Writing;

namespace Beast.Emit.C;

/// <summary>Emits C11. Errors unwind by explicit checks, and only after calls that can throw.</summary>
/// <param name="options">How to lay out the output.</param>
public sealed class CEmitter(NativeEmitOptions? options = null) : NativeEmitter(new CDialect(), options);
