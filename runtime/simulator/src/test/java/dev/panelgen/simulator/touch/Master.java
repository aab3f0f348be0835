package dev.panelgen.simulator.touch;

import dev.panelgen.display.Size;
import dev.panelgen.touch.TouchPanel;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HexFormat;

/** A host that speaks in raw bytes. */
final class Master {
    static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    static final Size GLASS = new Size(480, 272);

    final VirtualTouch touch;
    int address;

    Master(TouchPanel panel) {
        touch = new VirtualTouch(panel);
        address = panel.address();
    }

    static TouchPanel panel(String chip, int address, Size range) {
        return new TouchPanel("PANEL", chip, address, GLASS, range, false, false, false);
    }

    static Master focalTech() {
        return new Master(panel("FT5x06", 0x38, GLASS));
    }

    static Master ilitek() {
        return new Master(panel("ILI2130", 0x41, new Size(16384, 16384)));
    }

    static Master goodix() {
        return new Master(panel("GT911", 0x5D, GLASS));
    }

    Master write(String bytes) {
        touch.i2c().write(address, ByteBuffer.wrap(HEX.parseHex(bytes)));
        return this;
    }

    String read(int length) {
        ByteBuffer reply = ByteBuffer.allocate(length);
        touch.i2c().read(address, reply);
        return HEX.formatHex(reply.array());
    }

    String ask(String request, int length) {
        ByteBuffer reply = ByteBuffer.allocate(length);
        touch.i2c().writeThenRead(address, ByteBuffer.wrap(HEX.parseHex(request)), reply);
        return HEX.formatHex(reply.array());
    }

    Master waitMillis(int millis) {
        touch.clock().advance(Duration.ofMillis(millis));
        return this;
    }

    Master resetFor(int millis) {
        touch.reset().set(false);
        waitMillis(millis).touch.reset().set(true);
        return this;
    }
}
