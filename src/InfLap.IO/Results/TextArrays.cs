using System.Runtime.InteropServices;
using System.Text;
using InfLap.IO.Arrays;

namespace InfLap.IO.Results;

/// <summary>Arrays of texts.</summary>
internal static class TextArrays
{
    extension(NpyArray array)
    {
        public static NpyArray Texts(string[] texts)
        {
            int width = Math.Max(1, texts.Max(text => text.Length));
            var letters = new uint[texts.Length * width];
            for (int at = 0; at < texts.Length; at++)
                Encoding.UTF32.GetBytes(texts[at], MemoryMarshal.AsBytes(letters.AsSpan(at * width, width)));
            return NpyArray.FromWords<uint>(letters, new('U', width), [texts.Length], "texts");
        }

        public string[] ToTexts() =>
            [.. array.Words<uint>().ToArray().Chunk(array.Type.Size).Select(
                row => Encoding.UTF32.GetString(MemoryMarshal.AsBytes(row.AsSpan().TrimEnd(0u))))];
    }
}
