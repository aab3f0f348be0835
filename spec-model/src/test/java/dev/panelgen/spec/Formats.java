package dev.panelgen.spec;

import dev.panelgen.spec.shape.ObjectShape;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.sheet.ModuleFormat;
import java.util.Map;
import java.util.TreeMap;

/** The reader's own definitions, from which the schema and the reference are made. */
final class Formats {
    private Formats() {}

    static ObjectShape<?> module() {
        return (ObjectShape<?>) plain(ModuleFormat.FILE);
    }

    static Map<String, ObjectShape<?>> controllersByProtocol() {
        Map<String, ObjectShape<?>> shapes = new TreeMap<>();
        Controllers.PROTOCOLS.forEach((protocol, shape) -> shapes.put(protocol, (ObjectShape<?>) plain(shape)));
        return shapes;
    }

    /** Returns what a shape looks like, whatever it is converted to. */
    static Shape<?> plain(Shape<?> shape) {
        return shape instanceof Shape.Converted<?, ?> converted ? plain(converted.inner()) : shape;
    }
}
