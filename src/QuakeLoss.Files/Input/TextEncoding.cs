using System.Text;

namespace QuakeLoss.Files.Input;

/// <summary>A byte-order mark, then UTF-16 by its zero bytes, then strict UTF-8, then Windows-1252. Statistical guessers get short files wrong.</summary>
internal static class TextEncoding
{
    public static Encoding Detect(Func<Stream> open)
    {
        using Stream stream = open();
        byte[] buffer = new byte[1 << 14];
        int count = stream.ReadAtLeast(buffer, 4, throwOnEndOfStream: false);
        return buffer.AsSpan(0, count) switch
        {
            [0xef, 0xbb, 0xbf, ..] => Encoding.UTF8,
            [0xff, 0xfe, 0, 0, ..] => Encoding.UTF32,
            [0xff, 0xfe, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when IsUtf8(stream, buffer, count) => new UTF8Encoding(false),
            _ => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1,
        };
    }

    private static bool IsUtf8(Stream stream, byte[] buffer, int count)
    {
        Decoder decoder = new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder();
        char[] discarded = new char[buffer.Length + 4];
        try
        {
            for (; count > 0; count = stream.Read(buffer))
            {
                decoder.GetChars(buffer, 0, count, discarded, 0, flush: false);
            }

            decoder.GetChars([], discarded, flush: true);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
