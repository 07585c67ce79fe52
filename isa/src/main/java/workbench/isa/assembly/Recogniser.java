package workbench.isa.assembly;

import workbench.frontend.Resemblance;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.described.Description;
import workbench.runtime.described.Directive;
import workbench.runtime.described.RegisterDefinition;

/** Tells how much of a source has the form of a description's language. */
public final class Recogniser {
    private Recogniser() {}

    /** It reports nothing, and stops after too many unknown statements, so it is far quicker than assembling. */
    public static Resemblance resemblance(Description description, Source source, int mostUnknown) {
        if (lacksMarkedRegisters(description, source)) {
            return new Resemblance(0, 0, false);
        }
        Assembly assembly = new Assembly(description, new Mnemonics(description), new Diagnostics(source), false);
        InstructionReader instructions = new InstructionReader(assembly);
        LabelReader labels = new LabelReader(assembly, instructions, new Macros(assembly));
        int recognised = 0;
        int statements = 0;
        boolean hasHeading = false;
        int lineCount = source.lineCount();
        for (int number = 1;
                number <= lineCount
                        && statements < Resemblance.MOST_STATEMENTS
                        && statements - recognised <= mostUnknown;
                number++) {
            Cursor cursor = new Cursor(Line.of(source.lineText(number), number, 0, assembly.lexicon), assembly.lexicon);
            labels.read(cursor);
            if (!cursor.isAtEnd()) {
                Directive directive =
                        assembly.mnemonics.directive(cursor.text.substring(cursor.at, cursor.markedWordEnd()));
                hasHeading |= statements == 0
                        && directive != null
                        && (directive.kind() == Directive.Kind.ORIGIN || directive.kind() == Directive.Kind.SECTION);
                statements++;
                recognised += directive != null || instructions.recognises(cursor) ? 1 : 0;
            }
        }
        return new Resemblance(recognised, statements, hasHeading);
    }

    /** Many machines have {@code ret} or {@code .word}, but a program of one whose registers have a mark names a register. */
    private static boolean lacksMarkedRegisters(Description description, Source source) {
        boolean hasMarks = false;
        for (RegisterDefinition register : description.architecture().registers()) {
            for (String name : register.names()) {
                if (!description.lexicon().isNameCharacter(name.charAt(0))) {
                    hasMarks = true;
                    if (source.text().contains(name)) {
                        return false;
                    }
                }
            }
        }
        return hasMarks;
    }
}
