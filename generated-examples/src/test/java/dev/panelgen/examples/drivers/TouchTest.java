package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Range;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.panelgen.display.Display;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.VirtualModule;
import dev.panelgen.simulator.eve.VirtualEveModule;
import dev.panelgen.simulator.rgb.VirtualRgbModule;
import dev.panelgen.simulator.touch.TouchFault;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchListener;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TouchTest {
    private static final Duration LIMIT = Duration.ofSeconds(1);

    @Test
    void touchAndPictureAgreeOnAnEveModule() {
        var module = new VirtualEveModule(WF43WTYBEDSG0.PANEL);
        var finger = module.attachTouch(WF43WTYBEDSG0.TOUCH);
        var display = WF43WTYBEDSG0.spi(module.spi()).open();
        agreeInEveryRotation(
                display, module, finger, display.touch(finger.i2c()).open());
    }

    @Test
    void touchAndPictureAgreeOnTheRgbModule() {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        var finger = module.attachTouch(WF43HSIAEDNGB.TOUCH);
        var display = WF43HSIAEDNGB.rgb(module.framebuffer(), module.disp()).open();
        agreeInEveryRotation(
                display,
                module,
                finger,
                display.touch(finger.i2c()).wake(finger.wake()).open());
    }

    /** The one pixel that is drawn at an event must be the one under the finger. */
    private static void agreeInEveryRotation(Display display, VirtualModule module, VirtualTouch finger, Touch touch) {
        for (Rotation rotation : Rotation.values()) {
            display.setRotation(rotation);
            display.fill(0);
            int[][] points = {{0, 0}, {479, 271}, {401 - rotation.degrees(), 37}};
            for (int id = 0; id < points.length; id++) {
                finger.press(id, points[id][0], points[id][1]);
            }
            assertThat(touch.await(LIMIT, (kind, id, x, y) -> display.fill(x, y, 1, 1, 0xFF << (8 * id))))
                    .isEqualTo(3);
            BufferedImage screen = module.screen();
            for (int id = 0; id < points.length; id++) {
                assertThat(screen.getRGB(points[id][0], points[id][1]) & 0xFFFFFF)
                        .isEqualTo(0xFF << (8 * id));
                finger.lift(id);
            }
            assertThat(touch.await(LIMIT, (kind, id, x, y) -> {})).isEqualTo(3);
        }
    }

    @Test
    void aWiringReplacesTheRangeAndThePaceOfReads() {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        var finger = module.attachTouch(WF43HSIAEDNGB.TOUCH);
        var display = WF43HSIAEDNGB.rgbWithoutPins(module.framebuffer()).open();
        var touch = display.touch(finger.i2c())
                .range(960, 544)
                .pollInterval(Duration.ofMillis(40))
                .open();
        List<String> events = new ArrayList<>();
        finger.press(0, 400, 200);
        touch.await(LIMIT, (kind, id, x, y) -> events.add(kind + " " + x + "," + y));
        long pressed = module.clock().nanoTime();
        finger.lift(0);
        touch.await(LIMIT, (kind, id, x, y) -> events.add(kind.toString()));
        assertThat(events).containsExactly("DOWN 200,100", "UP").inOrder();
        assertThat(module.clock().nanoTime() - pressed).isAtLeast(40_000_000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 2000})
    void aFingerWithoutGoodReportsIsLiftedAfterTheReleaseTime(int millis) {
        var module = new VirtualRgbModule(WF43HSIAEDNGB.PANEL);
        var finger = module.attachTouch(WF43HSIAEDNGB.TOUCH);
        var wiring = WF43HSIAEDNGB.rgbWithoutPins(module.framebuffer()).open().touch(finger.i2c());
        assertThrows(IllegalArgumentException.class, () -> wiring.releaseAfter(Duration.ZERO));
        var touch = wiring.releaseAfter(Duration.ofMillis(millis)).open();
        List<Touch.Kind> events = new ArrayList<>();
        finger.press(0, 400, 200);
        touch.await(LIMIT, (kind, id, x, y) -> events.add(kind));
        finger.inject(TouchFault.ALL_ONES, 1000);
        long since = module.clock().nanoTime();
        touch.await(Duration.ofSeconds(5), (kind, id, x, y) -> events.add(kind));
        assertThat(events).containsExactly(Touch.Kind.DOWN, Touch.Kind.UP).inOrder();
        // One poll sees the first bad report, and another that the time is over.
        assertThat((module.clock().nanoTime() - since) / 1_000_000).isIn(Range.closed((long) millis, millis + 25L));
    }

    @Test
    void aPressOnAButtonYieldsItsTag() {
        var module = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
        var finger = module.attachTouch(WF50FSYBGDSGA.TOUCH);
        List<Integer> tags = new ArrayList<>();
        try (var display = WF50FSYBGDSGA.spi(module.spi()).open();
                var touch = display.touch(finger.i2c())
                        .reset(finger.reset())
                        .interrupt(finger.interrupt())
                        .open()) {
            TouchListener listener = (kind, id, x, y) -> tags.add(display.tagAt(x, y));
            display.frame()
                    .clear()
                    .tag(7)
                    .button(300, 200, 200, 80, 29, "Start")
                    .show();
            finger.press(0, 400, 240);
            touch.await(LIMIT, listener);
            finger.drag(0, 790, 10);
            touch.await(LIMIT, listener);
            // Turned by 90 degrees, the picture's top left is the glass's top right.
            display.setRotation(Rotation.DEGREES_90);
            display.frame().clear().tag(9).button(0, 0, 100, 60, 29, "Back").show();
            touch.await(LIMIT, listener);
            assertThat(tags).containsExactly(7, 0, 9).inOrder();
        }
    }

    @Test
    void onlyTheTouchAndPinsThatAModuleHasCompile() {
        var compilation =
                Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", """
                import dev.panelgen.bus.*; import dev.panelgen.examples.drivers.*;
                class Use { void use(WF24LTYAJDNN0 plain, WF50FSYBGDSGA eve, I2cBus i2c, OutputPin pin) {
                    plain.touch(i2c);
                    Object panel = WF24LTYAJDNN0.TOUCH;
                    eve.touch(i2c).wake(pin);
                    eve.touch(i2c).interrupt(pin);
                    eve.touch(i2c).mirrorX().reset(pin).open();
                } }
                """));
        assertThat(compilation.errors().stream()
                        .map(error -> error.getLineNumber())
                        .toList())
                .containsExactly(3L, 4L, 5L, 6L);
    }
}
