using System.Buffers;
using System.Globalization;
using System.Text;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace Beast.LanguageServer.Protocol;

/// <summary>LSP's framing. Unlike the stock handler, it answers a malformed message with an error and reads on.</summary>
internal sealed class ForgivingMessageHandler(Stream input, Stream output, IJsonRpcMessageFormatter formatter)
    : MessageHandlerBase(formatter)
{
    private const string LengthHeader = "Content-Length:";
    private const int MaxHeaderLength = 4096;
    private const int MaxMessageLength = 1 << 29;

    private readonly byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (await ReadLengthAsync(cancellationToken) is { } length)
        {
            var content = new ArrayBufferWriter<byte>();
            while (content.WrittenCount < length)
            {
                if (!await FillAsync(cancellationToken))
                    return null;
                var count = Math.Min(_end - _start, length - content.WrittenCount);
                content.Write(_buffer.AsSpan(_start, count));
                _start += count;
            }

            try
            {
                // The server sends no requests, so it has no use for responses.
                if (Formatter.Deserialize(new ReadOnlySequence<byte>(content.WrittenMemory)) is JsonRpcRequest { Method: not null } request)
                    return request;
            }
            catch (Exception exception) when (exception is not OperationCanceledException)
            {
                var detail = new JsonRpcError.ErrorDetail { Code = JsonRpcErrorCode.ParseError, Message = exception.Message };
                await WriteAsync(new JsonRpcError { RequestId = RequestId.Null, Error = detail }, cancellationToken);
            }
        }

        return null;
    }

    protected override async ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        byte[] frame = [.. Encoding.ASCII.GetBytes($"{LengthHeader} {body.WrittenCount}\r\n\r\n"), .. body.WrittenSpan];
        await output.WriteAsync(frame, CancellationToken.None);
    }

    protected override async ValueTask FlushAsync(CancellationToken cancellationToken) => await output.FlushAsync(cancellationToken);

    /// <summary>Reads up to the blank line after the next valid length, passing over anything else.</summary>
    private async ValueTask<int?> ReadLengthAsync(CancellationToken cancellation)
    {
        int? length = null;
        var line = new StringBuilder();
        while (await FillAsync(cancellation))
        {
            var next = (char)_buffer[_start++];
            if (next != '\n')
            {
                (line.Length < MaxHeaderLength ? line : line.Remove(0, MaxHeaderLength / 2)).Append(next);
                continue;
            }

            var text = line.ToString().Trim();
            line.Clear();
            if (text == "" && length is not null)
                return length;
            if (text.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase) is >= 0 and var at
                && int.TryParse(text.AsSpan(at + LengthHeader.Length), CultureInfo.InvariantCulture, out var value)
                && value is >= 0 and <= MaxMessageLength)
            {
                length = value;
            }
        }

        return null;
    }

    private async ValueTask<bool> FillAsync(CancellationToken cancellation)
    {
        if (_start == _end)
            (_start, _end) = (0, await input.ReadAsync(_buffer, cancellation));
        return _start < _end;
    }
}
