package workbench.backend.registry;

import java.util.List;
import workbench.backend.acc.AccTarget;
import workbench.backend.ir.IrTarget;
import workbench.backend.jvm.JvmTarget;
import workbench.backend.lc3101.Lc3101Target;
import workbench.backend.registry.RegisteredTarget.Product;

/** The targets that ship with the workbench. A command that asks for no target never loads this class, or theirs. */
final class BuiltInTargets {
    static final List<RegisteredTarget> ALL = List.of(
            new RegisteredTarget("acc", Product.IMAGE, ".json", ".acc", new AccTarget()),
            new RegisteredTarget("lc3101", Product.IMAGE, ".mc", ".as", new Lc3101Target()),
            new RegisteredTarget("jvm", Product.JAR, ".jar", ".bytecode", new JvmTarget()),
            new RegisteredTarget("ir", Product.TEXT, ".ir", ".ir", new IrTarget()));

    private BuiltInTargets() {}
}
