package dev.panelgen.pixel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way to the vector kernel, which exists only in a JVM started with {@code --add-modules jdk.incubator.vector}. */
final class VectorPath {
    private static final @Nullable MethodHandle KERNEL = load();

    private VectorPath() {}

    static boolean isAvailable() {
        return KERNEL != null;
    }

    /** Converts the first pixels of a run as {@link Rgb565} does, and returns how many. */
    static int convert(int[] from, int offset, byte[] to, int count, int greenFactor, int redBlueFactor) {
        try {
            return KERNEL == null ? 0 : (int) KERNEL.invokeExact(from, offset, to, count, greenFactor, redBlueFactor);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new AssertionError("the kernel declares no exception", e);
        }
    }

    private static @Nullable MethodHandle load() {
        Optional<Module> vectors = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (vectors.isEmpty()) {
            return null;
        }
        // Requiring it in module-info, even as static, would put a warning into the build of every user with a module.
        VectorPath.class.getModule().addReads(vectors.get());
        try {
            MethodHandle kernel = MethodHandles.lookup()
                    .findStatic(
                            Class.forName(VectorPath.class.getPackageName() + ".VectorKernel"),
                            "convert",
                            MethodType.methodType(
                                    int.class, int[].class, int.class, byte[].class, int.class, int.class, int.class));
            // One run links every call, so that a JDK whose API has moved on fails here and not in a frame.
            int count = PixelStream.BLOCK;
            int converted = (int) kernel.invokeExact(new int[count], 0, new byte[2 * count], count, 0, 0);
            return converted > 0 ? kernel : null;
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            return null;
        }
    }
}
