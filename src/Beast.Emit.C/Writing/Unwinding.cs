using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>
/// How errors travel through one function. In C each cleanup and handler has a label, and calls that can throw are followed
/// by a check. In C++ each is a <c>catch</c>, unless they would nest deeper than compilers allow: then they get labels too.
/// </summary>
internal sealed class Unwinding(FunctionContext function, BodyFacts facts, Action<ImmutableArray<IrStatement>> writeBody)
{
    private const int MaxNestedTries = 48;

    private readonly UnitContext _unit = function.Unit;
    private readonly SourceWriter _writer = function.Unit.Bodies;
    private readonly bool _usesLabels = !function.Unit.Dialect.HasExceptions || facts.MaxRegionDepth > MaxNestedTries;
    private int _labelCount;

    /// <summary>Where an error goes from here; null if it leaves the function.</summary>
    public Landing? Current { get; private set; }

    /// <summary>C++ does not let a <c>goto</c> pass a declaration that has a value.</summary>
    public bool AllowsInitializers => !(_usesLabels && _unit.Dialect.HasExceptions);

    private string Error => _unit.Runtime.Use("beast_error");

    private string Thrown => _unit.Runtime.Use("beast_thrown");

    private string Onward =>
        Current is not null ? $"goto {Current.Label};"
        : function.Function.ReturnType.Size == 0 ? "return;"
        : "return 0;";

    /// <summary>Writes a call that can throw. A variable that had a value before must keep it if the call fails.</summary>
    public void Call(Code call, bool resultIsOld, Action<Code> finish)
    {
        if (_unit.Dialect.HasExceptions && _usesLabels && Current is not null)
        {
            _writer.Open("try");
            finish(call);
            _writer.Reopen($"catch (const {Thrown} &beast_caught)");
            Throw("beast_caught.error");
            _writer.Close();
        }
        else if (_unit.Dialect.HasExceptions)
            finish(call);
        else if (resultIsOld && Current is not null)
        {
            var result = new Code(function.NewName("result"), call.Type);
            _writer.Line($"{Code.Declare(result.Type, result.Text)} = {call};");
            _writer.Line($"if ({Error}) {Onward}");
            finish(result);
        }
        else
        {
            finish(call);
            _writer.Line($"if ({Error}) {Onward}");
        }
    }

    public void Throw(string error)
    {
        if (_unit.Dialect.HasExceptions && !(_usesLabels && Current is not null))
        {
            _writer.Line($"throw {Thrown}{{{error}}};");
            return;
        }
        _writer.Line($"{Error} = {error};");
        _writer.Line(Onward);
    }

    public void OpenRegion(IrOnError region)
    {
        Current = new Landing(Current, $"cleanup_{++_labelCount}", region.Cleanup);
        if (!_usesLabels)
            _writer.Open("try");
    }

    /// <summary>Writes the cleanups of a list of statements that has ended.</summary>
    public void CloseRegions(Landing? outer, bool fallsThrough)
    {
        var needsSkipping = _usesLabels && fallsThrough && Current != outer;
        if (needsSkipping)
            _writer.Open("if (false)");
        while (Current != outer)
        {
            var region = Current!;
            Current = region.Outer;
            if (_usesLabels)
            {
                var error = function.NewName("error");
                _writer.Open($"{region.Label}:");
                _writer.Line($"void *{error} = {_unit.Runtime.Use("beast_catch")}();");
                writeBody(region.Cleanup);
                Throw(error);
            }
            else
            {
                _writer.Reopen($"catch (const {Thrown} &)");
                writeBody(region.Cleanup);
                _writer.Line("throw;");
            }
            _writer.Close();
        }
        if (needsSkipping)
            _writer.Close();
    }

    public void Try(IrTry guarded)
    {
        var handler = Current = new Landing(Current, $"handler_{++_labelCount}", []);
        _writer.Open(_usesLabels ? "" : "try");
        writeBody(guarded.Body);
        Current = handler.Outer;
        if (_usesLabels)
        {
            _writer.Close();
            _writer.Open("if (false)");
            _writer.Line($"{handler.Label}:;");
        }
        else
            _writer.Reopen($"catch (const {Thrown} &beast_caught)");
        var (error, caught) = (function.Local(guarded.Error), _usesLabels ? _unit.Runtime.Use("beast_catch") + "()" : "beast_caught.error");
        _writer.Line($"{error} = {_unit.Coerce(new Code(caught, Code.VoidPointer), error.Type)};");
        writeBody(guarded.Handler);
        _writer.Close();
    }

    /// <summary>Compared by reference: chains of them are long.</summary>
    internal sealed class Landing(Landing? outer, string label, ImmutableArray<IrStatement> cleanup)
    {
        public Landing? Outer => outer;

        public string Label => label;

        public ImmutableArray<IrStatement> Cleanup => cleanup;
    }
}
