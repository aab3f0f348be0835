package dev.panelgen.spec.model;

import dev.panelgen.spec.diagnostic.Position;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One thing that a host does to a touch chip. */
public sealed interface TouchStep {
    /**
     * A pause.
     *
     * @param duration its length
     */
    record Wait(Duration duration) implements TouchStep {}

    /**
     * A change of a pin.
     *
     * @param line the pin
     * @param level what becomes of it
     * @param position where it stands
     */
    record Drive(Line line, Level level, Position position) implements TouchStep {}

    /**
     * A write.
     *
     * @param register the register or command
     * @param bytes what follows it
     */
    record Write(Located<Integer> register, List<Integer> bytes) implements TouchStep {}

    /**
     * A read.
     *
     * @param register the register or command that is written first, if any is
     * @param length how many bytes are read
     * @param stop whether a STOP follows the register, and not a repeated START
     * @param pause the wait after that STOP
     */
    record Read(Optional<Located<Integer>> register, int length, boolean stop, Duration pause) implements TouchStep {}

    /** A pin of the chip. */
    enum Line {
        /** Its reset input. */
        RESET,
        /** Its wake input. */
        WAKE,
        /** Its interrupt line, which some chips also read. */
        INTERRUPT
    }

    /** What a step makes of a pin. */
    enum Level {
        /** Driven low. */
        LOW,
        /** Driven high. */
        HIGH,
        /** Driven to the level that chooses the module's address. */
        ADDRESS,
        /** An input again. */
        RELEASE
    }
}
