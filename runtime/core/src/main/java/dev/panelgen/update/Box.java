package dev.panelgen.update;

/** A rectangle that is reused. Its right and bottom are the column and the row after its last. */
final class Box {
    int left;
    int top;
    int right;
    int bottom;

    Box() {
        clear();
    }

    void clear() {
        set(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);
    }

    void set(int left, int top, int right, int bottom) {
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    void set(Box other) {
        set(other.left, other.top, other.right, other.bottom);
    }

    void include(int left, int top, int right, int bottom) {
        set(
                Math.min(this.left, left),
                Math.min(this.top, top),
                Math.max(this.right, right),
                Math.max(this.bottom, bottom));
    }

    void include(Box other) {
        include(other.left, other.top, other.right, other.bottom);
    }

    void transpose() {
        set(/* left= */ top, /* top= */ left, /* right= */ bottom, /* bottom= */ right);
    }

    int width() {
        return right - left;
    }

    int height() {
        return bottom - top;
    }

    int area() {
        return right > left ? width() * height() : 0;
    }

    boolean hasColumnsOf(Box other) {
        return left == other.left && right == other.right;
    }

    boolean hasRowsOf(Box other) {
        return top == other.top && bottom == other.bottom;
    }
}
