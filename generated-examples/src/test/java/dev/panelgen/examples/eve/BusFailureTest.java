package dev.panelgen.examples.eve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.eve.CoprocessorFault;
import dev.panelgen.examples.drivers.RFE430W_EYW_DSG;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BusFailureTest {
    static Stream<Named<BiConsumer<RFE430W_EYW_DSG, Bench>>> operations() {
        byte[] png = ImageTest.file(ImageTest.quarters(false), "png");
        return Stream.of(
                Named.of("init", (display, bench) -> display.init()),
                Named.of(
                        "frame",
                        (display, bench) -> display.frame()
                                .text(0, 0, 26, "text ".repeat(40))
                                .show()),
                Named.of("result", (display, bench) -> display.commands().memCrc(0, 64)),
                Named.of("draw", (display, bench) -> display.draw(new int[200], 5, 5, 50, 4)),
                Named.of("fill", (display, bench) -> display.fill(5, 5, 50, 9, 0xFF)),
                Named.of("decode", (display, bench) -> display.upload(png)),
                Named.of("rotate", (display, bench) -> display.setRotation(Rotation.DEGREES_90)),
                Named.of("tag", (display, bench) -> display.tagAt(1, 1)),
                Named.of("rest", (display, bench) -> {
                    display.sleep();
                    display.deepSleep();
                    display.frame().clear().show();
                    display.standby();
                    display.wake();
                    display.powerDown();
                }),
                Named.of("recover", (display, bench) -> {
                    bench.module.chipFaults().faultCoprocessor("fault");
                    try {
                        display.awaitIdle();
                    } catch (CoprocessorFault expected) {
                        assertThat(expected.chipText()).isEqualTo("fault");
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("operations")
    void theNextFrameDrawsAfterAFailureAtEachTransfer(BiConsumer<RFE430W_EYW_DSG, Bench> operation) {
        Bench bench = new Bench(RFE430W_EYW_DSG.PANEL);
        bench.module.spi().limitTransfersTo(64);
        for (int afterBytes : List.of(0, 9, 64)) {
            for (int nth = 1; ; nth++) {
                var display = RFE430W_EYW_DSG.spiDual(bench.module.spi()).open();
                bench.module.transcript().clear();
                bench.module.faults().failOperation(nth, afterBytes);
                try {
                    operation.accept(display, bench);
                    assertThat(bench.module.faults().isFailurePending()).isTrue();
                    assertThat(nth).isGreaterThan(2);
                    bench.module.faults().cancelFailures();
                    break;
                } catch (DisplayException e) {
                    assertThat(e).hasCauseThat().isNotNull();
                }
                display.wake();
                if (bench.module.register("REG_CMD_READ") == 0xFFF
                        && bench.module.register("REG_CMDB_SPACE") % 4 != 0) {
                    drawThroughAnUnreportedFault(display);
                }
                bench.assertDraws(display);
            }
        }
    }

    // The bus failed before the fault could be reported or its recovery begun, so it is still owed.
    private static void drawThroughAnUnreportedFault(RFE430W_EYW_DSG display) {
        assertThat(assertThrows(CoprocessorFault.class, display::awaitIdle).chipText())
                .isEqualTo("fault");
    }
}
