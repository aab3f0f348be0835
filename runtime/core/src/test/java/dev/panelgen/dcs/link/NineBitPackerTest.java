package dev.panelgen.dcs.link;

import static com.google.common.truth.Truth.assertThat;

import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NineBitPackerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 512, 513, 514, 1500})
    void eachByteFollowsItsDcBit(int groups) {
        byte[] data = new byte[8 * groups - 1];
        new Random(groups).nextBytes(data);
        StringBuilder expected = new StringBuilder("0" + bits(0x2C));
        for (byte value : data) {
            expected.append('1').append(bits(value));
        }

        NineBitPacker packer = new NineBitPacker(groups);
        packer.command(0x2C);
        packer.data(ByteBuffer.wrap(data));

        StringBuilder actual = new StringBuilder();
        for (ByteBuffer packed = packer.take(); packed.hasRemaining(); ) {
            actual.append(bits(packed.get()));
        }
        assertThat(actual.toString()).isEqualTo(expected.toString());
    }

    private static String bits(int value) {
        return Integer.toBinaryString(0x100 | (value & 0xFF)).substring(1);
    }
}
