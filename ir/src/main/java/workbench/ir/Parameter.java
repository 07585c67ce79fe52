package workbench.ir;

/** A value that each edge into a block supplies. It does the job of a phi node; the entry block's are the function's. */
public final class Parameter extends Local {
    Parameter(Type type) {
        setType(type);
    }
}
