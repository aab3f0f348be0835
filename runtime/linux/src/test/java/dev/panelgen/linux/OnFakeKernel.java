package dev.panelgen.linux;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each test as a 32-bit and as a 64-bit process, and fails it if it leaves anything open. */
@ParameterizedClass(name = "{0}-byte words")
@ValueSource(ints = {4, 8})
@Timeout(60)
abstract class OnFakeKernel {
    static final HexFormat HEX = HexFormat.of().withUpperCase();

    @Parameter
    int wordBytes;

    FakeKernel kernel;

    @BeforeEach
    void boot(@TempDir Path root) {
        kernel = new FakeKernel(wordBytes, root);
    }

    @AfterEach
    void nothingLeaks() {
        kernel.assertNothingIsLeft();
    }

    static ByteBuffer heap(String hex) {
        return ByteBuffer.wrap(HEX.parseHex(hex));
    }

    static ByteBuffer direct(String hex) {
        return ByteBuffer.allocateDirect(hex.length() / 2)
                .put(HEX.parseHex(hex))
                .flip();
    }

    /** Returns all of a buffer, whatever its position and limit. */
    static String hex(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.duplicate().clear().get(bytes);
        return HEX.formatHex(bytes);
    }

    /** Fills a reply as the fake chips do: A0, A1 and so on. */
    static void answer(ByteBuffer reply) {
        for (int i = 0; i < reply.capacity(); i++) {
            reply.put(i, (byte) (0xA0 + i));
        }
    }
}
