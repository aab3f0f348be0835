package dev.panelgen.examples.faults;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.examples.faults.DisplayFaultsTest.failEachOperation;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.examples.faults.Rig.Family;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.Touch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(names = {"EVE", "RGB"})
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TouchFaultsTest {
    private static final Duration LIMIT = Duration.ofSeconds(5);

    private final Rig rig;
    private final Display display;
    private final Rig.Sensor sensor;
    private final VirtualTouch finger;
    private final List<String> events = new ArrayList<>();

    TouchFaultsTest(Family family) {
        rig = Rig.of(family);
        display = rig.open();
        sensor = rig.attachTouch(display);
        finger = sensor.finger();
    }

    @Test
    void openWorksAfterAFailureAtEachOfItsOperations() {
        failEachOperation(rig, "opening touch", nth -> sensor.open(), nth -> assertReadsATap(sensor.open()));
    }

    @Test
    void aPressIsReadAfterAFailureAtEachOperationOfARead() {
        Touch touch = sensor.open();
        finger.press(0, 120, 68);
        failEachOperation(rig, "reading touch", nth -> read(touch), nth -> {
            assertReadsTheHeldFinger(touch);
            finger.press(0, 120, 68);
        });
    }

    @Test
    void anInterruptEndsAWaitAndKeepsItsFlag() {
        Touch touch = sensor.open();
        Thread.currentThread().interrupt();
        try {
            assertThat(assertThrows(DisplayException.class, () -> read(touch)))
                    .hasMessageThat()
                    .startsWith(rig.name() + ": waiting for touch failed: the thread was interrupted");
            assertThrows(DisplayException.class, touch::reset);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        touch.reset();
        assertReadsATap(touch);
    }

    @Test
    void anUnpluggedChipIsNamedAndResetBringsItBack() {
        Touch touch = sensor.open();
        rig.module().faults().unplug();
        assertThat(assertThrows(DisplayException.class, () -> read(touch)))
                .hasMessageThat()
                .matches(rig.name() + ": reading touch failed: .* has not answered for a second.*");
        rig.module().faults().plugIn();
        touch.reset();
        assertReadsATap(touch);
    }

    @Test
    void oneThreadReadsTouchWhileAnotherDraws() throws Exception {
        Touch touch = sensor.open();
        FutureTask<Void> reader = new FutureTask<>(
                () -> {
                    for (int tap = 0; tap < 50; tap++) {
                        assertReadsATap(touch);
                    }
                },
                null);
        new Thread(reader).start();
        int number = 0;
        do {
            display.present(Rig.frame(display, ++number));
        } while (!reader.isDone());
        reader.get();
        rig.assertShows(Rig.frame(display, number));
    }

    @Test
    void touchIsReadWhileADrawHoldsTheDisplay() throws Exception {
        Touch touch = sensor.open();
        FutureTask<Void> reader = new FutureTask<>(() -> assertReadsATap(touch), null);
        synchronized (display) {
            new Thread(reader).start();
            reader.get();
        }
    }

    private void assertReadsATap(Touch touch) {
        finger.press(0, 120, 68);
        assertReadsTheHeldFinger(touch);
    }

    private void assertReadsTheHeldFinger(Touch touch) {
        events.clear();
        read(touch);
        finger.lift(0);
        read(touch);
        assertThat(events).containsExactly("DOWN 120,68", "UP 120,68").inOrder();
    }

    private void read(Touch touch) {
        touch.await(LIMIT, (kind, id, x, y) -> events.add(kind + " " + x + "," + y));
    }
}
