package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.lang.model.element.Modifier;

/** JMH's annotations, by name, because the generator does not depend on JMH. */
final class Jmh {
    private Jmh() {}

    static ClassName type(String name) {
        return ClassName.get("org.openjdk.jmh.annotations", name);
    }

    static AnnotationSpec annotation(String name, String format, Object... arguments) {
        return AnnotationSpec.builder(type(name))
                .addMember("value", format, arguments)
                .build();
    }

    static AnnotationSpec halfSeconds(String phase, int iterations) {
        return AnnotationSpec.builder(type(phase))
                .addMember("iterations", "$L", iterations)
                .addMember("time", "500")
                .addMember("timeUnit", "$T.MILLISECONDS", TimeUnit.class)
                .build();
    }

    static TypeSpec.Builder state(String name, String summary) {
        return TypeSpec.classBuilder(name)
                .addJavadoc(Doc.of(summary).build())
                .addAnnotation(annotation("State", "$T.Thread", type("Scope")))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addMethod(constructor());
    }

    /** Written out, because a class in an exported package must not rely on the default one. */
    static MethodSpec constructor() {
        return MethodSpec.constructorBuilder()
                .addJavadoc(Doc.of("For JMH.").build())
                .addModifiers(Modifier.PUBLIC)
                .build();
    }

    static FieldSpec param(TypeName type, String name, String summary, List<String> values) {
        AnnotationSpec.Builder param = AnnotationSpec.builder(type("Param"));
        values.forEach(value -> param.addMember("value", CodeBlock.of("$S", value)));
        return FieldSpec.builder(type, name, Modifier.PUBLIC)
                .addJavadoc(Doc.of(summary).build())
                .addAnnotation(param.build())
                .build();
    }

    static MethodSpec.Builder method(String annotation, String name, Doc doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc.build())
                .addAnnotation(type(annotation))
                .addModifiers(Modifier.PUBLIC);
    }
}
