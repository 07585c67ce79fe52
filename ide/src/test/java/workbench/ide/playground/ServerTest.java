package workbench.ide.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbench.frontend.Fixtures;
import workbench.tools.CommandException;
import workbench.tools.Toolchain;

/** The playground's server, spoken to in raw HTTP, since a client library would mend the requests that it must refuse. */
class ServerTest {
    private final Playground playground;
    private final int port;

    ServerTest() throws CommandException {
        playground = new Playground(OptionalInt.of(0), Optional.empty(), new Toolchain(Fixtures.LANGUAGES));
        port = URI.create(playground.address()).getPort();
    }

    @AfterEach
    void stop() {
        playground.close();
    }

    private String send(String line, String headers, String body) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write((line + " HTTP/1.1\r\nConnection: close\r\n" + headers + "Content-Length: " + body.length()
                                    + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String host() {
        return "Host: 127.0.0.1:" + port + "\r\n";
    }

    private String ask(String route, String fields) {
        return send(
                "POST /api/" + route,
                host() + "Content-Type: application/json\r\n",
                "{" + fields.replace('\'', '"') + "}");
    }

    @Test
    void aForeignHostOrOriginIsRefused() {
        assertThat(send("GET /", host(), "")).startsWith("HTTP/1.1 200").contains("default-src 'self'");
        assertThat(send("GET /", "Host: elsewhere.example:" + port + "\r\n", ""))
                .startsWith("HTTP/1.1 403");
        assertThat(send(
                        "POST /api/start",
                        host() + "Content-Type: application/json\r\nOrigin: http://elsewhere.example\r\n",
                        "{}"))
                .startsWith("HTTP/1.1 403");
        assertThat(send("POST /api/start", host() + "Content-Type: text/plain\r\n", "{}"))
                .startsWith("HTTP/1.1 405");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/../Routes.class",
                "/webjars/codemirror/5/../../../../workbench/ide/playground/page/main.js",
                "/%2e%2e/pom.xml",
                "/examples/hello.lisp",
                "/nothing.js"
            })
    void onlyThePagesOwnFilesAreServed(String path) {
        assertThat(send("GET " + path, host(), "")).matches("(?s)HTTP/1.1 40[04].*");
    }

    @Test
    void aRequestThatIsTooLargeOrMalformedIsRefused() {
        assertThat(ask("build", "'text':'" + "x".repeat(1 << 20) + "'")).startsWith("HTTP/1.1 413");
        assertThat(ask("build", "'text':[")).startsWith("HTTP/1.1 422");
    }

    @Test
    void onlyAFewRunsStayAlive() {
        IntStream.range(0, 5)
                .forEach(page -> ask(
                        "debug", "'page':" + page + ",'command':'start','lang':'toy','text':'EXIT','target':'acc'"));

        assertThat(ask("debug", "'page':0,'command':'step'")).startsWith("HTTP/1.1 410");
        assertThat(ask("debug", "'page':4,'command':'step'")).contains("\"ending\":\"halt\"");
    }

    @Test
    void anEndlessProgramIsRunInSlicesAndUpToALimit() {
        String program = "'lang':'lisp','text':'(loop (printc 65))','target':'acc'";
        ask("debug", "'command':'start'," + program);

        List<String> answers = Stream.generate(() -> ask("debug", "'command':'continue'"))
                .limit(21)
                .toList();

        assertThat(answers.get(0)).contains("\"goesOn\":true");
        assertThat(answers.get(20)).contains("\"ending\":\"step-limit\"").hasSizeLessThan(40_000);
        assertThat(ask("build", program)).contains("words, over ");
        assertThat(ask("diff", program)).contains("does not end within");
    }

    @Test
    void aPortInUseIsReported() {
        assertThatThrownBy(
                        () -> new Playground(OptionalInt.of(port), Optional.empty(), new Toolchain(Fixtures.LANGUAGES)))
                .hasMessage("cannot listen on port " + port + ": address already in use");
    }
}
