package workbench.runtime.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import workbench.runtime.Limit;
import workbench.runtime.Reason;
import workbench.runtime.machine.Resumer;

/** A compiled program with all that it needs to start. A jar holds one, as its classes and one more entry. */
public record Bundle(
        String source, Limit limit, @Nullable Deoptimizer deoptimizer, Map<String, int[]> regions, Classes classes) {
    public static final String ENTRY = "program.bin";

    /** Everything but the class files. */
    public byte[] describe() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            writeText(source, out);
            out.writeLong(limit.steps());
            out.writeInt(limit.reason().code());
            writeText(deoptimizer == null ? "" : deoptimizer.machine(), out);
            writeText(
                    deoptimizer == null ? "" : deoptimizer.resumer().getClass().getName(), out);
            if (deoptimizer != null) {
                writeBytes(deoptimizer.resumer().data(), out);
            }
            writeArrays(regions, out);
            writeArrays(classes.farLines(), out);
            out.writeInt(classes.regions().size());
            for (String region : classes.regions()) {
                writeText(region, out);
            }
            out.writeLong(classes.stackBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A jar's entries by their names. */
    public interface Entries {
        @Nullable
        InputStream open(String name);
    }

    /** Finds the interpreter of a machine that was registered from outside, which only its jar has. */
    private static final class JarClassLoader extends ClassLoader {
        private final Entries jar;

        JarClassLoader(Entries jar) {
            super(Bundle.class.getClassLoader());
            this.jar = jar;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream in = jar.open(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] file = in.readAllBytes();
                return defineClass(name, file, 0, file.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    /** Reads the bytes of a whole jar. */
    public static Bundle read(byte[] jar) throws IOException, ReflectiveOperationException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return read(name -> entries.containsKey(name) ? new ByteArrayInputStream(entries.get(name)) : null);
    }

    public static Bundle read(Entries jar) throws IOException, ReflectiveOperationException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry(ENTRY, jar)));
        String source = readText(in);
        Limit limit = new Limit(in.readLong(), Reason.withCode(in.readInt()).orElseThrow());
        String machine = readText(in);
        String resumer = readText(in);
        Deoptimizer deoptimizer = machine.isEmpty()
                ? null
                : new Deoptimizer(
                        machine,
                        Class.forName(resumer, true, new JarClassLoader(jar))
                                .asSubclass(Resumer.class)
                                .getConstructor()
                                .newInstance()
                                .withData(in.readNBytes(in.readInt())));
        Map<String, int[]> regions = readArrays(in);
        Map<String, int[]> farLines = readArrays(in);
        List<String> numbered = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            numbered.add(readText(in));
        }
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : farLines.keySet()) {
            files.put(name, entry(name + ".class", jar));
        }
        return new Bundle(source, limit, deoptimizer, regions, new Classes(files, numbered, farLines, in.readLong()));
    }

    private static byte[] entry(String name, Entries jar) throws IOException {
        try (InputStream in = requireNonNull(jar.open(name), name)) {
            return in.readAllBytes();
        }
    }

    /** Most of a program's memory starts as zeros, so only the words that do not are written, each with its index. */
    private static void writeArrays(Map<String, int[]> arrays, DataOutputStream out) throws IOException {
        out.writeInt(arrays.size());
        for (Map.Entry<String, int[]> array : arrays.entrySet()) {
            int[] words = array.getValue();
            writeText(array.getKey(), out);
            out.writeInt(words.length);
            for (int index = 0; index < words.length; index++) {
                if (words[index] != 0) {
                    out.writeInt(index);
                    out.writeInt(words[index]);
                }
            }
            out.writeInt(-1);
        }
    }

    private static Map<String, int[]> readArrays(DataInputStream in) throws IOException {
        Map<String, int[]> arrays = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String name = readText(in);
            int[] words = new int[in.readInt()];
            for (int index = in.readInt(); index >= 0; index = in.readInt()) {
                words[index] = in.readInt();
            }
            arrays.put(name, words);
        }
        return arrays;
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        writeBytes(text.getBytes(UTF_8), out);
    }

    private static void writeBytes(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }
}
