/** The IR: functions of basic blocks over typed values, in SSA form. {@code docs/contributor/ir.md} describes it. */
@NullMarked
package workbench.ir;

import org.jspecify.annotations.NullMarked;
