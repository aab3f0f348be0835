package dev.panelgen.eve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Options of one coprocessor command. The chip gives the same bits different meanings from command to command, so each
 * command has a generated subclass. Every combination exists in advance, so combining allocates nothing, and equal
 * sets are the same object.
 *
 * @param <O> the generated subclass
 */
public abstract class OptionSet<O extends OptionSet<O>> {
    private final Combinations<O> all;
    private final int bits;

    /** For generated code: takes what {@link Combinations} hands to its factory. */
    protected OptionSet(Combinations<O> all, int bits) {
        this.all = all;
        this.bits = bits;
    }

    /** {@return these options together with others of the same command} */
    public final O and(O others) {
        return all.of(bits | others.bits());
    }

    /** {@return the bits that the chip is sent} */
    public final int bits() {
        return bits;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + " options " + bits;
    }

    /**
     * For generated code: every combination of one command's option bits.
     *
     * @param <O> the generated subclass
     */
    protected static final class Combinations<O extends OptionSet<O>> {
        private final int mask;
        private final List<O> sets = new ArrayList<>();

        /** Makes a set for each combination of the mask's bits. */
        public Combinations(int mask, BiFunction<Combinations<O>, Integer, O> factory) {
            this.mask = mask;
            int bits = 0;
            do {
                sets.add(factory.apply(this, bits));
                // Counts upwards in the mask's bits alone.
                bits = (bits - mask) & mask;
            } while (bits != 0);
        }

        /** {@return the set of those of the bits that are in the mask} */
        public O of(int bits) {
            int index = 0;
            for (int rest = mask; rest != 0; rest ^= Integer.highestOneBit(rest)) {
                index = 2 * index + ((bits & Integer.highestOneBit(rest)) == 0 ? 0 : 1);
            }
            return sets.get(index);
        }
    }
}
