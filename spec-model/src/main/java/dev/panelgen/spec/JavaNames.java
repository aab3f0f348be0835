package dev.panelgen.spec;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * The one way from a datasheet's names to identifiers. It lives beside the checks because two names that would become
 * one identifier are a fault of the spec, to be reported at both places.
 */
public final class JavaNames {
    private static final Pattern SEPARATORS = Pattern.compile("[^A-Za-z0-9]+");

    /**
     * What a part's class would hide, or be hidden by: the classes of {@code java.lang} and the packages that generated code
     * names, a driver's nested classes, and the variables beside which it names a part.
     */
    private static final Set<String> TAKEN_FROM_PARTS = Set.of(String.join(
                    " ",
                    "CharSequence IllegalArgumentException Integer Math Object Override String java dev org",
                    "Changes Gesture Images Parallel8 Parallel9 Parallel16 Parallel18 Rgb Screen Sensor Spi3Wire Spi4Wire TouchI2c Traffic Wiring",
                    "IDLE_CHIP PANEL TOUCH TOUCH_FIRMWARE commands device display events init layout link noise registers rig steps wiring")
            .split(" "));

    private JavaNames() {}

    /** {@return the class for a part number, kept as printed: {@code AB12-X} gives {@code AB12_X}} */
    public static String part(String name) {
        String identifier = legal(String.join("_", words(name)));
        return TAKEN_FROM_PARTS.contains(identifier) ? identifier + "_" : identifier;
    }

    /** {@return a constant's name: {@code D/CX} gives {@code D_CX}} */
    public static String constant(String name) {
        return legal(String.join("_", words(name)).toUpperCase(Locale.ROOT));
    }

    /** {@return a type's name: {@code DRV_ena} gives {@code DrvEna}} */
    public static String type(String name) {
        return legal(camel(name));
    }

    /** {@return a method's or parameter's name: {@code CLEAR_COLOR_RGB} gives {@code clearColorRgb}} */
    public static String member(String name) {
        String camel = camel(name);
        String member = camel.isEmpty() ? "" : Character.toLowerCase(camel.charAt(0)) + camel.substring(1);
        return isMemberOfObject(member) ? member + "_" : legal(member);
    }

    private static String camel(String name) {
        StringBuilder camel = new StringBuilder();
        for (String word : words(name)) {
            camel.append(Character.toUpperCase(word.charAt(0)))
                    .append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return camel.toString();
    }

    private static String[] words(String name) {
        String spaced = SEPARATORS.matcher(name).replaceAll(" ").strip();
        return spaced.isEmpty() ? new String[0] : spaced.split(" ", -1);
    }

    private static String legal(String identifier) {
        if (identifier.isEmpty()) {
            return "unnamed";
        }
        if (Character.isDigit(identifier.charAt(0))) {
            return "_" + identifier;
        }
        return SourceVersion.isKeyword(identifier, SourceVersion.RELEASE_17) || isRestricted(identifier)
                ? identifier + "_"
                : identifier;
    }

    private static boolean isRestricted(String identifier) {
        return switch (identifier) {
            case "var", "yield", "record", "sealed", "permits" -> true;
            default -> false;
        };
    }

    private static boolean isMemberOfObject(String member) {
        return switch (member) {
            case "clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait" ->
                true;
            default -> false;
        };
    }
}
