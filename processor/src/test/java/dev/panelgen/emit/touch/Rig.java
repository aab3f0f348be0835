package dev.panelgen.emit.touch;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.display.Display;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.simulator.touch.VirtualTouch;
import dev.panelgen.touch.Touch;
import dev.panelgen.touch.TouchListener;
import dev.panelgen.touch.TouchPanel;
import dev.panelgen.touch.TouchWiring;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A generated driver on its virtual module and touch chip, and the events that it has given. */
final class Rig implements TouchListener {
    final Display display;
    final VirtualTouch finger;
    final TouchWiring<?> wiring;
    Touch touch;
    private final List<String> events = new ArrayList<>();

    /** Takes a key of {@link Generated#TOUCH_KEYS}. */
    Rig(String name) {
        Class<?> driver = Generated.type("With" + name);
        VirtualDcsModule module = new VirtualDcsModule((DcsPanel) constant(driver, "PANEL"), HostInterface.SPI_4WIRE);
        finger = module.attachTouch((TouchPanel) constant(driver, "TOUCH"));
        display = ((dev.panelgen.dcs.DcsWiring<?, ?>)
                        call(driver, "spi4Wire", module.spi(), module.dc(), module.reset()))
                .open();
        wiring = wire(finger.i2c());
    }

    static Rig open(String name) {
        return new Rig(name).withReset().withInterrupt().open();
    }

    TouchWiring<?> wire(I2cBus bus) {
        return (TouchWiring<?>) call(display, "touch", bus);
    }

    Rig with(String pin, Object line) {
        call(wiring, pin, line);
        return this;
    }

    Rig withReset() {
        return with("reset", finger.reset());
    }

    Rig withInterrupt() {
        return with("interrupt", finger.interrupt());
    }

    Rig open() {
        touch = wiring.open();
        return this;
    }

    /** Polls every 10 ms for that long, and returns the events. */
    List<String> pollFor(int millis) {
        for (int time = 0; time < millis; time += 10) {
            finger.clock().advance(Duration.ofMillis(10));
            touch.poll(this);
        }
        return heard();
    }

    List<String> poll() {
        return pollFor(10);
    }

    List<String> await(int millis) {
        int count = touch.await(Duration.ofMillis(millis), this);
        assertThat(events).hasSize(count);
        return heard();
    }

    /** Returns the events since the last call. */
    List<String> heard() {
        List<String> heard = List.copyOf(events);
        events.clear();
        return heard;
    }

    @Override
    public void onTouch(Touch.Kind kind, int id, int x, int y) {
        events.add(kind + " " + id + "@" + x + "," + y);
    }

    @Override
    public void onGesture(int code) {
        events.add("gesture " + Integer.toHexString(code));
    }

    private static Object constant(Class<?> type, String name) {
        try {
            return type.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }

    private static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> itself ? itself : target.getClass();
        Method method = Stream.of(type.getMethods())
                .filter(each -> each.getName().equals(name) && each.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow();
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw (RuntimeException) e.getCause();
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }
}
