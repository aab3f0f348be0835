package dev.panelgen.update;

import java.util.Arrays;

/** Cuts the changes within a box in two, along the row or column that leaves the two smallest bounding boxes. */
final class Cutter {
    private final Profile rows;
    private final Profile columns;
    private final long[] seen;
    private final Box area = new Box();

    /** Takes the longer side of the screen. */
    Cutter(int side) {
        rows = new Profile(side);
        columns = new Profile(side);
        seen = new long[(side + 63) / 64];
    }

    /** Looks at a box, for {@link #bounds} and {@link #cut}, and returns how many of its pixels have changed. */
    int survey(Changes changes, Box box) {
        area.set(box);
        rows.reset(box.top, box.bottom);
        columns.reset(box.left, box.right);
        int count = 0;
        Arrays.fill(seen, 0);
        for (int row = box.top; row < box.bottom; row++) {
            for (int word = box.left >> 6; 64 * word < box.right; word++) {
                long bits = changes.bits[row * changes.rowWords + word] & Changes.columns(word, box.left, box.right);
                if (bits != 0) {
                    count += Long.bitCount(bits);
                    rows.starts[row] = Math.min(rows.starts[row], 64 * word + Long.numberOfTrailingZeros(bits));
                    rows.ends[row] = 64 * word + 64 - Long.numberOfLeadingZeros(bits);
                    noteNewColumns(word, bits, columns.starts, row);
                }
            }
        }
        return count;
    }

    /** Gives the bounding box of the surveyed changes. */
    void bounds(Box result) {
        rows.bounds(rows.from, rows.to, result);
    }

    /**
     * Cuts the surveyed box, which is a bounding box of more than one pixel. If no cut saves the area that is worth a
     * window, it is halved: the hole in a ring shows only after some cuts that save nothing.
     */
    void cut(Changes changes, int worthwhile, Box first, Box second) {
        Arrays.fill(seen, 0);
        for (int row = area.bottom - 1; row >= area.top; row--) {
            for (int word = area.left >> 6; 64 * word < area.right; word++) {
                long bits = changes.bits[row * changes.rowWords + word] & Changes.columns(word, area.left, area.right);
                noteNewColumns(word, bits, columns.ends, row + 1);
            }
        }
        int byRow = rows.findCut();
        int byColumn = columns.findCut();
        boolean saves = area.area() - Math.min(byRow, byColumn) > worthwhile;
        boolean acrossRows = saves ? byRow <= byColumn : area.height() >= area.width();
        Profile lines = acrossRows ? rows : columns;
        int at = saves ? lines.cut : (lines.from + lines.to) / 2;
        lines.bounds(lines.from, at, first);
        lines.bounds(at, lines.to, second);
        if (!acrossRows) {
            first.transpose();
            second.transpose();
        }
    }

    private void noteNewColumns(int word, long bits, int[] ends, int row) {
        for (long fresh = bits & ~seen[word]; fresh != 0; fresh &= fresh - 1) {
            ends[64 * word + Long.numberOfTrailingZeros(fresh)] = row;
        }
        seen[word] |= bits;
    }

    /** Where the changes start and end along each row of a box. For columns, the boxes that it gives are transposed. */
    private static final class Profile {
        final int[] starts;
        final int[] ends;
        int from;
        int to;
        int cut;
        private final int[] areaBefore;
        private final Box grown = new Box();

        Profile(int lines) {
            starts = new int[lines];
            ends = new int[lines];
            areaBefore = new int[lines];
        }

        void reset(int from, int to) {
            this.from = from;
            this.to = to;
            Arrays.fill(starts, from, to, Integer.MAX_VALUE);
            Arrays.fill(ends, from, to, 0);
        }

        void bounds(int first, int end, Box result) {
            result.clear();
            for (int line = first; line < end; line++) {
                include(line, result);
            }
        }

        /** Sets {@link #cut} to the first line of the second part, and returns the area of both parts. */
        int findCut() {
            grown.clear();
            for (int line = from; line < to; line++) {
                areaBefore[line] = grown.area();
                include(line, grown);
            }
            grown.clear();
            int least = Integer.MAX_VALUE;
            for (int line = to - 1; line > from; line--) {
                include(line, grown);
                int area = areaBefore[line] + grown.area();
                // Among equals the cut nearest the middle keeps the tree shallow.
                if (area < least || (area == least && Math.abs(2 * line - from - to) < Math.abs(2 * cut - from - to))) {
                    least = area;
                    cut = line;
                }
            }
            return least;
        }

        private void include(int line, Box box) {
            if (ends[line] > 0) {
                box.include(starts[line], line, ends[line], line + 1);
            }
        }
    }
}
