package dev.panelgen.pixel;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The arithmetic of {@code Rgb565} in the incubating Vector API. It is compiled by itself, so that the runtime's module
 * does not require that API, and it uses only what JDK 17 to 25 all have.
 */
final class VectorKernel {
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

    // No shape has fewer than 64 bits, so this class fails to load on a host without vector registers, as it should.
    private static final VectorSpecies<Short> SHORTS =
            VectorSpecies.of(short.class, VectorShape.forBitSize(INTS.vectorBitSize() / 2));

    private VectorKernel() {}

    /** Converts as many whole vectors as there are, and returns the number of their pixels. */
    static int convert(int[] from, int offset, byte[] to, int count, int greenFactor, int redBlueFactor) {
        int whole = INTS.loopBound(count);
        IntVector green = IntVector.broadcast(INTS, greenFactor);
        IntVector redBlue = IntVector.broadcast(INTS, redBlueFactor);
        for (int i = 0; i < whole; i += INTS.length()) {
            IntVector rgb = IntVector.fromArray(INTS, from, offset + i);
            IntVector packed = rgb.and(0x00FC00)
                    .mul(green)
                    .or(rgb.and(0xF800F8).mul(redBlue))
                    .lanewise(VectorOperators.LSHR, 16);
            packed.convertShape(VectorOperators.I2S, SHORTS, 0)
                    .reinterpretAsBytes()
                    .intoArray(to, 2 * i);
        }
        return whole;
    }
}
