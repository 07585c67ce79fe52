/** The playground: a server on the loopback interface, and what its page asks for. */
@NullMarked
package workbench.ide.playground;

import org.jspecify.annotations.NullMarked;
