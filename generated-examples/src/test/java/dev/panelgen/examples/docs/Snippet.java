package dev.panelgen.examples.docs;

import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.SimpleJavaFileObject;

/**
 * A page's Java block as a source file with the page's line numbers.
 *
 * <p>A block that starts with {@code package} or {@code import} is a whole file, and is given only the generated
 * drivers, as if they were in its package. Any other is the body of a method, with the imports of {@link #PACKAGES},
 * the variables of {@link #GIVEN}, and a {@code display} of the family that the page's name tells: EVE, RGB or else DCS.
 */
final class Snippet extends SimpleJavaFileObject {
    private static final Pattern BLOCK = Pattern.compile("(?ims)^ *``` *java\\b[^\\n]*\\n(.*?)(?:^ *```|\\z)");
    private static final String DRIVERS = "import dev.panelgen.examples.drivers.*;";

    private static final String PACKAGES = """
            java.awt.image java.nio java.nio.file java.time java.util com.pi4j com.pi4j.io.gpio.digital com.pi4j.io.i2c
            com.pi4j.io.spi dev.panelgen.bus dev.panelgen.capture dev.panelgen.dcs dev.panelgen.display dev.panelgen.eve
            dev.panelgen.linux dev.panelgen.monitor dev.panelgen.pi4j dev.panelgen.rgb dev.panelgen.simulator
            dev.panelgen.simulator.dcs dev.panelgen.simulator.eve dev.panelgen.simulator.rgb
            dev.panelgen.simulator.touch dev.panelgen.timing dev.panelgen.touch dev.panelgen.units""";

    /** Fields, so that a block may declare its own variable of the same name. */
    private static final String GIVEN =
            "SpiBus spi; I2cBus i2c; OutputPin dc, reset, backlight, powerDown; BufferedImage image; byte[] data;";

    private final String page;
    private final String source;

    private Snippet(String page, int linesBefore, String code) {
        super(URI.create("page:///" + page + "/" + linesBefore), Kind.SOURCE);
        this.page = page;
        String name = page.replaceAll("\\W", "_") + "_" + linesBefore;
        source = "\n".repeat(linesBefore)
                + (code.stripLeading().matches("(?s)(package|import) .*")
                        ? code.replaceFirst("^(\\s*package [^;]*;)?", "$0" + DRIVERS)
                        : imports() + " class " + name + " {" + GIVEN + driver(page)
                                + " display; void run() throws Exception {" + code + "}}");
    }

    static List<Snippet> in(String page, String text) {
        return BLOCK.matcher(text)
                .results()
                .map(block -> new Snippet(
                        page, (int) text.substring(0, block.start(1)).lines().count(), block.group(1)))
                .toList();
    }

    private static String imports() {
        return Stream.of(PACKAGES.split("\\s+"))
                .map(name -> "import " + name + ".*;")
                .collect(Collectors.joining(
                        "", DRIVERS + "import java.awt.Graphics2D; import dev.panelgen.bus.SpiBus;", ""));
    }

    private static String driver(String page) {
        if (page.matches("(.*-)?eve\\b.*")) {
            return "WF50FSYBGDSGA";
        }
        return page.matches("(.*-)?rgb\\b.*") ? "WF43HSIAEDNGB" : "WF24LTYAJDNN0";
    }

    @Override
    public String getName() {
        return page;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
        return !simpleName.endsWith("-info");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
    }
}
