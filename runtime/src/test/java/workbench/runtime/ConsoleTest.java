package workbench.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConsoleTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Output output = new Output(bytes);

    @ParameterizedTest
    @CsvSource({
        "-1, false",
        "0, true",
        "0xD7FF, true",
        "0xD800, false",
        "0xDFFF, false",
        "0xE000, true",
        "0x10FFFF, true",
        "0x110000, false"
    })
    void onlyAScalarIsACharacter(int value, boolean expected) {
        assertThat(Output.isCharacter(value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a", "ab", "abc"})
    void aLongCharacterMayFallOnTheEndOfTheBuffer(String start) {
        String text = start + "\uD83D\uDE00".repeat(5000) + "\u007F\u0080";
        output.print(text).flush();
        assertThat(bytes.toString(UTF_8)).isEqualTo(text);
    }

    @Test
    void halfOfAPairIsPrintedAsTheReplacementCharacter() {
        output.print("a\uD800").flush();
        assertThat(bytes.toString(UTF_8)).isEqualTo("a\uFFFD");
    }

    @Test
    void aTerminalGetsEachLineAtOnceAndAFileDoesNot() {
        output.print("a\n");
        assertThat(bytes.size()).isZero();
        output.flushEachLine();
        output.print("b\nc");
        assertThat(bytes.toString(UTF_8)).isEqualTo("a\nb\n");
    }

    @Test
    void rawBytesFollowTheTextAndALineIsEndedOnce() {
        output.print(12).endLine();
        output.endLine();
        output.write(new byte[] {'x'});
        assertThat(bytes.toString(UTF_8)).isEqualTo("12\nx");
    }

    @Test
    void aPromptShowsBeforeAReadThatMayWaitAndOnlyThen() {
        Console console = new Console(Input.of("a long line"), output);
        output.print("?");
        assertThat(console.read()).isEqualTo('a');
        output.print("!");
        console.read();
        assertThat(bytes.toString(UTF_8)).isEqualTo("?");
    }

    @Test
    void whatRemainsOfTheInputCanStillBeRead() {
        Input input = new Input(new ByteArrayInputStream(HexFormat.of().parseHex("61efbbbf62ff63")));
        input.read();
        assertThat(input.remaining()).isEqualTo("\uFEFFb");
        assertThat(List.of(input.read(), input.read())).containsExactly(0xFEFF, 0x62);
        assertThatThrownBy(input::read).hasMessageContaining("not in the UTF-8 encoding");
    }

    @Test
    void aFailureToReadIsAFaultThatNamesItsCause() {
        Input input = new Input(new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the disk is gone");
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }
        });
        assertThatThrownBy(input::read)
                .isInstanceOf(Stop.class)
                .hasMessage("the input cannot be read: the disk is gone");
    }

    @Test
    void aClosedPipeIsNoFailureAndAFullDiskIs() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream broken = Channels.newOutputStream(pipe.sink())) {
            assertThatThrownBy(() -> new Output(broken).print("a").flush())
                    .isInstanceOfSatisfying(
                            OutputFailure.class,
                            failure -> assertThat(OutputFailureReport.print(failure, bytes))
                                    .isZero());
        }
        assertThat(OutputFailureReport.print(new OutputFailure(new IOException("no space")), bytes))
                .isOne();
        assertThat(bytes.toString(UTF_8)).isEqualTo("error: cannot write the output: no space\n");
    }
}
