package workbench.ir;

import org.jspecify.annotations.Nullable;

/** The address of a word in an object. Each target chooses the number. */
public record Address(Region object, int offset) implements Value {
    @Override
    public Type type() {
        return Type.I32;
    }

    public Address plus(int words) {
        return new Address(object, offset + words);
    }

    public boolean isInside() {
        return offset >= 0 && offset < object.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address address && address.object == object && address.offset == offset;
    }

    @Override
    public int hashCode() {
        return object.hashCode() + offset;
    }
}
