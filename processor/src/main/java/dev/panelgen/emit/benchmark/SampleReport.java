package dev.panelgen.emit.benchmark;

import dev.panelgen.spec.model.ModuleTouch;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchLayout;
import java.util.stream.IntStream;

/** Writes a valid report from a chip's layout, with as many fingers down as the module can tell. */
final class SampleReport {
    final int fingers;
    private final ModuleTouch touch;
    private final TouchLayout layout;
    private final byte[] bytes;

    SampleReport(ModuleTouch touch) {
        this.touch = touch;
        layout = touch.controller().report();
        fingers = touch.points();
        bytes = new byte[layout.read().length()];
        for (int finger = 0; finger < touch.controller().points(); finger++) {
            for (TouchField field : layout.point().fields()) {
                put(field, layout.point().at() + finger * layout.point().size(), value(field, finger));
            }
        }
        layout.header().forEach(field -> put(field, 0, value(field, 0)));
        layout.checksum().ifPresent(this::seal);
    }

    byte[] bytes() {
        return bytes.clone();
    }

    private int value(TouchField field, int finger) {
        if (field.role().isEmpty()) {
            return valid(field, 0);
        }
        return switch (field.role().get()) {
            case READY -> valid(field, 0);
            case COUNT, TOUCHES -> fingers;
            case GESTURE -> field.none();
            case EVENT -> finger < fingers ? valid(field, 0) : refused(field);
            case ID -> valid(field, finger);
            case X -> spread(touch.panel().range().width(), finger);
            case Y -> spread(touch.panel().range().height(), finger);
        };
    }

    private int spread(int range, int finger) {
        return (int) ((long) range * (finger % fingers + 1) / (fingers + 1));
    }

    /** The value with that many valid ones below it. */
    private static int valid(TouchField field, int rank) {
        if (!field.allowed().isEmpty()) {
            return field.allowed().get(Math.min(rank, field.allowed().size() - 1));
        }
        return IntStream.iterate(0, value -> value + 1)
                .filter(value -> !field.invalid().contains(value))
                .skip(rank)
                .findFirst()
                .orElseThrow();
    }

    private static int refused(TouchField field) {
        if (!field.invalid().isEmpty()) {
            return field.invalid().get(0);
        }
        return field.max()
                .map(max -> max + 1)
                .orElseGet(() -> IntStream.iterate(0, value -> value + 1)
                        .filter(value -> !field.allowed().contains(value))
                        .findFirst()
                        .orElseThrow());
    }

    private void put(TouchField field, int start, int value) {
        int below = field.width();
        for (TouchField.Piece piece : field.pieces()) {
            below -= piece.width();
            int at = start + piece.at();
            bytes[at] = (byte) ((bytes[at] & ~piece.mask()) | ((value >>> below << piece.low()) & piece.mask()));
        }
    }

    private void seal(TouchLayout.Checksum checksum) {
        IntStream covered =
                IntStream.rangeClosed(checksum.first(), checksum.last()).map(i -> bytes[i]);
        int value = switch (checksum.kind()) {
            case SUM -> covered.sum();
            case NEGATED_SUM -> -covered.sum();
            case XOR -> covered.reduce(0, (one, other) -> one ^ other);
        };
        bytes[checksum.at()] = (byte) value;
    }
}
