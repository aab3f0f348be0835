package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.spec.model.ModuleSpec;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Under LC_ALL=C, as in many containers, the JVM spells all names of one length in another script alike. */
@EnabledOnOs(OS.LINUX)
class AsciiLocaleTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(120)
    void specsKeepTheirNamesAndFindEachOther() throws Exception {
        write("規格 Экран/甲.yaml", "format: 1\nmodule: FIRST\nextends: WF24LTYAJDNN0\n");
        write("規格 Экран/乙.yaml", "format: 1\nmodule: SECOND\nextends: 甲.yaml\n");
        ProcessBuilder builder = ChildJvm.of(Child.class, folder.toString());
        builder.environment().put("LC_ALL", "C");
        Process child = builder.start();

        assertThat(child.inputReader(UTF_8).lines())
                .containsExactly("SECOND " + folder + "/規格 Экран/乙.yaml", "FIRST " + folder + "/規格 Экран/甲.yaml")
                .inOrder();
        assertThat(child.waitFor()).isEqualTo(0);
    }

    /** Through a URI, since this JVM may have that locale too. */
    private void write(String name, String text) throws Exception {
        Path file = Path.of(URI.create(folder.toUri() + new URI(null, null, name, null).toASCIIString()));
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    static final class Child {
        public static void main(String[] args) throws Exception {
            PrintStream out = new PrintStream(System.out, true, UTF_8);
            Specs specs = new Specs(Path.of(args[0]));
            specs.addFolder(Path.of(args[0]));
            for (ModuleSpec module : specs.modules(System.err::println)) {
                out.println(module.name() + " "
                        + module.datasheet().part().position().file().name());
            }
        }
    }
}
