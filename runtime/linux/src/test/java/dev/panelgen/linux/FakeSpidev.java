package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** spidev as drivers/spi/spidev.c and spi.c have it, with arm64's rounding. */
final class FakeSpidev implements FakeKernel.Device {
    static final int WR_MODE32 = 0x40046B05;
    static final int RD_MODE32 = 0x80046B05;
    static final int MESSAGE_1 = 0x40206B00;
    static final int MESSAGE_2 = 0x40406B00;

    final List<String> messages = new ArrayList<>();
    int controllerModes;
    int bufsiz = 4096;
    Runnable duringMessage = () -> {};

    /** As another program left it: mode 3. */
    int mode = 3;

    private final FakeKernel kernel;

    FakeSpidev(FakeKernel kernel) {
        this.kernel = kernel;
    }

    @Override
    public int ioctl(int request, long argument) {
        return switch (request) {
            case WR_MODE32 -> setMode(kernel.at(argument, 4).getInt(0));
            case RD_MODE32 -> {
                kernel.at(argument, 4).putInt(0, mode);
                yield 0;
            }
            case MESSAGE_1 -> message(kernel.at(argument, 32));
            case MESSAGE_2 -> message(kernel.at(argument, 64));
            default -> ENOTTY;
        };
    }

    private int setMode(int wanted) {
        boolean dualAndQuad = (wanted & 0x300) == 0x300 || (wanted & 0xC00) == 0xC00;
        boolean sharedAndWide = (wanted & 0x10) != 0 && (wanted & 0xF00) != 0;
        if (dualAndQuad || sharedAndWide || (wanted & ~controllerModes & ~0xF00) != 0) {
            return EINVAL;
        }
        mode = wanted & controllerModes;
        return 0;
    }

    private int message(ByteBuffer transfers) {
        duringMessage.run();
        List<String> parts = new ArrayList<>();
        int[] rounded = new int[2];
        int total = 0;
        for (int at = 0; at < transfers.capacity(); at += 32) {
            long tx = transfers.getLong(at);
            long rx = transfers.getLong(at + 8);
            int length = transfers.getInt(at + 16);
            int direction = tx != 0 ? 0 : 1;
            assertThat(tx == 0).isNotEqualTo(rx == 0);
            // No delay, 8 bits a word, no change of chip select, zero padding.
            assertThat(OnFakeKernel.hex(transfers.slice(at + 24, 4))).isEqualTo("00000800");
            assertThat(transfers.getShort(at + 30)).isEqualTo(0);
            rounded[direction] += (length + 127) / 128 * 128;
            if (rounded[direction] > bufsiz) {
                return -90;
            }
            int lanes = transfers.get(at + 28 + direction);
            if (lanes > 1 && (mode & (lanes == 2 ? 0x300 : 0x200) << (2 * direction)) == 0) {
                return EINVAL;
            }
            if (rx != 0) {
                OnFakeKernel.answer(kernel.at(rx, length));
            }
            parts.add((tx != 0 ? "tx " + OnFakeKernel.hex(kernel.at(tx, length)) : "rx " + length) + " "
                    + transfers.getInt(at + 20) + " Hz x" + lanes);
            total += length;
        }
        messages.add(String.join(", ", parts));
        return total;
    }
}
