package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.Strobe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GpioParallelBusTest extends OnFakeGpio {
    private static final int DC = 3;
    private static final int WR = 2;
    private static final int CS = 1;
    private static final int RD = 0;

    /** In falling order, so that a line's number is not its bit. */
    private static final int[] DATA =
            IntStream.range(0, 18).map(bit -> 40 - bit).toArray();

    private static final ParallelLines LEAST = ParallelLines.of(DC, WR, DATA);
    private static final Strobe STROBE = new Strobe(Duration.ofNanos(15), Duration.ofNanos(15));

    private final List<String> seen = new ArrayList<>();
    private int nextReply = 0x2A001;

    private GpioParallelBus open(ParallelLines lines) {
        fake.levels[RD] = true;
        var bus = chip.parallelBus(lines);
        fake.onChange = this::actAsModule;
        return bus;
    }

    private void actAsModule(int line) {
        if (line == CS) {
            seen.add(fake.levels[CS] ? "end" : "begin");
        } else if (line == WR && fake.levels[WR] && !fake.levels[CS]) {
            int word = IntStream.range(0, 18)
                    .map(bit -> fake.levels[DATA[bit]] ? 1 << bit : 0)
                    .sum();
            seen.add((fake.levels[DC] ? "data " : "command ") + Integer.toHexString(word));
        } else if (line == RD && !fake.levels[RD]) {
            seen.add(fake.levels[DC] ? "read" : "read with D/C low");
            for (int bit = 0; bit < 18; bit++) {
                assertThat(fake.flags[DATA[bit]]).isEqualTo(0x4);
                fake.levels[DATA[bit]] = (nextReply >> bit & 1) != 0;
            }
            nextReply++;
        } else if (line == RD) {
            IntStream.of(DATA).forEach(data -> fake.levels[data] = false);
        }
    }

    @Test
    void writesAndReadsEachUnderOneChipSelect() {
        var bus = open(LEAST.withCs(CS).withRd(RD));
        assertThat(bus.width()).isEqualTo(18);
        assertThat(kernel.descriptors).hasSize(2);
        int[] words = new int[3];
        bus.read(0x04, STROBE, words, 2, STROBE);
        bus.writeCommand(0x2C, STROBE);
        bus.writeData(new int[] {0x20001, -1, 7}, 2, STROBE);
        assertThat(words).isEqualTo(new int[] {0x2A001, 0x2A002, 0});
        assertThat(String.join(", ", seen))
                .isEqualTo("begin, command 4, read, read, end, begin, command 2c, end,"
                        + " begin, data 20001, data 3ffff, end");
    }

    @Test
    void worksWithCsTiedLowAndReadsOnlyWithRd() {
        try (var bus = open(LEAST)) {
            bus.writeCommand(0x29, STROBE);
            assertThat(refusal(() -> bus.read(0x04, STROBE, new int[1], 1, STROBE)))
                    .contains("withRd");
            assertThrows(IndexOutOfBoundsException.class, () -> bus.writeData(new int[1], 2, STROBE));
        }
        fake.onChange = line -> {};
        open(LEAST.withRd(RD)).read(0x0A, STROBE, new int[1], 1, STROBE);
        assertThat(seen).containsExactly("command 29", "command a", "read").inOrder();
    }

    @Test
    void aStrobeIsNoShorterThanAsked() {
        var bus = open(LEAST);
        List<Long> edges = new ArrayList<>();
        fake.onChange = line -> {
            if (line == WR) {
                edges.add(System.nanoTime());
            }
        };
        bus.writeData(new int[2], 2, new Strobe(Duration.ofMillis(5), Duration.ofNanos(100_000)));
        assertThat(edges.get(1) - edges.get(0)).isAtLeast(5_000_000L);
        assertThat(edges.get(2) - edges.get(1)).isAtLeast(100_000L);
    }

    @Test
    void theNextCallClearsUpAfterAFailedRead() {
        var bus = open(LEAST.withCs(CS).withRd(RD));
        kernel.returns(FakeGpio.GET_VALUES, -5);
        assertThat(refusal(() -> bus.read(0x04, STROBE, new int[1], 1, STROBE))).contains("EIO");
        bus.writeCommand(0x01, STROBE);
        assertThat(String.join(", ", seen)).isEqualTo("begin, command 4, read, end, begin, command 1, end");
        bus.close();
        assertThat(refusal(() -> bus.writeCommand(0x01, STROBE))).endsWith("is closed");
    }

    @Test
    void refusesImpossibleWiring() {
        assertThat(assertThrows(IllegalArgumentException.class, () -> LEAST.withCs(WR)))
                .hasMessageThat()
                .contains("line 2 is given twice");
        assertThrows(IllegalArgumentException.class, () -> LEAST.withRd(-1));
        assertThrows(IllegalArgumentException.class, () -> ParallelLines.of(DC, WR));
    }
}
