package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.DcsWiring;
import dev.panelgen.display.Display;
import dev.panelgen.display.DisplayException;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecLoader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Made-up modules unlike the catalogue's, generated and run on their virtual modules. */
class OtherModulesTest {
    private static final String WRITE_PINS = """
            connectors:
              J1:
                pins:
                  1: { name: CS, role: [spi.select, parallel.select] }
                  2: { name: SCL, role: [spi.clock, parallel.dc] }
                  3: { name: DC, role: [spi.dc, parallel.write] }
                  4-11: { name: D0~D7, role: parallel.data }
            """;
    private static final String FULL = "panel: { width: 240, height: 320 }\n";
    private static final Map<String, String> SPECS = Map.of(
            "NARROW", "panel: { width: 135, height: 240, offset: [52, 40] }\n" + init("MADCTL: [0x60], 0xD9: [0x10]"),
            "SQUARE", "panel: { width: 240, height: 240 }\n" + init("MADCTL: [0xD0], COLMOD: [0x66], DISPON, RAMWR"),
            "LANDSCAPE", FULL + init("SLPOUT, wait: 5 ms, MADCTL: [0x28], DISPON"),
            "NO_MADCTL", "panel: { width: 240, height: 280, offset: [0, 20], color-order: bgr }\n" + init("NOP"),
            "WRITE_ONLY", FULL + init("NOP") + WRITE_PINS + "      12: { name: SDA, role: spi.mosi }\n",
            "NO_RD", FULL + init("NOP") + WRITE_PINS + "      12: { name: SDA, role: [spi.mosi, spi.miso] }\n");

    @TempDir
    static Path folder;

    private static URLClassLoader drivers;

    private static String init(String steps) {
        return "init: { steps: [" + steps + "] }\n";
    }

    static List<String> names() {
        return SPECS.keySet().stream().sorted().toList();
    }

    @BeforeAll
    static void generate() throws IOException {
        Set<String> arguments =
                new LinkedHashSet<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (String name : names()) {
            String spec = "format: 1\nmodule: " + name + "\ncontroller: ILI9341V\n" + SPECS.get(name);
            Files.writeString(folder.resolve(name + ".yaml"), spec);
            LoadResult result = new SpecLoader().load(name + ".yaml", folder);
            assertThat(result.diagnostics().toString()).doesNotContain("red and blue");
            for (GeneratedFile file : Drivers.emit(
                    result.module().orElseThrow(() -> new AssertionError(result.diagnostics())),
                    new DriverOptions("", Optional.empty()))) {
                arguments.add(Files.writeString(folder.resolve(file.path()), file.content())
                        .toString());
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isEqualTo(0);
        drivers = new URLClassLoader(new URL[] {folder.toUri().toURL()}, OtherModulesTest.class.getClassLoader());
    }

    @AfterAll
    static void release() throws IOException {
        drivers.close();
    }

    @ParameterizedTest
    @MethodSource("names")
    void picturesScrollingAndPartialModeAreRightInEveryRotation(String name) throws Throwable {
        VirtualDcsModule module = module(name, HostInterface.PARALLEL_8);
        Display display = open(name, "parallel8", module.parallel(), module.reset());
        int[] picture =
                new Random(1).ints((long) display.width() * display.height()).toArray();
        assertShows(module, display, picture, line -> -1);
        for (Rotation rotation : Rotation.values()) {
            display.setRotation(rotation);
            display.draw(picture);
            assertShows(module, display, picture, line -> line);
            int end = module.screen().getHeight() - 30;
            call(display, "scroll", 25, 10, 30);
            assertShows(
                    module, display, picture, line -> line < 10 || line >= end ? line : 10 + (line + 15) % (end - 10));
            call(display, "setPartialMode", 20, 50);
            assertShows(module, display, picture, line -> line >= 20 && line < 70 ? line : -1);
        }
        display.init();
        assertShows(module, display, picture, line -> -1);
    }

    @Test
    void aModuleWithNoPinToReadThroughHasNoReadsAndRefusesTypedOnes() throws Throwable {
        VirtualDcsModule module = module("WRITE_ONLY", HostInterface.SPI_4WIRE);
        Display display = open("WRITE_ONLY", "spi4Wire", module.spi(), module.dc());
        assertThat(Arrays.stream(display.getClass().getMethods())
                        .map(Method::getName)
                        .toList())
                .containsNoneOf("readStatus", "readPowerMode", "readPixels");
        assertThat(assertThrows(DisplayException.class, () -> call(call(display, "commands"), "rddpm")))
                .hasMessageThat()
                .contains("no MISO pin");
    }

    @Test
    void onlyTheInterfaceThatLacksThePinRefusesReads() throws Throwable {
        VirtualDcsModule serial = module("NO_RD", HostInterface.SPI_4WIRE);
        Display reading = open("NO_RD", "spi4Wire", serial.spi(), serial.dc());
        assertThat(call(call(reading, "readPowerMode"), "awake")).isEqualTo(true);

        VirtualDcsModule parallel = module("NO_RD", HostInterface.PARALLEL_8);
        Display refusing = open("NO_RD", "parallel8", parallel.parallel());
        parallel.transcript().clear();
        assertThat(assertThrows(DisplayException.class, () -> call(refusing, "readPixels", 0, 0, 1, 1)))
                .hasMessageThat()
                .contains("no RD pin");
        assertThat(parallel.transcript().commands()).isEmpty();
    }

    /** Takes, for each line of the turned screen, the picture's line that it shows, or -1 for none. */
    private static void assertShows(VirtualDcsModule module, Display display, int[] picture, IntUnaryOperator source) {
        BufferedImage screen = module.screen();
        int width = display.width();
        int height = display.height();
        boolean rows = !display.rotation().swapsAxes();
        int wrong = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                // The origin goes clockwise round the corners of the upright module.
                int shown = switch (display.rotation().degrees()) {
                    case 0 -> screen.getRGB(x, y);
                    case 90 -> screen.getRGB(height - 1 - y, x);
                    case 180 -> screen.getRGB(width - 1 - x, height - 1 - y);
                    default -> screen.getRGB(y, width - 1 - x);
                };
                int line = source.applyAsInt(rows ? y : x);
                int expected = line < 0 ? 0 : picture[rows ? line * width + x : y * width + line];
                wrong += ((shown ^ expected) & 0xF8FCF8) == 0 ? 0 : 1;
            }
        }
        assertWithMessage("wrong pixels at %s", display.rotation()).that(wrong).isEqualTo(0);
    }

    private static VirtualDcsModule module(String name, HostInterface hostInterface)
            throws ReflectiveOperationException {
        return new VirtualDcsModule(
                (DcsPanel) drivers.loadClass(name).getField("PANEL").get(null), hostInterface);
    }

    /** Leaves out the last pin, the reset, where the factory does not take it. */
    private static Display open(String name, String factory, Object... pins) throws ReflectiveOperationException {
        Method method = Arrays.stream(drivers.loadClass(name).getMethods())
                .filter(candidate -> candidate.getName().equals(factory))
                .findFirst()
                .orElseThrow();
        return ((DcsWiring<?, ?>) method.invoke(null, Arrays.copyOf(pins, method.getParameterCount()))).open();
    }

    private static Object call(Object target, String name, Integer... arguments) throws Throwable {
        Class<?>[] types = new Class<?>[arguments.length];
        Arrays.fill(types, int.class);
        try {
            return target.getClass().getMethod(name, types).invoke(target, (Object[]) arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
