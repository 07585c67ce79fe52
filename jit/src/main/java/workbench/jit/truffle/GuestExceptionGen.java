package workbench.jit.truffle;

import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.LibraryExport;

/**
 * Answers Truffle's question of what type a {@link GuestException} is. Truffle finds this class by its name. Its
 * annotation processor would write it, and the build does without that.
 */
final class GuestExceptionGen {
    static {
        LibraryExport.register(GuestException.class, new Export());
    }

    private GuestExceptionGen() {}

    private static final class Export extends LibraryExport<InteropLibrary> {
        Export() {
            super(InteropLibrary.class, GuestException.class, false);
        }

        @Override
        protected InteropLibrary createUncached(Object receiver) {
            return new Messages(false);
        }

        @Override
        protected InteropLibrary createCached(Object receiver) {
            return new Messages(true);
        }
    }

    private static final class Messages extends InteropLibrary {
        private final boolean isCached;

        Messages(boolean isCached) {
            this.isCached = isCached;
        }

        @Override
        public boolean accepts(Object receiver) {
            return receiver instanceof GuestException;
        }

        @Override
        public boolean isAdoptable() {
            return isCached;
        }

        @Override
        public ExceptionType getExceptionType(Object receiver) {
            return ((GuestException) receiver).type();
        }
    }
}
