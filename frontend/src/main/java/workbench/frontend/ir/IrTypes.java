package workbench.frontend.ir;

import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Span;
import workbench.frontend.text.Wording;
import workbench.grammars.IrParser;
import workbench.ir.Constant;
import workbench.ir.Printer;
import workbench.ir.Type;

/** The types and the numbers in IR text. A number has no type of its own: it takes the one that its place wants. */
final class IrTypes {
    private final Diagnostics diagnostics;
    private final boolean areAllowed;
    private boolean hasAskedForVersion;

    /** For text of this version, which decides whether it may have types at all. */
    IrTypes(Diagnostics diagnostics, long version) {
        this.diagnostics = diagnostics;
        this.areAllowed = version >= Printer.TYPED_VERSION;
    }

    boolean areAllowed() {
        return areAllowed;
    }

    /** The type that is written, or {@code i32} if none is. */
    Type named(IrParser.@Nullable TypeContext name) {
        if (name == null) {
            return Type.I32;
        }
        for (Type type : Type.values()) {
            if (type.text().equals(name.getText())) {
                requireVersion(name.getStart());
                return type;
            }
        }
        diagnostics.error(
                "undefined-name",
                Span.of(name),
                "no type is named " + Wording.quote(name.getText()),
                "the types are `i32` and `i64`; a float is kept as its bit pattern in one of them");
        return Type.I32;
    }

    /** Reports a word that came with types, in text of an earlier version. One change mends them all, so only the first. */
    void requireVersion(Token word) {
        if (!areAllowed && !hasAskedForVersion) {
            hasAskedForVersion = true;
            diagnostics.error(
                    "bad-ir",
                    Span.of(word),
                    Wording.quote(word.getText()) + " is not in `ir " + Printer.UNTYPED_VERSION
                            + "`, where every value is a 32-bit integer",
                    "change the first line to `ir " + Printer.TYPED_VERSION + "`");
        }
    }

    /** A number may be written as signed or as unsigned. */
    Constant constant(Token number, Type type) {
        String text = number.getText();
        if (type == Type.I32) {
            return Constant.of(IrNames.number(
                    number,
                    diagnostics,
                    areAllowed ? "a number takes the type that its place wants, which here is an i32" : ""));
        }
        int radix = text.contains("x") ? 16 : 10;
        String digits = text.replace("0x", "");
        try {
            return Constant.of(
                    type, text.startsWith("-") ? Long.parseLong(digits, radix) : Long.parseUnsignedLong(digits, radix));
        } catch (NumberFormatException e) {
            diagnostics.error("out-of-range", Span.of(number), Wording.quote(text) + " does not fit in 64 bits", "");
            return Constant.of(type, 0);
        }
    }
}
