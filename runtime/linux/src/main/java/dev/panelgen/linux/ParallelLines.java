package dev.panelgen.linux;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Which lines of a GPIO chip make an 8080 bus. It is immutable. */
public final class ParallelLines {
    private static final int ABSENT = -1;

    private final int[] data;
    private final int dc;
    private final int wr;
    private final int cs;
    private final int rd;

    private ParallelLines(int[] data, int dc, int wr, int cs, int rd) {
        this.data = data;
        this.dc = dc;
        this.wr = wr;
        this.cs = cs;
        this.rd = rd;
        Set<Integer> seen = new HashSet<>();
        for (int line : inOrder()) {
            if (!seen.add(line)) {
                throw new IllegalArgumentException("line " + line + " is given twice for one 8080 bus");
            }
        }
    }

    /**
     * {@return the least that a bus needs, for a module whose CS is tied low and whose RD is tied high}
     *
     * @param dc the line to D/C
     * @param wr the line to WR
     * @param data the data lines, from D0 up
     */
    public static ParallelLines of(int dc, int wr, int... data) {
        if (data.length < 1 || data.length > Integer.SIZE) {
            throw new IllegalArgumentException("an 8080 bus has 1 to 32 data lines, not " + data.length);
        }
        int[] copy = Arrays.stream(data).map(ParallelLines::checked).toArray();
        return new ParallelLines(copy, checked(dc), checked(wr), ABSENT, ABSENT);
    }

    /** {@return these lines, with one to the module's CS} */
    public ParallelLines withCs(int line) {
        return new ParallelLines(data, dc, wr, checked(line), rd);
    }

    /** {@return these lines, with one to the module's RD, which reading needs} */
    public ParallelLines withRd(int line) {
        return new ParallelLines(data, dc, wr, cs, checked(line));
    }

    /** The data lines come first, so that a word is its own set of levels. */
    int[] inOrder() {
        return IntStream.concat(
                        Arrays.stream(data), IntStream.of(dc, wr, cs, rd).filter(line -> line != ABSENT))
                .toArray();
    }

    int width() {
        return data.length;
    }

    long dataMask() {
        return (1L << data.length) - 1;
    }

    long dcMask() {
        return 1L << data.length;
    }

    long wrMask() {
        return dcMask() << 1;
    }

    long csMask() {
        return cs == ABSENT ? 0 : dcMask() << 2;
    }

    long rdMask() {
        return rd == ABSENT ? 0 : dcMask() << (cs == ABSENT ? 2 : 3);
    }

    long controlMask() {
        return dcMask() | wrMask() | csMask() | rdMask();
    }

    private static int checked(int line) {
        if (line < 0) {
            throw new IllegalArgumentException("a line's number cannot be negative: " + line);
        }
        return line;
    }
}
