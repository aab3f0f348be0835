package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsWiring;
import dev.panelgen.dcs.PixelFormat;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The generated WF24LTYAJDNN0 driver's virtual module, and the means to look at it. */
final class Bench {
    static final int WIDTH = 240;
    static final int HEIGHT = 320;
    static final List<HostInterface> INTERFACES = List.of(
            HostInterface.SPI_4WIRE,
            HostInterface.SPI_3WIRE,
            HostInterface.PARALLEL_8,
            HostInterface.PARALLEL_9,
            HostInterface.PARALLEL_16,
            HostInterface.PARALLEL_18);

    final VirtualDcsModule module;
    private final HostInterface hostInterface;
    private final PixelFormat format;

    Bench(HostInterface hostInterface, PixelFormat format) {
        this.hostInterface = hostInterface;
        this.format = format;
        module = new VirtualDcsModule(WF24LTYAJDNN0.PANEL, hostInterface);
    }

    static int[] noise(int count, int seed) {
        return new Random(seed).ints(count).toArray();
    }

    /** Leaves the format at its default unless it is RGB666. */
    DcsWiring<?, WF24LTYAJDNN0> wiring() {
        boolean deep = format == PixelFormat.RGB666;
        return switch (hostInterface) {
            case SPI_4WIRE -> {
                var wiring = WF24LTYAJDNN0.spi4Wire(module.spi(), module.dc(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            case SPI_3WIRE -> {
                var wiring = WF24LTYAJDNN0.spi3Wire(module.spi(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            case PARALLEL_8 -> {
                var wiring = WF24LTYAJDNN0.parallel8(module.parallel(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            case PARALLEL_9 -> {
                var wiring = WF24LTYAJDNN0.parallel9(module.parallel(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            case PARALLEL_16 -> {
                var wiring = WF24LTYAJDNN0.parallel16(module.parallel(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            case PARALLEL_18 -> {
                var wiring = WF24LTYAJDNN0.parallel18(module.parallel(), module.reset());
                yield deep ? wiring.rgb666() : wiring;
            }
            default -> throw new AssertionError(hostInterface);
        };
    }

    /** Returns the commands since the last call, without the NOPs that pad three wires. */
    List<String> takeCommands() {
        List<String> commands = module.transcript().commands().stream()
                .filter(command -> command.opcode() != 0 || hostInterface != HostInterface.SPI_3WIRE)
                .map(Transcript.Command::hex)
                .toList();
        module.transcript().clear();
        return commands;
    }

    /** Compares the glass, seen upright, in the bits that the format carries. */
    void assertShows(int[] upright) {
        assertSame(module.screen().getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH), upright);
    }

    void assertSame(int[] actual, int[] expected) {
        int mask = format == PixelFormat.RGB565 ? 0xF8FCF8 : 0xFCFCFC;
        int firstWrongPixel = Arrays.mismatch(
                Arrays.stream(actual).map(rgb -> rgb & mask).toArray(),
                Arrays.stream(expected).map(rgb -> rgb & mask).toArray());
        assertThat(firstWrongPixel).isEqualTo(-1);
    }

    /** Returns a turned picture as the upright module shows it: its origin goes clockwise round the corners. */
    static int[] upright(int[] picture, int degrees) {
        int[] upright = new int[WIDTH * HEIGHT];
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int index = switch (degrees) {
                    case 0 -> y * WIDTH + x;
                    case 90 -> (WIDTH - 1 - x) * HEIGHT + y;
                    case 180 -> (HEIGHT - 1 - y) * WIDTH + (WIDTH - 1 - x);
                    default -> x * HEIGHT + (HEIGHT - 1 - y);
                };
                upright[y * WIDTH + x] = picture[index];
            }
        }
        return upright;
    }
}
