using System.Linq.Expressions;
using Beast.Ir;

namespace Beast.Scripting.Bridge;

/// <summary>Makes typed delegates for a script's functions.</summary>
internal static class DelegateBuilder
{
    private const int MaxDirectArguments = 4;

    public static TDelegate Build<TDelegate>(ScriptProgram program, Session session, string name)
        where TDelegate : Delegate
    {
        var invoke = typeof(TDelegate).GetMethod(nameof(Action.Invoke))
            ?? throw new ArgumentException($"{typeof(TDelegate)} is no specific delegate type.");
        var parameters = Array.ConvertAll(invoke.GetParameters(), parameter => Expression.Parameter(parameter.ParameterType));
        var callable = program.Find(name, [.. parameters.Select(parameter => parameter.Type)]);
        if (callable.ResultType == TypeNames.Of(typeof(void)) && invoke.ReturnType != typeof(void) && invoke.ReturnType != typeof(object))
            throw new ArgumentException($"'{name}' has no result, but the delegate gives a {invoke.ReturnType}.", nameof(name));
        var isDirect =
            callable.DirectSymbol is not null
            && parameters.Length <= MaxDirectArguments
            && callable
                .ParameterTypes.Append(callable.ResultType)
                .SequenceEqual(parameters.Select(parameter => parameter.Type).Append(invoke.ReturnType).Select(TypeNames.Find));
        var body = isDirect
            ? Direct(new DirectCall(session, program.Export(callable.DirectSymbol!)), parameters, invoke.ReturnType)
            : Boxed(
                arguments => ValueConverter.Convert(session.Call(callable, arguments, CancellationToken.None), invoke.ReturnType),
                parameters,
                invoke.ReturnType);
        return Expression.Lambda<TDelegate>(body, parameters).Compile();
    }

    private static Expression Boxed(Func<object?[], object?> call, ParameterExpression[] parameters, Type result)
    {
        var value = Expression.Invoke(
            Expression.Constant(call),
            Expression.NewArrayInit(typeof(object), parameters.Select(parameter => Expression.Convert(parameter, typeof(object)))));
        return result == typeof(void) ? value : Expression.Convert(value, result);
    }

    private static Expression Direct(DirectCall call, ParameterExpression[] parameters, Type result)
    {
        var words = parameters.Select(ToWord).Concat(Enumerable.Repeat(Expression.Constant(0UL), MaxDirectArguments - parameters.Length));
        var word = Expression.Call(Expression.Constant(call), nameof(DirectCall.Invoke), null, [.. words]);
        return Type.GetTypeCode(result) switch
        {
            TypeCode.Object => word,
            TypeCode.Boolean => Expression.NotEqual(word, Expression.Constant(0UL)),
            TypeCode.Double => Bits(nameof(BitConverter.UInt64BitsToDouble), word),
            TypeCode.Single => Bits(nameof(BitConverter.UInt32BitsToSingle), Expression.Convert(word, typeof(uint))),
            _ => Expression.Convert(word, result),
        };
    }

    private static Expression ToWord(ParameterExpression value) => Type.GetTypeCode(value.Type) switch
    {
        TypeCode.Boolean => Expression.Condition(value, Expression.Constant(1UL), Expression.Constant(0UL)),
        TypeCode.Double => Bits(nameof(BitConverter.DoubleToUInt64Bits), value),
        TypeCode.Single => Expression.Convert(Bits(nameof(BitConverter.SingleToUInt32Bits), value), typeof(ulong)),
        _ => Expression.Convert(value, typeof(ulong)),
    };

    private static MethodCallExpression Bits(string method, Expression value) => Expression.Call(typeof(BitConverter), method, null, value);

    private sealed class DirectCall(Session session, IrFunction function)
    {
        public ulong Invoke(ulong first, ulong second, ulong third, ulong fourth)
        {
            ReadOnlySpan<ulong> words = [first, second, third, fourth];
            return session.Run(function, words[..function.ParameterCount], CancellationToken.None);
        }
    }
}
