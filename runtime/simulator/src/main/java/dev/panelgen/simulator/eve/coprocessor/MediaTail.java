package dev.panelgen.simulator.eve.coprocessor;

/** A PNG, JPEG or AVI file, whose end is found by walking its chunks or markers. */
final class MediaTail extends Tail {
    private static final long PNG_SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int IEND = 0x49454E44;
    private static final int RIFF = 0x52494646;
    private static final int START_OF_IMAGE = 0xFFD8;
    private static final int END_OF_IMAGE = 0xD9;

    private enum Place {
        SIGNATURE,
        CHUNK_HEADER,
        MARKER,
        SEGMENT_LENGTH,
        LAST_PART
    }

    private final boolean video;
    private Place place = Place.SIGNATURE;

    /** The last eight bytes, the newest lowest. */
    private long recent;

    /** The size at which there is next something to decide. */
    private long decideAt = 2;

    MediaTail(boolean video) {
        this.video = video;
    }

    @Override
    boolean addByte(int value) {
        content.write(value);
        recent = recent << 8 | value;
        if (content.size() < decideAt) {
            return false;
        }
        switch (place) {
            case SIGNATURE -> identify();
            case CHUNK_HEADER -> {
                long restOfChunk = (recent >>> 32) + 4;
                boolean last = (int) recent == IEND;
                skip(last ? restOfChunk : restOfChunk + 8, last ? Place.LAST_PART : Place.CHUNK_HEADER);
            }
            case MARKER -> {
                // In compressed data an FF is followed by 00 or by a restart marker, and neither has a length.
                boolean marker = (recent & 0xFF00) == 0xFF00 && value >= 0xC0 && value != 0xFF;
                if (marker && value == END_OF_IMAGE) {
                    return true;
                } else if (marker && (value < 0xD0 || value > 0xD8)) {
                    skip(2, Place.SEGMENT_LENGTH);
                }
            }
            case SEGMENT_LENGTH -> skip(recent & 0xFFFF, Place.MARKER);
            case LAST_PART -> {
                return true;
            }
        }
        return false;
    }

    private void identify() {
        if (content.size() == 2) {
            boolean jpeg = !video && recent == START_OF_IMAGE;
            if (!jpeg && recent != (video ? RIFF >>> 16 : PNG_SIGNATURE >>> 48)) {
                throw unknown();
            }
            skip(jpeg ? 2 : 6, jpeg ? Place.MARKER : Place.SIGNATURE);
        } else if (recent == PNG_SIGNATURE) {
            skip(8, Place.CHUNK_HEADER);
        } else if (recent >>> 32 == RIFF) {
            skip(Integer.toUnsignedLong(Integer.reverseBytes((int) recent)), Place.LAST_PART);
        } else {
            throw unknown();
        }
    }

    private Fault unknown() {
        return new Fault(video ? "video is not an AVI file" : "image is neither PNG nor JPEG");
    }

    private void skip(long bytes, Place then) {
        decideAt = content.size() + bytes;
        place = then;
    }
}
