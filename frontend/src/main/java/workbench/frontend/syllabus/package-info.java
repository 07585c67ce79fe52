/** What a course asks of its students' tools. */
@NullMarked
package workbench.frontend.syllabus;

import org.jspecify.annotations.NullMarked;
