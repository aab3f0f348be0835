package dev.panelgen.maven;

import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** Reads the picture that a user asks to see. */
final class Pictures {
    private Pictures() {}

    static BufferedImage read(Path file) throws GenerationException {
        if (!Files.isRegularFile(file)) {
            throw refusal(file, "there is no such file");
        }
        BufferedImage image;
        try {
            image = ImageIO.read(file.toFile());
        } catch (IOException | RuntimeException e) {
            // Decoders meet a damaged file with all kinds of exception.
            throw refusal(file, "it cannot be read (" + e.getMessage() + ")");
        }
        if (image == null) {
            throw refusal(file, "it is not a picture in a known format");
        }
        return image;
    }

    private static GenerationException refusal(Path file, String reason) {
        String formats = Arrays.stream(ImageIO.getReaderFileSuffixes()).sorted().collect(Collectors.joining(", "));
        return new GenerationException(
                Failure.BAD_PARAMETER,
                "image cannot be " + file + ": " + reason + ". Give a file of one of these kinds: " + formats
                        + "; or leave image out for the test card.");
    }
}
