package dev.panelgen.display;

/** How far the picture is turned clockwise on the upright module. */
public enum Rotation {
    /** Upright: the origin is at the module's top left. */
    DEGREES_0(0),
    /** The origin is at the module's top right. */
    DEGREES_90(90),
    /** The origin is at the module's bottom right. */
    DEGREES_180(180),
    /** The origin is at the module's bottom left. */
    DEGREES_270(270);

    private final int degrees;

    Rotation(int degrees) {
        this.degrees = degrees;
    }

    /**
     * {@return the rotation by that angle}
     *
     * @throws IllegalArgumentException unless it is 0, 90, 180 or 270
     */
    public static Rotation ofDegrees(int degrees) {
        for (Rotation rotation : values()) {
            if (rotation.degrees == degrees) {
                return rotation;
            }
        }
        throw new IllegalArgumentException("a rotation is 0, 90, 180 or 270 degrees, not " + degrees);
    }

    /** {@return the angle} */
    public int degrees() {
        return degrees;
    }

    /** {@return whether width and height change places} */
    public boolean swapsAxes() {
        return degrees % 180 != 0;
    }
}
