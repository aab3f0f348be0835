package dev.panelgen.examples.benchmarks;

import com.diozero.devices.oled.ColourSsdOled;
import com.diozero.devices.oled.SsdOledCommunicationChannel;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.simulator.benchmark.Rig;
import dev.panelgen.units.Frequency;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;

/** diozero's colour display, of any size. diozero has none for a DCS chip, and the pixel path is its own, unchanged. */
final class DiozeroDisplay extends ColourSsdOled {
    private static final byte[] WRITE_MEMORY = {0x2C};

    DiozeroDisplay(Rig rig, int width, int height) {
        super(new Channel(rig), width, height, BufferedImage.TYPE_USHORT_565_RGB);
    }

    /** The window stays the whole screen, as it does in a generated driver. */
    @Override
    protected void goTo(int x, int y) {
        command(WRITE_MEMORY);
    }

    @Override
    protected void init() {
        // No chip is behind the channel.
    }

    @Override
    public void setContrast(byte level) {
        throw new UnsupportedOperationException("only frames are measured");
    }

    @Override
    public void setContrast(byte red, byte green, byte blue) {
        setContrast(red);
    }

    @Override
    public void invertDisplay(boolean invert) {
        throw new UnsupportedOperationException("only frames are measured");
    }

    /** Passes diozero's arrays to the same counting bus that a generated driver has, without copying them. */
    private static final class Channel implements SsdOledCommunicationChannel {
        private static final Frequency CLOCK = Frequency.ofMegahertz(10);

        private final SpiBus spi;
        private final OutputPin dc;
        private ByteBuffer command = ByteBuffer.allocate(0);
        private ByteBuffer data = ByteBuffer.allocate(0);

        Channel(Rig rig) {
            spi = rig.spi();
            dc = rig.dc();
        }

        @Override
        public void sendCommand(byte... bytes) {
            dc.set(false);
            command = send(command, bytes, 0, bytes.length);
        }

        @Override
        public void sendData(byte... bytes) {
            sendData(bytes, 0, bytes.length);
        }

        @Override
        public void sendData(byte[] bytes, int offset, int length) {
            dc.set(true);
            write(bytes, offset, length);
        }

        @Override
        public void write(byte... bytes) {
            write(bytes, 0, bytes.length);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            data = send(data, bytes, offset, length);
        }

        @Override
        public void close() {
            // The rig owns the bus.
        }

        @SuppressWarnings("ByteBufferBackingArray") // Each buffer here wraps a whole array.
        private ByteBuffer send(ByteBuffer last, byte[] bytes, int offset, int length) {
            ByteBuffer view = last.array() == bytes ? last : ByteBuffer.wrap(bytes);
            int end = offset + length;
            for (int at = offset; at < end; at += spi.maxTransferBytes()) {
                view.limit(Math.min(end, at + spi.maxTransferBytes())).position(at);
                spi.write(view, CLOCK, SpiLanes.SINGLE);
            }
            return view;
        }
    }
}
