package workbench.tools;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;

/** Where the running workbench's own classes are on the disk. */
public final class CodeLocation {
    private CodeLocation() {}

    /** The jar or the folder that a class was loaded from. */
    public static Path holding(Class<?> type) throws IOException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            if (source != null && source.getLocation().getProtocol().equals("file")) {
                return Path.of(source.getLocation().toURI());
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("the workbench's jar has a path that cannot be used", e);
        }
        throw new IOException("the workbench's classes are not in a file of their own");
    }
}
