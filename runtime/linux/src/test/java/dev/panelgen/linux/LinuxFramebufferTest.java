package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.display.Size;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.timing.Polarities.Level;
import dev.panelgen.timing.VideoMode;
import dev.panelgen.units.Frequency;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinuxFramebufferTest extends OnFakeKernel {
    private final ByteBuffer variable = ByteBuffer.allocate(160).order(ByteOrder.nativeOrder());
    private final ByteBuffer memory = ByteBuffer.allocateDirect(4096);
    private ByteBuffer fixed;
    private int syncs;
    private Path path;

    /** 6x4 pixels of RGB565 in rows of 16 bytes, with memory for two such pictures. */
    @BeforeEach
    void addDevice() {
        variable.putInt(0, 6).putInt(4, 4).putInt(24, 16);
        variable.putInt(32, 11).putInt(36, 5).putInt(44, 5).putInt(48, 6).putInt(60, 5);
        fixed = ByteBuffer.allocate(kernel.byWidth(80, 68)).order(ByteOrder.nativeOrder());
        fixed.putInt(kernel.byWidth(24, 20), 128)
                .putInt(kernel.byWidth(36, 32), 2)
                .putInt(kernel.byWidth(48, 44), 16);
        path = kernel.add("fb0", new FakeKernel.Device() {
            @Override
            public int ioctl(int request, long argument) {
                assertThat(request).isAnyOf(0x4600, 0x4602);
                ByteBuffer info = request == 0x4600 ? variable : fixed;
                kernel.at(argument, info.capacity()).put(info.duplicate());
                return 0;
            }

            @Override
            public ByteBuffer memory() {
                return memory;
            }

            @Override
            public int fsync() {
                syncs++;
                return 0;
            }
        });
    }

    private LinuxFramebuffer open() {
        return LinuxFramebuffer.open(kernel.host, path);
    }

    @Test
    void reportsTheKernelsGeometry() {
        try (var framebuffer = open()) {
            assertThat(framebuffer.size()).isEqualTo(new Size(6, 4));
            assertThat(framebuffer.stride()).isEqualTo(16);
            assertThat(framebuffer.layout()).isEqualTo(PixelLayout.RGB565);
            assertThat(framebuffer.videoMode()).isEmpty();
        }
        variable.putInt(0, 4)
                .putInt(24, 32)
                .putInt(32, 16)
                .putInt(36, 8)
                .putInt(44, 8)
                .putInt(48, 8)
                .putInt(60, 8);
        variable.putInt(68, 24).putInt(72, 8);
        try (var framebuffer = open()) {
            assertThat(framebuffer.layout()).isEqualTo(PixelLayout.ARGB8888);
        }
    }

    @Test
    void leftAndUpperAreTheBackPorches() {
        variable.putInt(100, 83333)
                .putInt(104, 39)
                .putInt(108, 8)
                .putInt(112, 7)
                .putInt(116, 9);
        variable.putInt(120, 4).putInt(124, 3).putInt(128, 2);
        try (var framebuffer = open()) {
            VideoMode mode = framebuffer.videoMode().orElseThrow();
            assertThat(mode.pixelClock()).isEqualTo(Frequency.ofMegahertz(12));
            assertThat(mode.horizontal()).isEqualTo(new VideoMode.Axis(6, 8, 4, 39));
            assertThat(mode.vertical()).isEqualTo(new VideoMode.Axis(4, 9, 3, 7));
            assertThat(mode.polarities().hsync()).isEqualTo(Level.ACTIVE_LOW);
            assertThat(mode.polarities().vsync()).isEqualTo(Level.ACTIVE_HIGH);
        }
    }

    @Test
    void offsetsCountFromTheVisibleCorner() {
        fixed.putInt(16, 0x3000_0100);
        variable.putInt(16, 1).putInt(20, 2);
        try (var framebuffer = open()) {
            framebuffer.write(16, heap("FF0102").position(1).asReadOnlyBuffer());
            assertThat(hex(memory.slice(0x100 + 2 * 16 + 2 + 15, 4))).isEqualTo("00010200");
        }
    }

    @Test
    void whatDoesNotFitIsNotCopiedAtAll() {
        try (var framebuffer = open()) {
            assertThrows(IndexOutOfBoundsException.class, () -> framebuffer.write(63, heap("0102")));
            assertThrows(IndexOutOfBoundsException.class, () -> framebuffer.write(-1, heap("0102")));
            assertThat(hex(memory)).matches("0+");
            framebuffer.write(62, direct("0102"));
            assertThat(memory.get(63)).isEqualTo(2);
        }
    }

    @Test
    void flushesWhereTheKernelCan() {
        try (var framebuffer = open()) {
            kernel.returns("fsync", -22, -19, -4);
            framebuffer.flush();
            assertThat(refusal(framebuffer::flush)).contains("removed");
            framebuffer.flush();
            assertThat(syncs).isEqualTo(1);
        }
    }

    @Test
    void neverTouchesMemoryThatItHasUnmapped() {
        var framebuffer = open();
        framebuffer.close();
        framebuffer.close();
        assertThat(refusal(() -> framebuffer.write(0, heap("01")))).endsWith("is closed");
        assertThat(refusal(framebuffer::flush)).endsWith("is closed");
        assertThat(memory.get(0)).isEqualTo(0);
    }

    @ParameterizedTest
    @CsvSource({"24, 8, not 8", "28, 1, do not hold red", "40, 1, reversed", "0, 9, do not fit", "20, 5, do not fit"})
    void refusesAModeInWhichItCannotDraw(int offset, int value, String reason) {
        variable.putInt(offset, value);
        assertThat(refusal(this::open)).contains(reason);
    }

    @Test
    void refusesAPaletteAndMemoryThatCannotBeMapped() {
        kernel.returns("mmap", -4, -12);
        assertThat(refusal(this::open)).contains("cannot map its memory (ENOMEM");
        fixed.putInt(kernel.byWidth(36, 32), 3);
        assertThat(refusal(this::open)).contains("Choose a true-colour mode");
    }
}
