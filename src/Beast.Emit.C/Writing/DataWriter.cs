using System.Buffers.Binary;
using System.Text;
using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>
/// Writes static variables and compile-time data. Each <see cref="IrData"/> is one array with its blocks end to end: of
/// characters if it holds no pointers, and else of pointers, so that the linker fills in the addresses.
/// </summary>
internal sealed class DataWriter(UnitContext unit)
{
    private const int BlockAlignment = 16;
    private const int WordsPerLine = 4;
    private const int BytesPerLine = 64;

    private readonly SourceWriter _writer = new(unit.Dialect);
    private readonly NameScope _unnamed = new();
    private readonly Dictionary<IrData, Placed> _placed = [];

    public void WriteAll()
    {
        foreach (var global in unit.Unit.ImportedGlobals)
            Write(global, "extern ");
        foreach (var global in unit.Unit.Globals)
            Write(global, unit.Unit.Shared.Contains(ProgramPlan.KeyOf(global)) ? "" : "static ");
        foreach (var data in unit.Unit.ImportedData)
            Declare(data);
        _writer.BlankLine();

        // Data is made from data that exists, so it has no cycles, and what it points to can be defined before it.
        var pending = new Stack<(IrData Data, bool IsReady)>(unit.Unit.Data.AsEnumerable().Reverse().Select(data => (data, false)));
        while (pending.TryPop(out var next))
        {
            if (_placed.ContainsKey(next.Data))
                continue;
            if (next.IsReady)
            {
                Define(next.Data);
                continue;
            }
            pending.Push((next.Data, true));
            new References(next.Data).Data.ForEach(target => pending.Push((target, false)));
        }
    }

    public Code AddressOf(IrAddress address, IrData? holder = null)
    {
        switch (address)
        {
            case IrFunctionAddress function:
                return new Code(
                    $"(void *){unit.Plan.Symbols.OfFunction(function.Function).Reference}",
                    Code.VoidPointer,
                    Precedence.Prefix);
            case IrDataAddress inData:
                var data = _placed[inData.Data ?? holder!];
                var offset = data.Offsets[inData.Block] + inData.Offset;
                return new Code(
                    offset == 0 ? $"(void *){data.Reference}" : $"(void *)((char *){data.Reference} + {offset})",
                    Code.VoidPointer,
                    Precedence.Prefix);
            default:
                return new Code(unit.Dialect.Null, Code.NullType);
        }
    }

    public string Finish() => _writer.Finish();

    private static bool HasPointers(IrData data) => data.Blocks.Any(block => !block.Relocations.IsEmpty);

    private static string Declarator(IrData data, string name, long size) =>
        HasPointers(data) ? $"void *const {name}[{size / 8}]" : $"const char {name}[{size + 1}]";

    private void Write(IrGlobal global, string linkage)
    {
        var symbol = unit.Plan.Symbols.OfGlobal(global);
        _writer.Enter(symbol.Module);
        _writer.Line($"{linkage}{Code.Declare(unit.Types.Of(global.Type), symbol.Name)};");
    }

    private (string Name, long Size) Place(IrData data)
    {
        var offsets = new long[data.Blocks.Length];
        long size = 0;
        for (var i = 0; i < offsets.Length; i++)
        {
            offsets[i] = (size + BlockAlignment - 1) & -BlockAlignment;
            size = offsets[i] + Math.Max(data.Blocks[i].Bytes.Length, 1);
        }
        var symbol = data.Name is null ? null : unit.Plan.Symbols.OfData(data);
        var name = symbol?.Name ?? _unnamed.Claim(HasPointers(data) ? "beast_data" : TextName(data.Blocks[0].Bytes.AsSpan()));
        _placed[data] = new Placed(symbol?.Reference ?? name, offsets);
        _writer.Enter(symbol?.Module);
        return (name, HasPointers(data) ? (size + 7) & -8 : size);

        static string TextName(ReadOnlySpan<byte> bytes) =>
            "beast_text_" + Identifiers.Clean(Encoding.ASCII.GetString(bytes[..Math.Min(bytes.Length, 20)]));
    }

    private void Declare(IrData data)
    {
        var (name, size) = Place(data);
        _writer.Line($"{unit.Dialect.Respell($"_Alignas({BlockAlignment})")} extern {Declarator(data, name, size)};");
    }

    private void Define(IrData data)
    {
        var (name, size) = Place(data);
        var (bytes, offsets) = (new byte[size], _placed[data].Offsets);
        var pointers = new Dictionary<long, IrAddress>();
        for (var i = 0; i < offsets.Length; i++)
        {
            data.Blocks[i].Bytes.CopyTo(bytes, (int)offsets[i]);
            foreach (var relocation in data.Blocks[i].Relocations)
                pointers[offsets[i] + relocation.Offset] = relocation.Target;
        }

        // In C++ a constant is private to its file unless it says otherwise.
        var linkage = !unit.Unit.Shared.Contains(data) ? "static " : unit.Dialect.IsStrictlyTyped ? "extern " : "";
        var heading = $"{unit.Dialect.Respell($"_Alignas({BlockAlignment})")} {linkage}{Declarator(data, name, size)} =";
        if (pointers.Count == 0)
        {
            var lines = bytes
                .AsSpan()
                .TrimEnd((byte)0)
                .ToArray()
                .Chunk(BytesPerLine)
                .Select(line => Literals.Quote(line))
                .DefaultIfEmpty("\"\"");
            _writer.Line($"{heading} {string.Join("\n    ", lines)};");
            return;
        }
        _writer.Open(heading);
        foreach (var line in Enumerable.Range(0, bytes.Length / 8).Chunk(WordsPerLine))
            _writer.Line(string.Join(' ', line.Select(index => Word(index * 8) + ",")));
        _writer.Close(";");

        string Word(int offset) =>
            pointers.TryGetValue(offset, out var target) ? AddressOf(target, data).Text
            : BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(offset)) is not 0 and var bits ? $"(void *)0x{bits:x}"
            : unit.Dialect.Null;
    }

    private sealed record Placed(string Reference, long[] Offsets);
}
