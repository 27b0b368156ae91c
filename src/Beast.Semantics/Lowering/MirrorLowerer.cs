namespace Beast.Semantics.Lowering;

/// <summary>Gives local compile-time data its storage in a call, and lowers the writes that keep that up to date.</summary>
internal sealed class MirrorLowerer(FunctionLowerer function)
{
    /// <summary>From this many plain words in a row on, they are copied from static data.</summary>
    private const int LongRun = 4;

    private readonly IrBuilder _code = function.Code;
    private readonly Dictionary<MirrorBlock, IrLocal> _storage = [];

    public IrPlace PlaceOf(BoundCtimeVariable variable)
    {
        var address = function.MachineVariables?.GetValueOrDefault(variable.Variable)
            ?? (variable.Variable.Mirror is { } block ? AddressOf(block, 0) : null);
        return address is null
            ? function.Failed(variable.Type)
            : new IrDereference(function.TypeOf(variable.Type), address, checksNull: false, _code.SiteOf(variable.At));
    }

    public void Lower(BoundSync sync)
    {
        foreach (var block in sync.Writes.Where(write => write.Block.IsExposed).GroupBy(write => write.Block))
        {
            SetWritable(block.Key, true);
            var writes = block.OrderBy(write => write.Index).ToList();
            for (int first = 0, end; first < writes.Count; first = end)
            {
                end = first;
                while (end < writes.Count
                    && writes[end].Value is { Block: null, Address: null }
                    && writes[end].Index == writes[first].Index + end - first)
                    end++;
                if (end - first >= LongRun)
                    Copy(writes[first..end]);
                else
                    Store(writes[(end = first + 1) - 1]);
            }
            SetWritable(block.Key, false);
        }
    }

    private IrExpression AddressOf(MirrorBlock block, long offset)
    {
        if (!_storage.TryGetValue(block, out var local))
            _storage.Add(block, local = _code.NewLocal(new IrArrayType(IrPrimitiveType.UInt128, (block.Words + 1) / 2), block.Name));
        return IrBuilder.Bytes(IrBuilder.AddressOf(local), IrBuilder.Long(offset));
    }

    private void SetWritable(MirrorBlock block, bool isWritable) =>
        _code.Intrinsic(IrIntrinsic.SetWritable, IrPrimitiveType.Void, AddressOf(block, 0), IrBuilder.Bool(isWritable));

    private void Copy(List<MirrorWrite> run)
    {
        var data = StaticData.OfScalars([.. run.Select(write => new Scalar(write.Value.Bits))], 8);
        _code.Intrinsic(
            IrIntrinsic.CopyMemory,
            IrPrimitiveType.Void,
            AddressOf(run[0].Block, run[0].Index * 8L),
            _code.Static(data),
            IrBuilder.Long(run.Count * 8L));
    }

    private void Store(MirrorWrite write)
    {
        var value = write.Value switch
        {
            { Block: { } target } => AddressOf(target, (long)write.Value.Bits),
            { Address: { } address } => _code.Static(IrPointerType.Untyped, address),
            _ => new IrConstant(IrPrimitiveType.UInt64, write.Value.Bits, 0),
        };
        _code.Assign(
            _code.Target(
                value.Type.Scalar == IrScalarKind.Pointer ? IrPointerType.Untyped : value.Type,
                AddressOf(write.Block, write.Index * 8L)),
            value);
    }
}
