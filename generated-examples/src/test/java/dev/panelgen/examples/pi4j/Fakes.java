package dev.panelgen.examples.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.i2c.I2C;
import com.pi4j.io.spi.Spi;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutput;
import com.pi4j.plugin.mock.provider.i2c.MockI2C;
import com.pi4j.plugin.mock.provider.spi.MockSpi;
import dev.panelgen.bus.I2cBus;
import dev.panelgen.bus.NoAcknowledgeException;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.bus.SpiLanes;
import dev.panelgen.units.Frequency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Pi4J devices whose wires end at a virtual module. */
final class Fakes {
    private static final Context CONTEXT = Pi4J.newContext();

    private Fakes() {}

    /** The module answers after {@code requestBytes} of a full-duplex transfer, as its protocol has it. */
    static Spi spi(SpiBus wires, int baud, int requestBytes) {
        Frequency rate = Frequency.ofHertz(baud);
        return new MockSpi(
                null, Spi.newConfigBuilder(CONTEXT).address(0).baud(baud).build()) {
            @Override
            public int write(byte[] data, int offset, int length) {
                wires.write(ByteBuffer.wrap(data, offset, length), rate, SpiLanes.SINGLE);
                return length;
            }

            @Override
            public int transfer(byte[] write, int writeOffset, byte[] read, int readOffset, int length) {
                wires.writeThenRead(
                        ByteBuffer.wrap(write, writeOffset, requestBytes),
                        ByteBuffer.wrap(read, readOffset + requestBytes, length - requestBytes),
                        rate,
                        SpiLanes.SINGLE);
                return length;
            }
        };
    }

    static I2C i2c(I2cBus wires, int chip) {
        return new MockI2C(
                null, I2C.newConfigBuilder(CONTEXT).bus(1).device(chip).build()) {
            @Override
            public int write(byte[] data, int offset, int length) {
                return asLinux(length, () -> wires.write(chip, ByteBuffer.wrap(data, offset, length)));
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return asLinux(length, () -> wires.read(chip, ByteBuffer.wrap(buffer, offset, length)));
            }

            @Override
            public int readRegister(int register, byte[] buffer, int offset, int length) {
                return readRegister(new byte[] {(byte) register}, buffer, offset, length);
            }

            @Override
            public int readRegister(byte[] register, byte[] buffer, int offset, int length) {
                return asLinux(
                        length,
                        () -> wires.writeThenRead(
                                chip, ByteBuffer.wrap(register), ByteBuffer.wrap(buffer, offset, length)));
            }
        };
    }

    static DigitalOutput output(OutputPin wire) {
        return new MockDigitalOutput(
                null, DigitalOutput.newConfigBuilder(CONTEXT).address(0).build()) {
            @Override
            public DigitalOutput state(DigitalState level) {
                wire.set(level.isHigh());
                return this;
            }
        };
    }

    static MockDigitalInput input() {
        return new MockDigitalInput(
                null,
                DigitalInput.newConfigBuilder(CONTEXT).address(0).debounce(0L).build());
    }

    private static int asLinux(int length, Runnable transfer) {
        try {
            transfer.run();
            return length;
        } catch (NoAcknowledgeException e) {
            throw new UncheckedIOException(new IOException("Remote I/O error"));
        }
    }
}
