/** YAML with the place of each value, for the files that instructors write. */
@NullMarked
package workbench.tools.yaml;

import org.jspecify.annotations.NullMarked;
