/** The list of targets. It stands above their packages, so that none of those depends on another. */
@NullMarked
package workbench.backend.registry;

import org.jspecify.annotations.NullMarked;
