package workbench.runtime.compiled;

import org.jspecify.annotations.Nullable;
import workbench.runtime.Reason;
import workbench.runtime.Stop;

/**
 * Loads compiled classes for one run. They keep their memory in static final fields, which HotSpot treats as
 * constants, and get it from this loader. When the loader is dropped, they can be unloaded.
 */
public final class Linker extends ClassLoader implements Executable {
    private final Classes classes;
    private final Environment environment;
    private final Executable program;
    private volatile @Nullable Thread runner;

    public Linker(Classes classes, Environment environment) {
        super(Linker.class.getClassLoader());
        this.classes = classes;
        this.environment = environment;
        try {
            program = loadClass(Classes.MAIN)
                    .asSubclass(Executable.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a generated class cannot be started", e);
        }
    }

    /** Generated code calls this by name. */
    public static Environment environment(Class<?> generated) {
        return ((Linker) generated.getClassLoader()).environment;
    }

    /** Generated code calls this by name. */
    public static int[] region(Class<?> generated, int number) {
        Linker linker = (Linker) generated.getClassLoader();
        return linker.environment.region(linker.classes.regions().get(number));
    }

    /** Generated code leaves its checks to the JVM, so the JVM's exceptions are the program's faults. */
    @Override
    public int run() {
        if (runner != Thread.currentThread()) {
            runner = Thread.currentThread();
        }
        try {
            return program.run();
        } catch (Calls.Traced e) {
            throw placed(e.stop, e);
        } catch (ArithmeticException e) {
            throw placed(new Stop(Reason.DIVISION_BY_ZERO), e);
        } catch (ArrayIndexOutOfBoundsException e) {
            throw placed(new Stop(Reason.BAD_ADDRESS), e);
        } catch (StackOverflowError e) {
            throw placed(new Stop(Reason.STACK_OVERFLOW), e);
        }
    }

    @Override
    public int currentLine() {
        Thread thread = runner;
        return thread == null ? 0 : classes.lineOf(thread.getStackTrace());
    }

    private Stop placed(Stop stop, Throwable cause) {
        return stop.at(classes.lineOf(cause.getStackTrace()));
    }

    /** A jar has the same classes on its class path, so this loader does not ask its parent first. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] file = classes.files().get(name);
        if (file == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
    }
}
