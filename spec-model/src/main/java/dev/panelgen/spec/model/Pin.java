package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One pin of a connector.
 *
 * @param connector the connector's name
 * @param number counted from 1
 * @param name the printed symbol; for a range such as {@code DB0~DB15}, this pin's own
 * @param direction as the module sees it, if printed
 * @param roles what a host uses it for; several where that depends on the interface
 * @param bit its place in a data bus
 * @param note its printed function, or a remark
 * @param position where it stands
 */
public record Pin(
        String connector,
        int number,
        String name,
        Optional<Direction> direction,
        List<PinRole> roles,
        OptionalInt bit,
        String note,
        Position position) {
    /** A datasheet's I/O column. */
    public enum Direction {
        /** Into the module. */
        INPUT("I"),
        /** Out of the module. */
        OUTPUT("O"),
        /** Both ways. */
        BOTH("I/O"),
        /** Open drain, or push-pull by a setting. */
        OPEN_DRAIN("OD/O"),
        /** Power or ground. */
        POWER("P"),
        /** Not connected. */
        NONE("N");

        private final String id;

        Direction(String id) {
            this.id = id;
        }

        @Override
        public String toString() {
            return id;
        }
    }
}
