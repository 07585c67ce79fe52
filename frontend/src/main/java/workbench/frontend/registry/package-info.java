/** The languages that a command knows. It stands above the languages' packages, so that none of those depends on it. */
@NullMarked
package workbench.frontend.registry;

import org.jspecify.annotations.NullMarked;
