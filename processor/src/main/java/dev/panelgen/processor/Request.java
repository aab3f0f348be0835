package dev.panelgen.processor;

import dev.panelgen.GenerateDriver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** One {@code @GenerateDriver}, read as a mirror so that a message can point at it. */
record Request(Element element, AnnotationMirror annotation, String module, String spiClock, String waive) {
    static final String SINGLE = GenerateDriver.class.getCanonicalName();
    static final String REPEATED = GenerateDriver.List.class.getCanonicalName();

    static List<Request> on(Element element) {
        List<Request> requests = new ArrayList<>();
        element.getAnnotationMirrors().forEach(annotation -> collect(element, annotation, requests));
        return requests;
    }

    private static void collect(Element element, AnnotationMirror annotation, List<Request> requests) {
        String type = ((TypeElement) annotation.getAnnotationType().asElement())
                .getQualifiedName()
                .toString();
        Object value = member(annotation, "value").orElse(null);
        // A value of another type is a mistake that the compiler reports itself.
        if (type.equals(SINGLE) && value instanceof String module) {
            String spiClock = member(annotation, "spiClock").orElse("").toString();
            requests.add(new Request(
                    element,
                    annotation,
                    module,
                    spiClock,
                    member(annotation, "waive").orElse("").toString()));
        } else if (type.equals(REPEATED) && value instanceof List<?> items) {
            for (Object item : items) {
                if (((AnnotationValue) item).getValue() instanceof AnnotationMirror repeated) {
                    collect(element, repeated, requests);
                }
            }
        }
    }

    private static Optional<Object> member(AnnotationMirror annotation, String name) {
        return annotation.getElementValues().entrySet().stream()
                .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
                .findFirst()
                .map(Map.Entry::getValue)
                .map(AnnotationValue::getValue);
    }
}
