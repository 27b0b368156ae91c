namespace Beast.Semantics.Model;

/// <summary>The library's enum <c>Operator</c>, member for member.</summary>
internal enum Operator
{
    BinOr, BinAnd, BinPlus, BinMinus, BinMult, BinDiv, BinEq, BinNeq, BinLt, BinLte, BinGte, BinGt,
    FuncCall, PreNot, SuffRef, SuffNot, Assign, RefAssign,
    BracketsAssign, Brackets, Dispatch, PreMinus, PreTilde, PreInc, PreDec, SuffInc, SuffDec, Dollar, New,
    BinMod, BinXor, BinRSft, BinLSft, BinRRot, BinLRot, BinIs, BinIsNot, BinIn, BinNotIn, BinLogAnd, BinLogOr, BinRange,
    PlusAssign, MinusAssign, MultAssign, DivAssign, ModAssign, AndAssign, OrAssign, XorAssign, LSftAssign, RSftAssign, LRotAssign, RRotAssign,
    BinOrR, BinAndR, BinPlusR, BinMinusR, BinMultR, BinDivR, BinEqR, BinNeqR, BinLtR, BinLteR, BinGteR, BinGtR,
    AssignR, RefAssignR,
    BinModR, BinXorR, BinRSftR, BinLSftR, BinRRotR, BinLRotR, BinIsR, BinIsNotR, BinInR, BinNotInR, BinLogAndR, BinLogOrR, BinRangeR,
    PlusAssignR, MinusAssignR, MultAssignR, DivAssignR, ModAssignR, AndAssignR, OrAssignR, XorAssignR, LSftAssignR, RSftAssignR, LRotAssignR, RRotAssignR,
}

internal static class Operators
{
    private static readonly string[] Shapes =
    [
        "x|y", "x&y", "x+y", "x-y", "x*y", "x/y", "x==y", "x!=y", "x<y", "x<=y", "x>=y", "x>y",
        "x(args)", "!x", "x?", "x!", "x=y", "x:=y",
        "x[args]=y", "x[args]", "x.ident", "-x", "~x", "++x", "--x", "x++", "x--", "$", "newx(args)",
        "x%y", "x^y", "x>>y", "x<<y", "x>>>y", "x<<<y", "xisy", "x!isy", "xiny", "x!iny", "x&&y", "x||y", "x..y",
        "x+=y", "x-=y", "x*=y", "x/=y", "x%=y", "x&=y", "x|=y", "x^=y", "x<<=y", "x>>=y", "x<<<=y", "x>>>=y",
    ];

    public static Operator? FromShape(string shape) =>
        Array.IndexOf(Shapes, shape.Replace(" ", "", StringComparison.Ordinal)) is >= 0 and var index ? (Operator)index : null;

    /// <summary>The operator as it is written, without its operands.</summary>
    public static string Symbol(this Operator op) => Shapes[(int)op.Left()].TrimStart('x').TrimEnd('x', 'y');

    /// <summary>The twin that the right operand answers.</summary>
    public static Operator Right(this Operator op) => op switch
    {
        <= Operator.BinGt => op + (Operator.BinOrR - Operator.BinOr),
        <= Operator.RefAssign => op + (Operator.AssignR - Operator.Assign),
        _ => op + (Operator.BinModR - Operator.BinMod),
    };

    public static Operator Left(this Operator op) => op switch
    {
        < Operator.BinOrR => op,
        <= Operator.BinGtR => op - (Operator.BinOrR - Operator.BinOr),
        <= Operator.RefAssignR => op - (Operator.AssignR - Operator.Assign),
        _ => op - (Operator.BinModR - Operator.BinMod),
    };

    public static bool IsComparison(this Operator op) => op is >= Operator.BinEq and <= Operator.BinGt;

    /// <summary>Whether its result is commonly of its left operand's type.</summary>
    public static bool IsArithmetic(this Operator op) => op is <= Operator.BinDiv or (>= Operator.BinMod and <= Operator.BinLRot);

    public static bool IsShift(this Operator op) => op is >= Operator.BinRSft and <= Operator.BinLRot;

    public static bool IsCompound(this Operator op) => op is >= Operator.PlusAssign and <= Operator.RRotAssign;

    public static bool IsBinary(this Operator op) => op is <= Operator.BinGt or (>= Operator.BinMod and <= Operator.BinRange);

    public static bool IsIncrement(this Operator op) => op is >= Operator.PreInc and <= Operator.SuffDec;

    public static bool IsSuffix(this Operator op) => op is Operator.SuffInc or Operator.SuffDec or Operator.SuffNot or Operator.SuffRef;

    public static bool IsUnary(this Operator op) => op.IsSuffix() || op is Operator.PreNot or (>= Operator.PreMinus and <= Operator.PreDec);

    /// <summary>The <c>+</c> of <c>+=</c>.</summary>
    public static Operator WithoutAssignment(this Operator op) => FromShape($"x{op.Symbol()[..^1]}y")!.Value;

    public static Operator OfInfix(SyntaxKind token) => token switch
    {
        SyntaxKind.BarToken => Operator.BinOr,
        SyntaxKind.AmpersandToken => Operator.BinAnd,
        SyntaxKind.PlusToken => Operator.BinPlus,
        SyntaxKind.MinusToken => Operator.BinMinus,
        SyntaxKind.AsteriskToken => Operator.BinMult,
        SyntaxKind.SlashToken => Operator.BinDiv,
        SyntaxKind.PercentToken => Operator.BinMod,
        SyntaxKind.CaretToken => Operator.BinXor,
        SyntaxKind.EqualsEqualsToken => Operator.BinEq,
        SyntaxKind.ExclamationEqualsToken => Operator.BinNeq,
        SyntaxKind.LessThanToken => Operator.BinLt,
        SyntaxKind.LessThanEqualsToken => Operator.BinLte,
        SyntaxKind.GreaterThanEqualsToken => Operator.BinGte,
        SyntaxKind.GreaterThanToken => Operator.BinGt,
        SyntaxKind.ShiftRightToken => Operator.BinRSft,
        SyntaxKind.ShiftLeftToken => Operator.BinLSft,
        SyntaxKind.RotateRightToken => Operator.BinRRot,
        SyntaxKind.RotateLeftToken => Operator.BinLRot,
        SyntaxKind.IsKeyword => Operator.BinIs,
        SyntaxKind.NotIsToken => Operator.BinIsNot,
        SyntaxKind.InKeyword => Operator.BinIn,
        SyntaxKind.NotInToken => Operator.BinNotIn,
        SyntaxKind.AmpersandAmpersandToken => Operator.BinLogAnd,
        SyntaxKind.BarBarToken => Operator.BinLogOr,
        SyntaxKind.DotDotToken => Operator.BinRange,
        SyntaxKind.ColonEqualsToken => Operator.RefAssign,
        SyntaxKind.PlusEqualsToken => Operator.PlusAssign,
        SyntaxKind.MinusEqualsToken => Operator.MinusAssign,
        SyntaxKind.AsteriskEqualsToken => Operator.MultAssign,
        SyntaxKind.SlashEqualsToken => Operator.DivAssign,
        SyntaxKind.PercentEqualsToken => Operator.ModAssign,
        SyntaxKind.AmpersandEqualsToken => Operator.AndAssign,
        SyntaxKind.BarEqualsToken => Operator.OrAssign,
        SyntaxKind.CaretEqualsToken => Operator.XorAssign,
        SyntaxKind.ShiftLeftEqualsToken => Operator.LSftAssign,
        SyntaxKind.ShiftRightEqualsToken => Operator.RSftAssign,
        SyntaxKind.RotateLeftEqualsToken => Operator.LRotAssign,
        SyntaxKind.RotateRightEqualsToken => Operator.RRotAssign,
        _ => Operator.Assign,
    };

    public static Operator OfUnary(SyntaxKind token, bool isPrefix) => token switch
    {
        SyntaxKind.ExclamationToken => isPrefix ? Operator.PreNot : Operator.SuffNot,
        SyntaxKind.PlusPlusToken => isPrefix ? Operator.PreInc : Operator.SuffInc,
        SyntaxKind.MinusMinusToken => isPrefix ? Operator.PreDec : Operator.SuffDec,
        SyntaxKind.QuestionToken => Operator.SuffRef,
        SyntaxKind.TildeToken => Operator.PreTilde,
        _ => Operator.PreMinus,
    };
}
