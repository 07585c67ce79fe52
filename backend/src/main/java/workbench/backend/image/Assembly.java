package workbench.backend.image;

import workbench.backend.DoesNotFitException;

/** A program that has been laid out, and may yet turn out not to fit. */
public interface Assembly {
    /** The first address beyond its code and data. */
    long end();

    /** Makes the words. It is only asked to once the end is within memory. */
    CompiledImage image() throws DoesNotFitException;
}
