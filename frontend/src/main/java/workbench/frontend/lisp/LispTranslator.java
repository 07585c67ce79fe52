package workbench.frontend.lisp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import workbench.ir.Block;
import workbench.ir.Builder;
import workbench.ir.Condition;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.IrModule;
import workbench.ir.Op;
import workbench.ir.Region;
import workbench.ir.Value;
import workbench.runtime.lisp.Builtin;
import workbench.runtime.lisp.LispProgram;

/** Lowers a program: a function for each of its own, a region for each global, an object for each string and array. */
final class LispTranslator {
    final List<Function> functions = new ArrayList<>();
    final List<Region> globals = new ArrayList<>();
    final List<Region> objects = new ArrayList<>();
    final IrModule module;
    final Function main;
    private @Nullable Function readLine;

    /** Declares all that the program defines. Its globals get the names that are given. */
    LispTranslator(LispProgram program, String source, List<String> globalNames) {
        module = new IrModule(source);
        main = module.addFunction("main", 0, false);
        for (LispProgram.Definition definition : program.functions()) {
            functions.add(module.addFunction(definition.name(), definition.parameters(), true));
        }
        for (String global : globalNames) {
            globals.add(module.addRegion(global, Region.Kind.REGION, 1));
        }
        for (LispProgram.Storage storage : program.objects()) {
            String text = storage.text();
            objects.add(
                    text == null
                            ? module.addRegion("array", Region.Kind.OBJECT, storage.size())
                            : module.addText(text));
        }
    }

    static IrModule lower(LispProgram program, String source, boolean marks) {
        LispTranslator lowering = new LispTranslator(program, source, program.globals());
        new ExpressionTranslator(lowering, lowering.main, marks).lower(program.main());
        for (int i = 0; i < program.functions().size(); i++) {
            new ExpressionTranslator(lowering, lowering.functions.get(i), marks)
                    .lower(program.functions().get(i));
        }
        return lowering.module;
    }

    /** The function behind {@code readline}, which fills the buffer that it is given. */
    Function readLine() {
        if (readLine == null) {
            readLine = module.addFunction("read_line", 1, false);
            Builder ir = new Builder(readLine);
            Value buffer = readLine.parameters().get(0);
            Value end = ir.add(buffer, Builtin.LINE_LENGTH);
            Builder.Variable at = ir.variable(buffer);
            Block done = new Block();
            Block loop = ir.enter(new Block());
            // The longest line has an even length, so the end of the buffer is tested only after every other character.
            for (int half = 0; half < 2; half++) {
                Value character = ir.emit(Op.GETC);
                ir.jumpIf(Condition.EQ, character, Constant.of('\n'), done);
                ir.emit(Op.POKE, ir.get(at), character);
                ir.set(at, ir.add(ir.get(at), 1));
            }
            ir.branch(Condition.EQ, ir.get(at), end, done, loop);
            ir.at(done);
            ir.emit(Op.POKE, ir.get(at), Constant.ZERO);
            ir.ret();
            ir.finish();
        }
        return readLine;
    }
}
