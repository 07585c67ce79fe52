package workbench.backend;

/** A target cannot hold a program. The message says which limit was passed, and by how much. */
public final class DoesNotFitException extends Exception {
    public DoesNotFitException(String what, long needed, long most) {
        super(what + ": it needs " + needed + " and the limit is " + most + ", so it is " + (needed - most) + " over");
    }
}
