package dev.panelgen.examples.faults;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.examples.faults.Rig.Family;
import dev.panelgen.simulator.Faults;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DisplayFaultsTest {
    @ParameterizedTest
    @EnumSource
    void openWorksAfterAFailureAtEachOfItsOperations(Family family) {
        Rig rig = Rig.of(family);
        failEachOperation(rig, "init", nth -> rig.open(), nth -> rig.assertPresents(rig.open(), nth));
    }

    @ParameterizedTest
    @EnumSource
    void theSameFrameIsRightAfterAFailureAtEachOfItsOperations(Family family) {
        Rig rig = Rig.of(family);
        Display display = rig.open();
        failEachOperation(
                rig,
                "present",
                nth -> display.present(Rig.frame(display, nth)),
                nth -> rig.assertPresents(display, nth));
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsAWaitAndKeepsItsFlag(Family family) {
        Rig rig = Rig.of(family);
        Display display = rig.open();
        Thread.currentThread().interrupt();
        DisplayException failure;
        try {
            failure = assertThrows(DisplayException.class, display::init);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(failure).hasMessageThat().startsWith(rig.name() + ": init failed: the thread was interrupted");
        rig.assertPresents(display, 1);
    }

    @ParameterizedTest
    @EnumSource
    void initBringsBackAModuleThatWasUnplugged(Family family) {
        Rig rig = Rig.of(family);
        Display display = rig.open();
        for (boolean floatHigh : new boolean[] {true, false}) {
            rig.assertPresents(display, 1);
            rig.module().faults().unplug(floatHigh);
            Runnable draw = () -> display.present(Rig.frame(display, 2));
            if (family == Family.EVE) {
                assertThat(assertThrows(DisplayException.class, draw::run))
                        .hasMessageThat()
                        .startsWith(rig.name() + ": ");
            } else {
                draw.run();
            }
            rig.module().faults().plugIn();
            display.init();
            rig.assertPresents(display, 2);
        }
    }

    /** Fails the action's first operation, then its second, until it has none left to fail. */
    static void failEachOperation(Rig rig, String operation, IntConsumer action, IntConsumer retry) {
        Faults faults = rig.module().faults();
        for (int nth = 1; ; nth++) {
            rig.module().transcript().clear();
            faults.failOperation(nth, nth % 4);
            try {
                action.accept(nth);
                assertThat(faults.isFailurePending()).isTrue();
                assertThat(nth).isGreaterThan(1);
                faults.cancelFailures();
                return;
            } catch (DisplayException e) {
                assertThat(e).hasMessageThat().startsWith(rig.name() + ": " + operation + " failed: injected fault");
            }
            retry.accept(nth);
        }
    }
}
