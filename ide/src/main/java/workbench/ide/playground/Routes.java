package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import workbench.ide.playground.page.PageRequest;
import workbench.tools.CommandException;
import workbench.tools.Json;
import workbench.tools.Toolchain;

/**
 * Serves the page from the jar, and passes its questions on. Any other site in the user's browser can send requests
 * here too, so one whose Host or Origin is not this server's own is refused.
 */
final class Routes extends Handler.Abstract {
    private static final int MOST_REQUEST_BYTES = 1 << 20;

    /** A name is words joined by single dots or slashes, so it cannot lead out of its folder. */
    private static final Pattern ASSET =
            Pattern.compile("(/webjars/codemirror/\\d[\\w-]*(?:[./][\\w-]+)*|/[a-z]+)\\.(html|js|css|svg)");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");
    private static final String JSON = "application/json";

    private record Reply(int status, String type, byte[] body) {
        static Reply error(int status, String message) {
            return new Reply(
                    status,
                    JSON,
                    Json.text(json -> {
                                json.writeStartObject();
                                json.writeStringField("error", message);
                                json.writeEndObject();
                            })
                            .getBytes(UTF_8));
        }
    }

    private final Api api;
    private final Toolchain toolchain;

    Routes(Api api, Toolchain toolchain) {
        this.toolchain = toolchain;
        this.api = api;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws IOException {
        Reply reply = reply(request);
        response.setStatus(reply.status);
        response.getHeaders()
                .put("Content-Type", reply.type + "; charset=utf-8")
                .put("X-Content-Type-Options", "nosniff")
                .put("Cache-Control", "no-cache")
                .put(
                        "Content-Security-Policy",
                        "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        response.write(true, ByteBuffer.wrap(reply.body), callback);
        return true;
    }

    private Reply reply(Request request) throws IOException {
        int port = Request.getLocalPort(request);
        String host = String.valueOf(request.getHeaders().get("Host"));
        String origin = request.getHeaders().get("Origin");
        if (!host.matches("(127\\.0\\.0\\.1|localhost)(:" + port + (port == 80 ? ")?" : ")"))
                || (origin != null && !origin.equals("http://" + host))) {
            return Reply.error(403, "this server answers only its own page");
        }
        String path = request.getHttpURI().getPath();
        if (!path.startsWith("/api/")) {
            return request.getMethod().equals("GET")
                    ? asset(path.equals("/") ? "/index.html" : path)
                    : Reply.error(405, "a file is asked for with GET");
        }
        if (!request.getMethod().equals("POST")
                || !String.valueOf(request.getHeaders().get("Content-Type")).startsWith(JSON)) {
            return Reply.error(405, "a question is sent with POST, as JSON");
        }
        byte[] body = Request.asInputStream(request).readNBytes(MOST_REQUEST_BYTES + 1);
        if (body.length > MOST_REQUEST_BYTES) {
            return Reply.error(413, "the program and its input may take 1 MiB here; the command line takes more");
        }
        try {
            return api.answer(path.substring("/api/".length()), PageRequest.parse(body, toolchain))
                    .map(json -> new Reply(200, JSON, json.getBytes(UTF_8)))
                    .orElseGet(() -> Reply.error(404, "there is no such route"));
        } catch (CommandException problem) {
            return Reply.error(
                    Api.EXPIRED.equals(problem.getMessage()) ? 410 : 422, String.valueOf(problem.getMessage()));
        }
    }

    private static Reply asset(String path) throws IOException {
        Matcher name = ASSET.matcher(path);
        try (InputStream file = path.length() > 200 || !name.matches()
                ? null
                : Routes.class.getResourceAsStream(
                        path.startsWith("/webjars/") ? "/META-INF/resources" + path : "page" + path)) {
            return file == null
                    ? Reply.error(404, "there is no such file")
                    : new Reply(200, requireNonNull(TYPES.get(name.group(2))), file.readAllBytes());
        }
    }
}
