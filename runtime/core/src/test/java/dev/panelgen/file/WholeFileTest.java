package dev.panelgen.file;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @TempDir
    Path folder;

    @Test
    void anUnfinishedFileLeavesTheOldOneAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        try (WholeFile whole = new WholeFile(file)) {
            whole.out().write(new byte[100_000]);
        }
        assertThat(Files.readString(file)).isEqualTo("old");
        assertThat(folder.toFile().list()).asList().containsExactly("a");
    }

    @Test
    void aDraftInUseOutlastsAnotherWrite() throws IOException {
        try (WholeFile slow = new WholeFile(folder.resolve("slow"))) {
            WholeFile.write(folder.resolve("quick"), new byte[1]);
            slow.finish();
        }
        assertThat(folder.toFile().list()).asList().containsExactly("slow", "quick");
    }

    @Test
    void theDraftOfAnEarlierProcessWithThisIdGoes() throws IOException {
        Path draft = folder.resolve(".panelgen-draft-" + ProcessHandle.current().pid() + "-x");
        Files.setLastModifiedTime(Files.createFile(draft), FileTime.fromMillis(1_000_000));
        WholeFile.write(folder.resolve("a"), new byte[1]);
        assertThat(folder.toFile().list()).asList().containsExactly("a");
    }

    @Test
    void aFolderIsNotReplaced() {
        assertThat(assertThrows(IOException.class, () -> WholeFile.write(folder, new byte[1])))
                .hasMessageThat()
                .endsWith("it is a folder");
    }
}
