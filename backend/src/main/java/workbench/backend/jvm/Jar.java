package workbench.backend.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import workbench.backend.Artifact;
import workbench.runtime.compiled.Bundle;
import workbench.runtime.compiled.Calls;
import workbench.runtime.compiled.Deoptimizer;
import workbench.runtime.compiled.JarMain;
import workbench.runtime.compiled.Longs;
import workbench.runtime.ieee754.FloatOperation;

/** A jar that runs on a bare JRE: the generated classes, and those of our runtime that they need. */
public record Jar(Bundle bundle) implements Artifact {
    /** A class file spells out the name of each class that it uses, and what follows a name is never a letter. */
    private static final String RUNTIME_CLASS = "workbench/runtime/[\\w/$]+";

    /** With a fixed time, the same source always gives the same jar. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : entries().entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                jar.putNextEntry(entry);
                jar.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public String listing(IntFunction<String> sourceLine) {
        return JvmListing.text(bundle.classes(), sourceLine);
    }

    private Map<String, byte[]> entries() throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(
                "META-INF/MANIFEST.MF",
                ("Manifest-Version: 1.0\r\nMain-Class: " + JarMain.class.getName() + "\r\n\r\n").getBytes(UTF_8));
        entries.put(Bundle.ENTRY, bundle.describe());
        bundle.classes().files().forEach((name, file) -> entries.put(name + ".class", file));
        addWithDependencies(JarMain.class, entries);
        addWithDependencies(Calls.class, entries);
        for (Class<?> optional : List.of(Longs.class, FloatOperation.class)) {
            if (isUsed(optional)) {
                addWithDependencies(optional, entries);
            }
        }
        Deoptimizer deoptimizer = bundle.deoptimizer();
        if (deoptimizer != null) {
            addWithDependencies(deoptimizer.resumer().getClass(), entries);
        }
        return entries;
    }

    private boolean isUsed(Class<?> type) {
        String name = type.getName().replace('.', '/');
        for (byte[] file : bundle.classes().files().values()) {
            if (new String(file, ISO_8859_1).contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a class, and all that it uses of the runtime and of its own package. */
    private static void addWithDependencies(Class<?> root, Map<String, byte[]> entries) throws IOException {
        String ownPackage = root.getPackageName().replace('.', '/');
        Pattern needed = Pattern.compile(RUNTIME_CLASS + "|" + Pattern.quote(ownPackage + "/") + "[\\w/$]+");
        Deque<String> pending = new ArrayDeque<>(List.of(root.getName().replace('.', '/')));
        while (!pending.isEmpty()) {
            String entry = pending.pop() + ".class";
            if (!entries.containsKey(entry)) {
                try (InputStream in = requireNonNull(root.getResourceAsStream("/" + entry), entry)) {
                    byte[] file = in.readAllBytes();
                    entries.put(entry, file);
                    needed.matcher(new String(file, ISO_8859_1)).results().forEach(name -> pending.add(name.group()));
                }
            }
        }
    }
}
