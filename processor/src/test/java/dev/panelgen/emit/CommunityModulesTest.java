package dev.panelgen.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.bus.OutputPin;
import dev.panelgen.bus.SpiBus;
import dev.panelgen.dcs.DcsPanel;
import dev.panelgen.dcs.DcsWiring;
import dev.panelgen.display.Display;
import dev.panelgen.display.Rotation;
import dev.panelgen.simulator.Transcript;
import dev.panelgen.simulator.dcs.VirtualDcsModule;
import dev.panelgen.spec.SpecLoader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The chips that are YAML only. Address modes and offsets are those of the community drivers' tables. */
class CommunityModulesTest {
    private static ClassLoader drivers;

    private static List<JavaFileObject> sources(String... modules) {
        return Stream.of(modules)
                .flatMap(name -> Drivers.emit(
                        new SpecLoader().load(name, Path.of(".")).module().orElseThrow(),
                        new DriverOptions("", Optional.empty()))
                        .stream())
                .distinct()
                .map(file -> JavaFileObjects.forSourceString(file.path().replace(".java", ""), file.content()))
                .toList();
    }

    @BeforeAll
    static void generate() {
        Compilation compilation = javac().withOptions("-proc:none", "-Xlint:all", "-Werror")
                .compile(sources(
                        "ST7789V-240x320", "ST7789V-240x240", "ST7789V-135x240", "ST7735S-128x160", "ILI9488-320x480"));
        assertThat(compilation).succeeded();
        drivers = new ClassLoader(CommunityModulesTest.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                JavaFileObject file = compilation
                        .generatedFile(StandardLocation.CLASS_OUTPUT, name + ".class")
                        .orElseThrow(() -> new ClassNotFoundException(name));
                try (InputStream in = file.openInputStream()) {
                    byte[] bytes = in.readAllBytes();
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            ST7789V_240x320,   0, 0x00,  0,  0
            ST7789V_240x320,  90, 0x60,  0,  0
            ST7789V_240x320, 180, 0xC0,  0,  0
            ST7789V_240x320, 270, 0xA0,  0,  0
            ST7789V_240x240,   0, 0x00,  0,  0
            ST7789V_240x240,  90, 0x60,  0,  0
            ST7789V_240x240, 180, 0xC0,  0, 80
            ST7789V_240x240, 270, 0xA0, 80,  0
            ST7789V_135x240,   0, 0x00, 52, 40
            ST7789V_135x240,  90, 0x60, 40, 53
            ST7789V_135x240, 180, 0xC0, 53, 40
            ST7789V_135x240, 270, 0xA0, 40, 52
            ST7735S_128x160,   0, 0xC8,  2,  1
            ST7735S_128x160,  90, 0xA8,  1,  2
            ST7735S_128x160, 180, 0x08,  2,  1
            ST7735S_128x160, 270, 0x68,  1,  2
            ILI9488_320x480,   0, 0x48,  0,  0
            ILI9488_320x480,  90, 0x28,  0,  0
            ILI9488_320x480, 180, 0x88,  0,  0
            ILI9488_320x480, 270, 0xE8,  0,  0
            """)
    void aPictureArrivesInEachRotation(String type, int degrees, int addressMode, int column, int row)
            throws ReflectiveOperationException {
        Class<?> driver = drivers.loadClass(type);
        var module = new VirtualDcsModule((DcsPanel) driver.getField("PANEL").get(null), HostInterface.SPI_4WIRE);
        Display display = ((DcsWiring<?, ?>)
                        driver.getMethod("spi4Wire", SpiBus.class, OutputPin.class, OutputPin.class)
                                .invoke(null, module.spi(), module.dc(), module.reset()))
                .rotation(Rotation.ofDegrees(degrees))
                .open();
        int width = display.width();
        int height = display.height();
        int[] picture = new Random(1)
                .ints((long) width * height)
                .map(rgb -> rgb & 0xF8FCF8)
                .toArray();

        display.draw(picture);

        assertThat(last(module, 0x36)).containsExactly(addressMode);
        assertThat(last(module, 0x2A).get(1)).isEqualTo(column);
        assertThat(last(module, 0x2B).get(1)).isEqualTo(row);
        BufferedImage screen = module.screen();
        int[] shown = new int[picture.length];
        for (int i = 0; i < shown.length; i++) {
            int x = i % width;
            int y = i / width;
            shown[i] = 0xF8FCF8
                    & switch (degrees) {
                        case 0 -> screen.getRGB(x, y);
                        case 90 -> screen.getRGB(height - 1 - y, x);
                        case 180 -> screen.getRGB(width - 1 - x, height - 1 - y);
                        default -> screen.getRGB(y, width - 1 - x);
                    };
        }
        assertThat(shown).isEqualTo(picture);
    }

    private static List<Integer> last(VirtualDcsModule module, int opcode) {
        return module.transcript().commands().stream()
                .filter(command -> command.opcode() == opcode)
                .map(Transcript.Command::parameters)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void rgb565CompilesOnlyWhereTheChipCarriesIt() {
        assertThat(
                        use(
                                "ILI9488_320x480.parallel8(null, null).rgb565(); ILI9488_320x480.spi4Wire(null, null, null).rgb666();"))
                .succeeded();
        assertThat(use("ILI9488_320x480.spi4Wire(null, null, null).rgb565();")).hadErrorContaining("rgb565()");
    }

    private static Compilation use(String statements) {
        List<JavaFileObject> files = new ArrayList<>(sources("ILI9488-320x480"));
        files.add(JavaFileObjects.forSourceString("User", "class User { void run() { " + statements + " } }"));
        return javac().withOptions("-proc:none").compile(files);
    }
}
