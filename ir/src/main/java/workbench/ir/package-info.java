/** The IR: functions of basic blocks over 32-bit values, in SSA form. {@code docs/contributor/ir.md} describes it. */
@NullMarked
package workbench.ir;

import org.jspecify.annotations.NullMarked;
