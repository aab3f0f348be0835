package dev.panelgen.diff;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.panelgen.diff.Edits.DCS;
import static dev.panelgen.diff.Edits.edited;
import static dev.panelgen.diff.Edits.write;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelgen.failure.GenerationException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionTest {
    @TempDir
    Path root;

    private final List<String> findings = new ArrayList<>();

    @BeforeEach
    void repository() {
        try {
            git("init", "-q");
        } catch (IOException e) {
            abort("git is not installed");
        }
    }

    private void git(String... arguments) throws IOException {
        Git.Answer answer = Git.INSTALLED.run(root, "", arguments);
        assertWithMessage(answer.complaint()).that(answer.succeeded()).isTrue();
    }

    private void commit(String path, String text) throws IOException {
        write(root.resolve(path), text);
        git("add", "-A");
        git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-qm", "Save", "--no-gpg-sign");
    }

    private String diff(String from, String to, String module, String folder) throws Exception {
        return new DiffRequest(from, to, module, root.resolve(folder))
                .compare(findings::add)
                .text();
    }

    private String refusal(String from, String module) {
        return assertThrows(GenerationException.class, () -> diff(from, "", module, ""))
                .getMessage();
    }

    @Test
    void basesAndControllersAreReadAsTheyWere() throws Exception {
        write(root.resolve("my specs/base.yaml"), edited(DCS));
        write(root.resolve("controllers/ILI9341V.yaml"), edited("ILI9341V"));
        commit("my specs/kiosk.yaml", "format: 1\nmodule: KIOSK\nextends: base.yaml\n");
        commit("my specs/base.yaml", edited(DCS, "wait: 150 ms", "wait: 160 ms"));
        write(root.resolve("controllers/ILI9341V.yaml"), edited("ILI9341V", "SLPIN, min: 120", "SLPIN, min: 130"));

        String committed = diff("git:HEAD~1", "git:HEAD", "kiosk.yaml", "my specs");
        assertThat(committed).contains("1 change.");
        assertThat(committed).contains("150 ms -> 160 ms");
        String working = diff("git:HEAD", "my specs/kiosk.yaml", "", "");
        assertThat(working).contains("1 change.");
        assertThat(working).contains("120 ms -> 130 ms");
        assertThat(diff("../my specs/kiosk.yaml", "git:HEAD", "", "controllers"))
                .contains("130 ms -> 120 ms");
    }

    @Test
    void pathsMayBeInAnyScript() throws Exception {
        String path = "\u753b\u9762/\u044d\u043a\u0440\u0430\u043d.yaml";
        assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode(path));
        commit(path, edited(DCS));
        assertThat(diff("git:HEAD", "", path, "")).contains("No change");
    }

    @Test
    void aCatalogueNameMeansTheTrackedFileOfThatName() throws Exception {
        assertThat(refusal("git:HEAD", DCS)).contains("git tracks 0 named " + DCS + ".yaml");
        commit("specs/" + DCS + ".yaml", edited(DCS));
        write(root.resolve("specs/" + DCS + ".yaml"), edited(DCS, "wait: 150 ms", "wait: 160 ms"));
        assertThat(diff("git:HEAD", "", DCS, "")).contains("150 ms -> 160 ms");
    }

    @Test
    void aSpecWhoseFolderIsGoneIsStillRead() throws Exception {
        commit("old/a.yaml", edited(DCS));
        Files.move(root.resolve("old"), root.resolve("new"));
        assertThat(diff("git:HEAD", "new/a.yaml", "old/a.yaml", "")).contains("No change");
    }

    @Test
    void eachFailureNamesItsCause(@TempDir Path elsewhere) throws Exception {
        commit("a.yaml", edited(DCS));
        assertThat(refusal("git:nope", "a.yaml")).contains("has no revision 'nope'");
        assertThat(refusal("git:--all", "a.yaml")).contains("'--all' is not a revision");
        assertThat(refusal("git:", "a.yaml")).contains("'' is not a revision");
        assertThat(refusal("git:HEAD", "b.yaml")).contains("b.yaml does not exist at revision 'HEAD'");
        assertThat(refusal("git:HEAD", elsewhere.resolve("a.yaml").toString())).contains("finds no repository");
        Git missing = new Git(root.resolve("no-git").toString(), Duration.ofSeconds(1));
        assertThat(assertThrows(IOException.class, () -> Revision.read(missing, "HEAD", root.resolve("a.yaml"))))
                .hasMessageThat()
                .startsWith("cannot run git.");
    }

    @Test
    void aHugeFileIsRefusedAtItsRevision() throws Exception {
        commit("a.yaml", "# padding\n".repeat(600_000));
        write(root.resolve("a.yaml"), edited(DCS));
        assertThat(refusal("git:HEAD", "a.yaml")).startsWith("[invalid-spec] a.yaml at git:HEAD");
        assertThat(findings.get(0)).containsMatch("git:HEAD:a.yaml.*too-large");
    }

    @Test
    void aProgramThatHangsIsGivenUp() {
        assumeTrue(Files.isExecutable(Path.of("/bin/sleep")));
        Git slow = new Git("/bin/sleep", Duration.ofMillis(50));
        assertThat(assertThrows(IOException.class, () -> slow.run(root, "", "60")))
                .hasMessageThat()
                .contains("gave no answer");
    }
}
