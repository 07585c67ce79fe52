package workbench.runtime.machine;

/**
 * What stands at an address in place of storage. Whatever it remembers must be in its machine's registers or console,
 * so that the debugger can take an access back.
 */
public interface Device {
    int read();

    void write(int value);
}
