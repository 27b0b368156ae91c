using System.Runtime.InteropServices;

namespace Beast.Hatching.Memory;

/// <summary>Hands out zeroed native memory: small blocks from lists by size, large ones from the system.</summary>
internal sealed unsafe class BlockAllocator
{
    public const int Granule = 16;
    public const int LargestSmall = 512;

    private const int LargestChunk = 1 << 20;

    private readonly FreeList[] _freeBySize = new FreeList[(LargestSmall / Granule) + 1];
    private void* _latestChunk;
    private byte* _next;
    private byte* _end;
    private int _chunkSize = LargestSmall;

    /// <summary>The size is a positive multiple of <see cref="Granule"/>. Gives null if the system has no more.</summary>
    public byte* Allocate(long size)
    {
        if (size > LargestSmall)
            return FromSystem(size);
        ref var free = ref _freeBySize[size / Granule];
        if (free.IsEmpty)
            return Carve(size);
        var block = (byte*)free.Pop();
        for (var word = (long*)block; word < block + size; word += 2)
            (word[0], word[1]) = (0, 0);
        return block;
    }

    public void Free(byte* block, long size)
    {
        if (size > LargestSmall)
            NativeMemory.Free(block);
        else
            _freeBySize[size / Granule].Push(block);
    }

    /// <summary>Frees all small blocks at once.</summary>
    public void FreeChunks()
    {
        while (_latestChunk != null)
        {
            var chunk = _latestChunk;
            _latestChunk = *(void**)chunk;
            NativeMemory.Free(chunk);
        }
    }

    private static byte* FromSystem(long size)
    {
        try
        {
            return (byte*)NativeMemory.AllocZeroed((nuint)size);
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    private byte* Carve(long size)
    {
        if (_next + size > _end)
        {
            _chunkSize = Math.Min(_chunkSize * 2, LargestChunk);
            var chunk = FromSystem(_chunkSize);
            if (chunk == null)
                return null;
            *(void**)chunk = _latestChunk;
            _latestChunk = chunk;
            _next = chunk + Granule;
            _end = chunk + _chunkSize;
        }
        _next += size;
        return _next - size;
    }
}
