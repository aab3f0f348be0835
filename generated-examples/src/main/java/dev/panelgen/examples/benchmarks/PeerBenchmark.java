package dev.panelgen.examples.benchmarks;

import dev.panelgen.examples.drivers.WF24LTYAJDNN0Benchmark.Traffic;
import dev.panelgen.simulator.benchmark.Animation;
import dev.panelgen.simulator.benchmark.Rig;
import dev.panelgen.simulator.benchmark.Scene;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What the generated {@code fullFrame} is held against. */
@State(Scope.Thread)
public class PeerBenchmark extends Defaults {
    private final Rig rig = new Rig(Rig.COUNTING);
    private final DiozeroDisplay diozero = new DiozeroDisplay(rig, WIDTH, HEIGHT);
    private final BufferedImage rgb = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
    private final BufferedImage rgb565 = new BufferedImage(WIDTH, HEIGHT, diozero.getNativeImageType());
    private final Graphics2D blitter = rgb565.createGraphics();
    private final byte[] from = new byte[FRAME_BYTES];
    private final byte[] to = new byte[FRAME_BYTES];

    /** Gives the peer the frame that the generated harness sends. */
    public PeerBenchmark() {
        rgb.setRGB(0, 0, WIDTH, HEIGHT, new Animation(Scene.EVERY_PIXEL, WIDTH, HEIGHT).frame(), 0, WIDTH);
    }

    /**
     * Sends an RGB image through diozero, in its cheapest way: the RGB565 image that it needs and the blitter into it
     * are made once. Given the RGB image itself, it would make both for each frame and log a warning.
     */
    @Benchmark
    public void diozeroFullFrame(Traffic traffic) {
        blitter.drawImage(rgb, 0, 0, null);
        diozero.display(rgb565);
        traffic.count(rig);
    }

    /** Copies as many bytes as a frame has on the wire, which no conversion can beat. */
    @Benchmark
    public byte[] arraycopyFloor() {
        System.arraycopy(from, 0, to, 0, FRAME_BYTES);
        return to;
    }
}
