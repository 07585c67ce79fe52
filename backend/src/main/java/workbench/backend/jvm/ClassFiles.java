package workbench.backend.jvm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import workbench.ir.Constant;
import workbench.ir.Function;
import workbench.ir.Heap;
import workbench.ir.Instruction;
import workbench.ir.IrModule;
import workbench.ir.Parameter;
import workbench.ir.Region;
import workbench.ir.Type;
import workbench.runtime.compiled.Classes;

/** Shares a module's methods and fields out among as many classes as the limit on a constant pool calls for. */
final class ClassFiles {
    /** A pool has 65,535 entries. Code needs at most three for every four bytes, and a field five. */
    private static final int MOST_CODE = 56_000;

    private static final int MOST_FIELDS = 1000;
    private static final int FEW_FUNCTIONS = 200;
    private static final int LONGEST_NAME = 80;

    final IrModule module;
    final Heap heap;
    final boolean countsAtFaults;

    /**
     * Among many tests of the step limit, each meets the end of a slice so seldom that HotSpot compiles it as something that
     * never happens, and has to compile its method again when it does. A test in a shared method has a shared profile.
     */
    final boolean sharesRefills;

    final Member environment;
    final Member counter;

    private final List<ClassFile> classes = new ArrayList<>();
    private final Map<Function, Member> methods = new HashMap<>();
    private final Map<String, Member> fields = new HashMap<>();
    private final List<String> arrays = new ArrayList<>();
    private final Set<Region> indexed = new HashSet<>();
    private final Set<String> names = new HashSet<>(List.of("run"));
    private int codeClass;
    private int codeBytes;

    ClassFiles(IrModule module, boolean countsAtFaults) {
        this.module = module;
        this.heap = new Heap(module);
        this.countsAtFaults = countsAtFaults;
        this.sharesRefills = module.functions().size() > FEW_FUNCTIONS;
        environment = numbered(0).environmentField();
        counter = numbered(0).counterField(environment);
        for (Function function : module.functions()) {

            methods.put(function, addMethod(function.name(), descriptor(function), Partition.roughSize(function)));
            for (Instruction access : function.instructions()) {
                if (access.op().accessesRegion()
                        && (!access.operand(0).is(0)
                                || access.accessType().words()
                                        != access.region().size())) {
                    indexed.add(access.region());
                }
            }
        }
        numbered(0).start(method(module.entry()));
    }

    /** The entry returns the code of the reason why it ended. */
    @Nullable
    Type resultType(Function function) {
        return function == module.entry() ? Type.I32 : function.resultType();
    }

    private String descriptor(Function function) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Parameter parameter : function.parameters()) {
            descriptor.append(Bytecode.descriptor(parameter.type()));
        }
        return descriptor + ")" + Bytecode.descriptor(resultType(function));
    }

    Member method(Function function) {
        return requireNonNull(methods.get(function));
    }

    Member addMethod(String name, String descriptor, int size) {
        int bytes = Math.min(size, Partition.MOST_BYTES);
        codeBytes += bytes;
        if (codeBytes > MOST_CODE) {
            codeClass++;
            codeBytes = bytes;
        }
        return new Member(numbered(codeClass), unique(name), descriptor);
    }

    /** Whether a region that is accessed is only ever one whole value, and so is a plain {@code int} or {@code long} field. */
    boolean isGlobal(Region region) {
        return region.kind() == Region.Kind.REGION && !indexed.contains(region);
    }

    Member field(Region region) {
        if (isGlobal(region) && !fields.containsKey(region.name())) {
            Constant initial = region.initial(Type.holding(region.size() * Integer.SIZE), 0);
            fields.put(region.name(), fieldClass().globalField(unique(region.name()), initial));
        }
        return field(region.name());
    }

    /** The field of the region of this name, which is an array unless it has been made a global. */
    Member field(String region) {
        Member field = fields.get(region);
        if (field == null) {
            field = fieldClass().arrayField(unique(region), arrays.size());
            arrays.add(region);
            fields.put(region, field);
        }
        return field;
    }

    Classes finish(long stackBytes) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        Map<String, int[]> farLines = new LinkedHashMap<>();
        for (ClassFile file : classes) {
            files.put(file.name, file.finish());
            farLines.put(file.name, file.farLines());
        }
        return new Classes(files, arrays, farLines, stackBytes);
    }

    private ClassFile fieldClass() {
        return numbered(fields.size() / MOST_FIELDS);
    }

    private ClassFile numbered(int number) {
        while (classes.size() <= number) {
            classes.add(new ClassFile(classes.size()));
        }
        return classes.get(number);
    }

    private String unique(String wanted) {
        String name = wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME))
                .replace('.', '_')
                .replace(' ', '_');
        while (!names.add(name)) {
            name += "$" + names.size();
        }
        return name;
    }
}
