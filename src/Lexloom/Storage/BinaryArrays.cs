using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Lexloom.Storage;

/// <summary>Arrays in a model file: a count, then the items as they lie in memory, so that loading is a copy.</summary>
internal static class BinaryArrays
{
    public static void WriteArray<T>(this BinaryWriter writer, T[] items)
        where T : unmanaged
    {
        writer.Write(items.Length);
        writer.Write(MemoryMarshal.AsBytes(items.AsSpan()));
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var count = reader.ReadInt32();
        if (count < 0 || (long)count * Unsafe.SizeOf<T>() > reader.BaseStream.Length)
        {
            throw new InvalidDataException("An array is longer than the file.");
        }

        var items = GC.AllocateUninitializedArray<T>(count);
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
        return items;
    }
}
