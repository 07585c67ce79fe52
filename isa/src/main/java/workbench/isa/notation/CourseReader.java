package workbench.isa.notation;

import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import workbench.runtime.described.CourseTerms;
import workbench.runtime.described.RegisterDefinition;

/** Reads the {@code course} setting. */
final class CourseReader {
    private CourseReader() {}

    static CourseTerms read(Traits traits, Definitions definitions) {
        boolean assumesRightInput = traits.has("assumes right input");
        List<String> optional = traits.takeAll("optional \"TEXT\" ...").stream()
                .flatMap(trait -> trait.words.stream())
                .map(word -> Quoted.text(word).toLowerCase(Locale.ROOT))
                .toList();
        List<CourseTerms.Reserved> reserved = traits.takeAll("reserved N .. N").stream()
                .map(trait -> new CourseTerms.Reserved(trait.address(0), (int)
                        trait.number(1, Integer.toUnsignedLong(trait.address(0)), Integer.toUnsignedLong(-1))))
                .toList();
        List<Integer> unset = traits.takeAll("unset NAME").stream()
                .map(trait -> register(trait.words.get(0), definitions))
                .toList();
        traits.finish();
        return new CourseTerms(assumesRightInput, optional, reserved, unset);
    }

    /** The index of a register that is named outright. After an error it is 0. */
    static int register(Token name, Definitions definitions) {
        if (definitions.names.get(name.getText()) instanceof Names.OneRegister register) {
            return register.index();
        }
        definitions.problems.unknown(
                "register",
                name,
                definitions.registers.all().stream()
                        .map(RegisterDefinition::name)
                        .toList(),
                "");
        return 0;
    }
}
