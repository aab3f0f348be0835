package dev.panelgen.emit.eve;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Prose;
import dev.panelgen.spec.model.Heading;
import dev.panelgen.spec.model.Hex;
import java.util.Locale;
import javax.lang.model.element.Modifier;

/** The Javadoc and the small members that a controller's classes have in common. */
final class Members {
    private Members() {}

    /** Starts a comment with an entry's title and printed name, followed by its note and what is assumed. */
    static Doc doc(Heading heading) {
        String name = Prose.javadoc(heading.name());
        String title = Prose.sentence(heading.title());
        return remarks(
                Doc.of(title.isEmpty() ? name + "." : title.replaceFirst("\\.$", "") + " (" + name + ")."), heading);
    }

    static Doc remarks(Doc doc, Heading heading) {
        return doc.paragraph(Prose.sentence(heading.note()))
                .paragraph(
                        heading.assumption().isEmpty() ? "" : "<b>Assumed.</b> " + Prose.sentence(heading.assumption()))
                .paragraph(heading.source().section().isEmpty() ? "" : Prose.sentence("Source: " + heading.source()));
    }

    /** Returns a range in prose, with large bounds in hex as addresses and colours are written. */
    static String range(long least, long most) {
        return "from " + least + " to " + (most > 0xFFFF && least >= 0 ? Hex.of(most) : Long.toString(most));
    }

    /** Returns an {@code int} literal, in hex where that reads better. */
    static String number(long value) {
        return value > 0xFFFF ? Hex.of(value) : Long.toString(value);
    }

    static String word(long value) {
        return String.format(Locale.ROOT, "0x%08X", value);
    }

    static MethodSpec noInstances() {
        return MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build();
    }

    static FieldSpec constant(TypeName type, String name, Doc doc, CodeBlock value, Modifier... access) {
        return FieldSpec.builder(type, name, access)
                .addModifiers(Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(doc.build())
                .initializer(value)
                .build();
    }
}
