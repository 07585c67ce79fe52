package workbench.ide.editor;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Reads an editor's messages. LSP4J's own reader leaves the rest of a malformed message in the stream, and answers only some of them.
 *
 * @param editor parses the messages, and answers a malformed request
 * @param consumer gets each message that is well formed
 * @param unidentified is told of a malformed message in which no request can be made out
 */
public record MessageReader(RemoteEndpoint editor, MessageConsumer consumer, Consumer<MessageIssue> unidentified) {
    /** Reads on a thread of its own. The result is completed when the stream has ended. */
    public CompletableFuture<Void> listen(InputStream in) {
        return CompletableFuture.runAsync(() -> readAll(new Frames(in)), Programs.worker("editor's messages"));
    }

    private void readAll(Frames frames) {
        try {
            for (Optional<String> content = frames.next(); content.isPresent(); content = frames.next()) {
                parse(content.get()).ifPresent(consumer::consume);
            }
        } catch (IOException editorHasGone) {
            // That ends the session, as the end of the stream does.
        }
    }

    private Optional<Message> parse(String content) {
        try {
            Message message = editor.getJsonHandler().parseMessage(content);
            if (message != null) {
                return Optional.of(message);
            }
            unidentified.accept(issueOf(content));
        } catch (MessageIssueException malformed) {
            if (malformed.getRpcMessage() instanceof RequestMessage request) {
                editor.handle(request, List.of(issueOf(content)));
            } else {
                unidentified.accept(issueOf(content));
            }
        } catch (JsonParseException malformed) {
            unidentified.accept(issueOf(content));
        }
        return Optional.empty();
    }

    private static MessageIssue issueOf(String content) {
        return isJson(content)
                ? new MessageIssue("this is no message of the protocol", ResponseErrorCode.InvalidRequest.getValue())
                : new MessageIssue("this message is not JSON", ResponseErrorCode.ParseError.getValue());
    }

    private static boolean isJson(String content) {
        try (JsonReader reader = new JsonReader(new StringReader(content))) {
            reader.skipValue();
            return reader.peek() == JsonToken.END_DOCUMENT;
        } catch (IOException malformed) {
            return false;
        }
    }
}
