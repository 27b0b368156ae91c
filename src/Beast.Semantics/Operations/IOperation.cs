namespace Beast.Semantics;

/// <summary>The kinds of operations. More may be added.</summary>
public enum OperationKind
{
    /// <summary>Something that has no kind of its own yet.</summary>
    Other,

    /// <summary>Something faulty.</summary>
    Invalid,

    /// <summary>A value that is known at compile time.</summary>
    Constant,

    /// <summary>An <see cref="IVariableReferenceOperation"/>.</summary>
    VariableReference,

    /// <summary>An <see cref="IInvocationOperation"/> of a function.</summary>
    Invocation,

    /// <summary>An <see cref="IInvocationOperation"/> of a constructor, or an object made of one value for each field.</summary>
    Construction,

    /// <summary>An <see cref="IInvocationOperation"/> of a destructor.</summary>
    Destruction,

    /// <summary>A built-in conversion of its child.</summary>
    Conversion,

    /// <summary>A built-in operator on one operand.</summary>
    Unary,

    /// <summary>A built-in operator on two operands.</summary>
    Binary,

    /// <summary>A built-in assignment of its second child to its first.</summary>
    Assignment,

    /// <summary><c>if</c> or <c>select</c>: a condition, and what it picks from.</summary>
    Conditional,

    /// <summary><c>new</c></summary>
    New,

    /// <summary><c>delete</c></summary>
    Delete,

    /// <summary>Statements in a scope, followed by the destructions of its variables.</summary>
    Block,

    /// <summary>An expression evaluated for its effect.</summary>
    ExpressionStatement,

    /// <summary>An <see cref="IVariableDeclarationOperation"/>.</summary>
    VariableDeclaration,

    /// <summary>Any loop.</summary>
    Loop,

    /// <summary><c>switch</c></summary>
    Switch,

    /// <summary><c>break</c> or <c>continue</c></summary>
    Branch,

    /// <summary><c>return</c></summary>
    Return,

    /// <summary><c>throw</c></summary>
    Throw,

    /// <summary><c>try</c></summary>
    Try,
}

/// <summary>A piece of run-time code, with the constructors, destructors and conversions that the source does not spell out.</summary>
public interface IOperation
{
    /// <summary>What it does.</summary>
    OperationKind Kind { get; }

    /// <summary>The syntax that caused it.</summary>
    SyntaxNode Syntax { get; }

    /// <summary>The type of its value; null for a statement.</summary>
    ITypeSymbol? Type { get; }

    /// <summary>Its value, if it is a <see cref="OperationKind.Constant"/>.</summary>
    CompileTimeValue? ConstantValue { get; }

    /// <summary>Whether the compiler added it.</summary>
    bool IsImplicit { get; }

    /// <summary>The operation that holds it.</summary>
    IOperation? Parent { get; }

    /// <summary>Its parts, in the order in which they run.</summary>
    ImmutableArray<IOperation> ChildOperations { get; }

    /// <summary>Gives it and all below it, each before its parts.</summary>
    IEnumerable<IOperation> DescendantsAndSelf();
}

/// <summary>A call of a function, operator, property, conversion, constructor or destructor.</summary>
public interface IInvocationOperation : IOperation
{
    /// <summary>What is called.</summary>
    IFunctionSymbol TargetFunction { get; }

    /// <summary>The object that a member function is called on.</summary>
    IOperation? Instance { get; }

    /// <summary>The arguments that exist at run time.</summary>
    ImmutableArray<IOperation> Arguments { get; }

    /// <summary>Whether the object's dynamic type picks the function.</summary>
    bool IsVirtual { get; }
}

/// <summary>A use of a local, a parameter, a static variable or a field, whose object is then its child.</summary>
public interface IVariableReferenceOperation : IOperation
{
    /// <summary>The variable.</summary>
    IVariableSymbol Variable { get; }
}

/// <summary>The start of a local's life. Its child gives the value.</summary>
public interface IVariableDeclarationOperation : IOperation
{
    /// <summary>The variable.</summary>
    IVariableSymbol Variable { get; }
}
