package workbench.frontend.lc3101;

import java.util.ArrayList;
import java.util.List;
import workbench.frontend.course.LcProjects;
import workbench.frontend.text.Diagnostics;
import workbench.frontend.text.Source;
import workbench.runtime.lc3101.Lc3101Dialect;
import workbench.runtime.lc3101.Lc3101Image;
import workbench.runtime.lc3101.ObjectModule;
import workbench.runtime.machine.Symbols;

/** One dialect's part in the later projects. */
record Lc3101Projects(Lc3101Dialect dialect) implements LcProjects {
    @Override
    public ObjectModule object(Diagnostics diagnostics, boolean strict) {
        return unit(diagnostics, strict).module();
    }

    private Lc3101Unit unit(Diagnostics diagnostics, boolean strict) {
        return isAssemblyText(diagnostics.source())
                ? new Lc3101Assembler(dialect, diagnostics).assembleObject(strict)
                : Lc3101ObjectReader.read(diagnostics);
    }

    @Override
    public Lc3101Image link(Diagnostics diagnostics, boolean strict) {
        List<Lc3101Unit> units = new ArrayList<>();

        for (Source.Part part : diagnostics.source().parts()) {
            Diagnostics own = diagnostics.forPart(part);
            units.add(unit(own, strict));

            diagnostics.adopt(own, part);
        }
        return diagnostics.hasErrors()
                ? new Lc3101Image(dialect, List.of(), Symbols.NONE)
                : new Lc3101Linker(units, diagnostics).link(dialect);
    }

    /** The same for a program that is to run. An object does not say which dialect it is in, and that matters now. */
    Lc3101Image linkToRun(Diagnostics diagnostics, boolean strict) {
        Lc3101Image image = link(diagnostics, strict);
        if (dialect == Lc3101Dialect.LC3101
                && !diagnostics.hasErrors()
                && !diagnostics.source().parts().stream().allMatch(part -> isAssemblyText(part.file()))) {
            Lc2kDetector.warn(image, diagnostics);
        }
        return image;
    }

    private static boolean isAssemblyText(Source file) {
        String start = file.text().stripLeading();
        return switch (file.extension()) {
            case ".as", ".lc2k" -> true;
            case ".obj", ".mc" -> false;
            default -> !start.isEmpty() && !Character.isDigit(start.charAt(0));
        };
    }

    @Override
    public boolean isObject(Source file) {
        return file.extension().equals(".obj") && Lc3101ObjectReader.hasHeader(file);
    }
}
