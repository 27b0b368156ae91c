using System.Text;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Services;

/// <summary>The engine's side of <see cref="IrIntrinsic"/>, but for the few that are instructions.</summary>
internal static class Intrinsics
{
    private const int ShortestDigitsRoom = 32;

    public static Service Of(IrIntrinsic intrinsic) =>
        intrinsic switch
        {
            IrIntrinsic.Reallocate => static (runtime, x) => (long)runtime.Memory.Reallocate((ulong)x[0], x[1]),
            IrIntrinsic.CopyMemory => CopyMemory,
            IrIntrinsic.FillMemory => FillMemory,
            IrIntrinsic.CompareMemory => static (runtime, x) =>
                Math.Sign(Bytes(runtime, x[0], x[2]).SequenceCompareTo(Bytes(runtime, x[1], x[2]))),
            IrIntrinsic.SetWritable => SetWritable,
            IrIntrinsic.Write => Write,
            IrIntrinsic.Print => static (runtime, x) => Words.Of(World(runtime, "call print").Write(1, Bytes(runtime, x[0], x[1]))),
            IrIntrinsic.Read => static (runtime, x) =>
                World(runtime, "read input").Read(x[0], runtime.Memory.WriteBytes((ulong)x[1], x[2])),
            IrIntrinsic.Open => static (runtime, x) => Files(runtime).Open(Text(runtime, x), (OpenMode)x[2]),
            IrIntrinsic.Close => static (runtime, x) => Words.Of(Files(runtime).Close(x[0])),
            IrIntrinsic.RemoveFile => static (runtime, x) => Words.Of(Files(runtime).RemoveFile(Text(runtime, x))),
            IrIntrinsic.FileExists => static (runtime, x) => Words.Of(Files(runtime).FileExists(Text(runtime, x))),
            IrIntrinsic.LastFailure => static (runtime, x) =>
                Math.Min(Give(runtime, World(runtime, "use files").LastFailure, x[0], x[1]), x[1]),
            IrIntrinsic.Environment => static (runtime, x) =>
                World(runtime, "read the environment", Permissions.Environment).Environment(Text(runtime, x)) is { } value
                    ? Give(runtime, value, x[2], x[3])
                    : -1,
            IrIntrinsic.ArgumentCount => static (runtime, _) => World(runtime, "read the command line").Arguments.Length,
            IrIntrinsic.Argument => static (runtime, x) =>
                Give(runtime, World(runtime, "read the command line").Arguments.ElementAtOrDefault((int)x[0]) ?? "", x[1], x[2]),
            IrIntrinsic.Seconds => static (runtime, _) => Words.Of(World(runtime, "read the clock").Seconds),
            IrIntrinsic.Exit => Exit,
            IrIntrinsic.ShortestDigits => static (runtime, x) =>
                Give(runtime, FloatText.Shortest(Words.Float(x[0]), x[1] != 0), x[2], ShortestDigitsRoom),
            IrIntrinsic.FixedDigits => static (runtime, x) => Give(runtime, FloatText.Fixed(Words.Float(x[0]), (int)x[1]), x[2], x[3]),
            IrIntrinsic.ParseFloat => static (runtime, x) => Words.Of(FloatText.Parse(Bytes(runtime, x[0], x[1]), x[2] != 0)),
            IrIntrinsic.Exp => static (_, x) => Words.Of(Math.Exp(Words.Float(x[0]))),
            IrIntrinsic.Log => static (_, x) => Words.Of(Math.Log(Words.Float(x[0]))),
            IrIntrinsic.Sin => static (_, x) => Words.Of(Math.Sin(Words.Float(x[0]))),
            IrIntrinsic.Cos => static (_, x) => Words.Of(Math.Cos(Words.Float(x[0]))),
            IrIntrinsic.Tan => static (_, x) => Words.Of(Math.Tan(Words.Float(x[0]))),
            IrIntrinsic.Floor => static (_, x) => Words.Of(Math.Floor(Words.Float(x[0]))),
            IrIntrinsic.Ceil => static (_, x) => Words.Of(Math.Ceiling(Words.Float(x[0]))),
            IrIntrinsic.Pow => static (_, x) => Words.Of(Math.Pow(Words.Float(x[0]), Words.Float(x[1]))),
            IrIntrinsic.Atan2 => static (_, x) => Words.Of(Math.Atan2(Words.Float(x[0]), Words.Float(x[1]))),
            _ => throw new NotSupportedException($"The engine has no intrinsic {intrinsic}."),
        };

    private static long CopyMemory(Runtime runtime, long[] x)
    {
        runtime.Memory.Copy((ulong)x[0], (ulong)x[1], x[2]);
        return 0;
    }

    private static long FillMemory(Runtime runtime, long[] x)
    {
        runtime.Memory.WriteBytes((ulong)x[0], x[2]).Fill((byte)x[1]);
        return 0;
    }

    private static long SetWritable(Runtime runtime, long[] x)
    {
        runtime.Memory.SetWritable((ulong)x[0], x[1] != 0);
        return 0;
    }

    private static long Write(Runtime runtime, long[] x)
    {
        if (!runtime.Options.IsCompileTime || x[0] is not (1 or 2))
            return Words.Of(World(runtime, "write output").Write(x[0], Bytes(runtime, x[1], x[2])));
        runtime.Host.WriteAtCompileTime(Bytes(runtime, x[1], x[2]), runtime.Calls.Capture());
        return 1;
    }

    private static long Exit(Runtime runtime, long[] x)
    {
        World(runtime, "call exit", Permissions.Exit);
        throw new FaultException(FaultKind.Exited, $"the code exited with {x[0]}", (ulong)x[0]);
    }

    private static IWorld World(Runtime runtime, string use, Permissions needed = Permissions.None) =>
        runtime.Options is { World: { } world } options && (options.Permissions & needed) == needed
            ? world
            : throw Faults.Refused(runtime.Options, use);

    private static IWorld Files(Runtime runtime) => World(runtime, "use files", Permissions.Files);

    private static ReadOnlySpan<byte> Bytes(Runtime runtime, long pointer, long size) => runtime.Memory.ReadBytes((ulong)pointer, size);

    private static string Text(Runtime runtime, long[] x) => runtime.Memory.ReadText((ulong)x[0], x[1]);

    /// <summary>Copies what fits of a text, and gives its whole length.</summary>
    private static long Give(Runtime runtime, string text, long buffer, long capacity)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var fitting = (int)Math.Clamp(capacity, 0, bytes.Length);
        bytes.AsSpan(0, fitting).CopyTo(runtime.Memory.WriteBytes((ulong)buffer, fitting));
        return bytes.Length;
    }
}
