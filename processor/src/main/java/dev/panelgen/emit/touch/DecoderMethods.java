package dev.panelgen.emit.touch;

import com.palantir.javapoet.MethodSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Literals;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.Hex;
import dev.panelgen.spec.model.TouchController;
import dev.panelgen.spec.model.TouchField;
import dev.panelgen.spec.model.TouchField.Piece;
import dev.panelgen.spec.model.TouchField.Role;
import dev.panelgen.spec.model.TouchLayout;
import dev.panelgen.touch.TouchReport;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** A report's decoder: one line for each field of the table, and one call for each record. */
final class DecoderMethods {
    private DecoderMethods() {}

    static List<MethodSpec> of(TouchController chip) {
        return List.of(parse(chip), point(chip.report()));
    }

    private static MethodSpec parse(TouchController chip) {
        TouchLayout layout = chip.report();
        MethodSpec.Builder method = MethodSpec.methodBuilder("parse")
                .addJavadoc(Doc.of("Decodes a report " + Doc.cite(layout.source()) + ".")
                        .build())
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(TouchReport.Status.class)
                .addParameter(byte[].class, "bytes")
                .addParameter(TouchReport.class, "report");
        Map<TouchField, String> names = declare(method, layout.header(), "");
        layout.field(Role.READY)
                .ifPresent(field -> refuse(method, broken(field, "ready"), TouchReport.Status.NOT_READY));
        layout.checksum().ifPresent(checksum -> checksum(method, checksum));
        names.forEach((field, name) -> {
            List<String> faults =
                    new ArrayList<>(field.role().equals(Optional.of(Role.READY)) ? List.of() : broken(field, name));
            if (field.role()
                    .filter(role -> role == Role.COUNT || role == Role.TOUCHES)
                    .isPresent()) {
                faults.add(name + " > POINTS");
            }
            refuse(method, faults, TouchReport.Status.INVALID);
        });
        layout.field(Role.GESTURE)
                .ifPresent(field -> method.beginControlFlow("if (gesture != $L)", Hex.of(field.none()))
                        .addStatement("report.setGesture(gesture)")
                        .endControlFlow());
        if (layout.field(Role.TOUCHES).isPresent()) {
            refuse(method, List.of("touches == 0"), TouchReport.Status.VALID);
        }
        for (int slot = 0; slot < chip.points(); slot++) {
            method.addStatement(
                    "$Lpoint(bytes, $L, $Lreport)",
                    layout.field(Role.COUNT).isPresent() ? "if (count > " + slot + ") " : "",
                    Hex.of(layout.point().at() + (long) slot * layout.point().size()),
                    layout.field(Role.ID).isPresent() ? "" : "/* id */ " + slot + ", ");
        }
        return method.addStatement("return $L", Literals.constant(TouchReport.Status.VALID))
                .build();
    }

    private static MethodSpec point(TouchLayout layout) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("point")
                .addJavadoc(Doc.of("Adds the finger of the record that starts at an offset, if it holds one.")
                        .build())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "at");
        if (layout.field(Role.ID).isEmpty()) {
            method.addParameter(int.class, "id");
        }
        method.addParameter(TouchReport.class, "report");
        declare(method, layout.point().fields(), "at + ").forEach((field, name) -> {
            if (field.hasRule()) {
                method.beginControlFlow("if ($L)", String.join(" || ", broken(field, name)))
                        .addStatement("return")
                        .endControlFlow();
            }
        });
        return method.addStatement("report.add(id, x, y)").build();
    }

    /** Declares a variable for each field that matters, named for its role where it has one. */
    private static Map<TouchField, String> declare(MethodSpec.Builder method, List<TouchField> fields, String base) {
        Scope scope = new Scope("bytes", "report", "at", "checksum");
        Stream.of(Role.values()).forEach(role -> scope.claim(JavaNames.member(role.name())));
        Map<TouchField, String> names = new LinkedHashMap<>();
        for (TouchField field : fields) {
            String comment = Prose.comment(field.name() + (field.note().isEmpty() ? "" : ": " + field.note()));
            if (field.role().isEmpty() && !field.hasRule()) {
                method.addCode("// $L (not used)\n", comment);
                continue;
            }
            String name = field.role()
                    .map(role -> JavaNames.member(role.name()))
                    .orElseGet(() -> scope.claim(JavaNames.member(field.name())));
            names.put(field, name);
            method.addCode("int $L = $L; // $L\n", name, value(field, base), comment);
        }
        return names;
    }

    private static String value(TouchField field, String base) {
        List<String> terms = new ArrayList<>();
        int below = field.width();
        for (Piece piece : field.pieces()) {
            below -= piece.width();
            String octet = "bytes[" + (base + piece.at()).replaceFirst(" \\+ 0$", "") + "]";
            String bits = (piece.low() == 0 ? octet : "(" + octet + " >> " + piece.low() + ")") + " & "
                    + Hex.of(piece.mask() >> piece.low());
            terms.add(
                    field.pieces().size() == 1
                            ? bits
                            : below == 0 ? "(" + bits + ")" : "((" + bits + ") << " + below + ")");
        }
        return String.join(" | ", terms);
    }

    /** Returns the conditions of which any one rules a field's value out. */
    private static List<String> broken(TouchField field, String name) {
        Function<Integer, String> literal = value -> value < 10 ? value.toString() : Hex.of(value);
        List<String> faults = new ArrayList<>();
        if (!field.allowed().isEmpty()) {
            String none = field.allowed().stream()
                    .map(value -> name + " != " + literal.apply(value))
                    .collect(Collectors.joining(" && "));
            faults.add(
                    field.allowed().size() > 1
                                    && (field.max().isPresent()
                                            || !field.invalid().isEmpty())
                            ? "(" + none + ")"
                            : none);
        }
        field.invalid().forEach(value -> faults.add(name + " == " + literal.apply(value)));
        field.max().ifPresent(max -> faults.add(name + " > " + literal.apply(max)));
        return faults;
    }

    private static void checksum(MethodSpec.Builder method, TouchLayout.Checksum checksum) {
        String run = "(bytes, " + checksum.first() + ", " + checksum.last() + ")";
        String expected = switch (checksum.kind()) {
            case SUM -> "sum" + run;
            case NEGATED_SUM -> "(-sum" + run + " & 0xFF)";
            case XOR -> "xor" + run;
        };
        method.addStatement("int checksum = bytes[$L] & 0xFF", checksum.at());
        String filledIn = checksum.blank()
                .map(blank -> "checksum != " + Hex.of(blank) + " && ")
                .orElse("");
        refuse(method, List.of(filledIn + "checksum != " + expected), TouchReport.Status.INVALID);
    }

    private static void refuse(MethodSpec.Builder method, List<String> faults, TouchReport.Status status) {
        if (!faults.isEmpty()) {
            method.beginControlFlow("if ($L)", String.join(" || ", faults))
                    .addStatement("return $L", Literals.constant(status))
                    .endControlFlow();
        }
    }
}
