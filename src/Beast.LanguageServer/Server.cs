using System.Text.Json;
using System.Text.Json.Serialization;
using Beast.LanguageServer.Features;
using StreamJsonRpc;

namespace Beast.LanguageServer;

/// <summary>Serves one editor over the Language Server Protocol 3.17.</summary>
public static class Server
{
    /// <summary>Serves until the client exits or its stream ends.</summary>
    /// <returns>The exit code that the protocol asks for: 0 if the client requested a shutdown first, and otherwise 1.</returns>
    public static async Task<int> RunAsync(Stream input, Stream output, CancellationToken cancellationToken = default)
    {
        using var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions =
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                RespectNullableAnnotations = true,
                RespectRequiredConstructorParameters = true,
            },
        };

        // Handlers start one at a time and in order, so a request sees all the edits before it.
        var rpc = new JsonRpc(new ForgivingMessageHandler(input, output, formatter))
        {
            CancelLocallyInvokedMethodsWhenConnectionIsClosed = true,
        };
        using var session = new Session(rpc);
        using var publisher = new DiagnosticPublisher(session);
        var lifecycle = new Lifecycle(session);
        foreach (var target in (object[])
                [
                    lifecycle,
                    new Synchronization(session),
                    new Navigation(session),
                    new Assistance(session),
                    new Colouring(session),
                    new Editing(session),
                ])
            rpc.AddLocalRpcTarget(
                target,
                new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true, NotifyClientOfEvents = false });

        rpc.StartListening();
        await Task.WhenAny(rpc.Completion, lifecycle.Exited).WaitAsync(cancellationToken);
        rpc.Dispose();
        return session.State == SessionState.ShutDown ? 0 : 1;
    }
}
