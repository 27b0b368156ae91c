using Beast.Emit.C;

namespace Beast.Emit.Cpp;

/// <summary>Emits C++17, with a namespace for each module, scoped enums and native exceptions.</summary>
/// <param name="options">How to lay out the output.</param>
public sealed class CppEmitter(NativeEmitOptions? options = null) : NativeEmitter(new CppDialect(), options);
