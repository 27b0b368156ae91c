namespace Beast.Semantics.Binding;

/// <summary>The state of binding the syntax of one entity. The work is done by its collaborators, which hold nothing else.</summary>
internal sealed class Binder : IDisposable
{
    private Evaluator? _evaluator;
    private Mirror? _mirror;
    private Flow? _flow;
    private BlockBuilder? _block;

    public Binder(QueryContext db, Entity subject, Evaluator? caller = null)
    {
        (Db, Subject, Is2017) = (db, subject, db.Is2017(subject.Declaration));
        Context = subject;
        while (Context.Role is Role.Lambda or Role.StaticLocal || Context is { Role: Role.Initializer or Role.Defaults, Target: not null })
            Context = Context.Role == Role.Lambda ? ((ClosureType)Context.Owner!).Function : Context.Target!;
        if (caller is not null)
            _evaluator = new Evaluator(this, caller);
    }

    public QueryContext Db { get; }

    /// <summary>The function, variable or type whose syntax this is.</summary>
    public Entity Subject { get; }

    /// <summary>The declared entity around the subject, whose class and module give names their meaning.</summary>
    public Entity Context { get; }

    public bool Is2017 { get; }

    public Stage Stage { get; set; }

    public bool IsInCtimeFunction { get; set; }

    /// <summary>Set when deferred code needs a value that only running it would give.</summary>
    public bool NeedsStaging { get; set; }

    /// <summary>Whether this is an instance that exists only at compile time, in which types are plain values.</summary>
    public bool AllowsCtimeTypes { get; set; }

    public LocalScope Scope { get; } = new();

    /// <summary>The entity that the lambdas here belong to, if that is not the subject.</summary>
    public Entity? LambdaOwner { get; set; }

    /// <summary>What <c>$</c> means here.</summary>
    public Func<int, Expr>? Dollar { get; set; }

    /// <summary>How many operands that may be skipped enclose the expression.</summary>
    public int ConditionalDepth { get; set; }

    /// <summary>Hears what each node means, when the semantic model asks.</summary>
    public IBindingListener? Listener { get; set; }

    public Evaluator Evaluator => _evaluator ??= new Evaluator(this, null);

    public bool HasCtimeVariables => _evaluator is { HasVariables: true };

    public bool HasRunCode => _evaluator is { HasMachine: true };

    public Mirror Mirror => _mirror ??= new Mirror(this);

    public Flow Flow => _flow ??= new Flow();

    public BlockBuilder Block => _block ??= new BlockBuilder(this);

    public FindingLog Findings => Db.Findings;

    public ExpressionBinder Expressions => new(this);

    public NameLookup Lookup => new(this);

    public NameBinder Names => new(this);

    public MemberBinder Members => new(this);

    public TypeBinder Types => new(this);

    public OperatorBinder Operators => new(this);

    public AssignmentBinder Assignments => new(this);

    public CallBinder Calls => new(this);

    public Conversions Conversions => new(this);

    public Construction Construction => new(this);

    public Values Values => new(this);

    public Access Access => new(this);

    public InitializerBinder Initializers => new(this);

    public VariableBinder Variables => new(this);

    public ParameterScope Parameters => new(this);

    public StatementBinder Statements => new(this);

    public IrSite Site(int at) => new(Subject.Declaration, at);

    public BoundError Error(DiagnosticDescriptor descriptor, int at, string message) =>
        Error(at, new Problem(descriptor, Site(at), message));

    public BoundError Error(int at, Problem problem)
    {
        Findings.Add(problem);
        return new BoundError(at);
    }

    public void Report(DiagnosticDescriptor descriptor, int at, string message) => Db.Report(descriptor, Site(at), message);

    /// <summary>Asks for an instance or a generated function to be checked.</summary>
    public void Use(Entity entity, int at)
    {
        if (entity.IsInstance || entity.Role != Role.Declared)
            Findings.Add(new Use(entity, Site(at)));
    }

    /// <summary>Binds in another stage for a while.</summary>
    public StageChange In(Stage stage) => new(this, stage);

    /// <summary>Binds as compile-time code, which it may be already.</summary>
    public StageChange AtCompileTime() => In(Stage == Stage.Runtime ? Stage.Immediate : Stage);

    public void Dispose() => _evaluator?.Dispose();

    internal readonly struct StageChange : IDisposable
    {
        private readonly Binder _binder;
        private readonly Stage _outer;

        public StageChange(Binder binder, Stage stage) => (_binder, _outer, binder.Stage) = (binder, binder.Stage, stage);

        public void Dispose() => _binder.Stage = _outer;
    }
}
