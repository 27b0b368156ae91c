using System.Text;
using System.Text.Json;

namespace Beast.Workspaces.Projects;

/// <summary>A JSON value that knows where it stands in its file, which <see cref="JsonDocument"/> does not.</summary>
internal sealed class JsonValue
{
    public JsonTokenType Type { get; private init; }

    /// <summary>The place of its first token, in UTF-8 bytes.</summary>
    public TextSpan Bytes { get; private init; }

    /// <summary>A string's value, or a number as it is written.</summary>
    public string Text { get; private init; } = "";

    /// <summary>The key before it, if it is in an object.</summary>
    public JsonValue? Key { get; private set; }

    public List<JsonValue> Items { get; } = [];

    /// <exception cref="JsonException">The text is not JSON, or is nested more than 64 levels deep.</exception>
    public static JsonValue Parse(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(
            json,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        reader.Read();
        var value = Read(ref reader);
        reader.Read();
        return value;
    }

    private static JsonValue Read(ref Utf8JsonReader reader)
    {
        var isText = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName;
        var value = new JsonValue
        {
            Type = reader.TokenType,
            Bytes = new TextSpan((int)reader.TokenStartIndex, reader.ValueSpan.Length + (isText ? 2 : 0)),
            Text = isText ? ReadString(ref reader) : Encoding.UTF8.GetString(reader.ValueSpan),
        };

        while (value.Type is JsonTokenType.StartObject or JsonTokenType.StartArray
            && reader.Read()
            && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            var item = Read(ref reader);
            if (item.Type == JsonTokenType.PropertyName && reader.Read())
            {
                var key = item;
                item = Read(ref reader);
                item.Key = key;
            }

            value.Items.Add(item);
        }

        return value;
    }

    private static string ReadString(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException exception)
        {
            throw new JsonException("A string holds half of a surrogate pair.", exception);
        }
    }
}
