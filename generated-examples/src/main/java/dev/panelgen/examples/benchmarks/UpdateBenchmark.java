package dev.panelgen.examples.benchmarks;

import dev.panelgen.examples.drivers.WF24LTYAJDNN0;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Benchmark.Traffic;
import dev.panelgen.simulator.benchmark.Animation;
import dev.panelgen.simulator.benchmark.Rig;
import dev.panelgen.simulator.benchmark.Scene;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Ways to update 240x320 pixels in RGB565 over 4-wire SPI. */
public class UpdateBenchmark extends Defaults {
    /** The generated {@code fullFrame}, in a JVM that has the Vector API. */
    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
    public void vectorFullFrame(Still still, Traffic traffic) {
        still.display.draw(still.noise);
        traffic.count(still.rig);
    }

    /** Presents the frame that is shown already. */
    @Benchmark
    public void unchangedFrame(Presented presented, Traffic traffic) {
        Still still = presented.still;
        still.display.present(still.noise);
        traffic.count(still.rig);
    }

    /** Presents the next frame of a scene. */
    @Benchmark
    public void presentScene(Moving moving, Traffic traffic) {
        moving.display.present(moving.animation.next());
        traffic.count(moving.rig);
    }

    /** Draws the rectangle around the same changes. It is known beforehand, so only its traffic is comparable. */
    @Benchmark
    public void boundingBox(Moving moving, Traffic traffic) {
        moving.boxes.drawNext(moving.display);
        traffic.count(moving.rig);
    }

    private static WF24LTYAJDNN0 open(Rig rig) {
        return WF24LTYAJDNN0
                .spi4Wire(rig.spi(), rig.dc(), rig.pin("reset"))
                .rgb565()
                .open();
    }

    /** A display and one frame. */
    @State(Scope.Thread)
    public static class Still {
        final Rig rig = new Rig(Rig.COUNTING);
        final WF24LTYAJDNN0 display = open(rig);
        final int[] noise = new Animation(Scene.EVERY_PIXEL, WIDTH, HEIGHT).frame();

        /** Draws the frame. */
        @Setup
        public void draw() {
            display.draw(noise);
            rig.forgetTraffic();
        }
    }

    /** The same after {@code present}, which makes a driver keep a copy of what it shows. */
    @State(Scope.Thread)
    public static class Presented {
        final Still still = new Still();

        /** Presents the frame. */
        @Setup
        public void present() {
            still.display.present(still.noise);
            still.rig.forgetTraffic();
        }
    }

    /** A display that shows a scene. */
    @State(Scope.Thread)
    @SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the setup.
    public static class Moving {
        /** What moves. */
        @Param({"TWO_CORNERS", "CLOCK", "TWO_GAUGES", "PROGRESS_BAR", "MOVING_CURSOR", "EVERY_PIXEL"})
        public Scene scene;

        final Rig rig = new Rig(Rig.COUNTING);
        final WF24LTYAJDNN0 display = open(rig);
        Animation animation;
        BoundingBoxes boxes;

        /** Shows its first frame. */
        @Setup
        public void show() {
            animation = new Animation(scene, WIDTH, HEIGHT);
            boxes = new BoundingBoxes(animation, WIDTH);
            display.present(animation.frame());
            rig.forgetTraffic();
        }
    }
}
