using Beast.Hatching.Execution;

namespace Beast.Hatching.Jit;

/// <summary>Keeps the objects that compiled code names, since IL cannot hold them.</summary>
internal sealed class ConstantPool(Runtime runtime)
{
    private readonly Dictionary<object, int> _indices = new(ReferenceEqualityComparer.Instance);

    public int IndexOf(object constant)
    {
        if (_indices.TryGetValue(constant, out var index))
            return index;
        _indices[constant] = index = _indices.Count;
        if (index == runtime.Constants.Length)
            Array.Resize(ref runtime.Constants, (index * 2) + 16);
        runtime.Constants[index] = constant;
        return index;
    }
}
