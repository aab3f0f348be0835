package dev.panelgen.diff;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import dev.panelgen.emit.GeneratedFile;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** Reads the public and protected declarations out of generated sources. */
final class Signatures {
    private final List<Signature> found = new ArrayList<>();

    /**
     * One declaration.
     *
     * @param owner the type that holds it; empty for a top-level type
     * @param shape all that callers depend on
     * @param parameters the names of its parameters or components
     * @param shown as a reader knows it
     */
    record Signature(String owner, String name, String shape, List<String> parameters, String shown) {
        String path() {
            return owner.isEmpty() ? name : owner + "." + name;
        }
    }

    private Signatures() {}

    static List<Signature> of(List<GeneratedFile> files, JavaCompiler compiler) throws IOException {
        Signatures signatures = new Signatures();
        List<Text> sources = files.stream().map(Text::new).toList();
        try (JavaFileManager manager = compiler.getStandardFileManager(null, null, null)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(new StringWriter(), manager, null, List.of("-proc:none"), null, sources);
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> signatures.member("", type, Tree.Kind.COMPILATION_UNIT));
            }
        }
        return signatures.found;
    }

    private void member(String owner, Tree tree, Tree.Kind within) {
        if (tree instanceof ClassTree type && isVisible(type.getModifiers(), within)) {
            type(owner, type);
        } else if (tree instanceof MethodTree method && isVisible(method.getModifiers(), within)) {
            String name =
                    method.getReturnType() == null ? "new" : method.getName().toString();
            String head = modifiers(method.getModifiers())
                    + listed("<", method.getTypeParameters(), "> ")
                    + (method.getReturnType() == null ? "" : method.getReturnType() + " ")
                    + name;
            add(owner, name, head, method.getParameters(), listed(" throws ", method.getThrows(), ""), true);
        } else if (tree instanceof VariableTree field && isVisible(field.getModifiers(), within)) {
            String name = field.getName().toString();
            boolean isConstant = within == Tree.Kind.ENUM && owner.endsWith(String.valueOf(field.getType()));
            String kind = isConstant ? "enum constant" : modifiers(field.getModifiers()) + field.getType();
            add(owner, name, kind + " " + name, List.of(), "", false);
        }
    }

    private void type(String owner, ClassTree type) {
        String name = type.getSimpleName().toString();
        boolean isRecord = type.getKind() == Tree.Kind.RECORD;
        // The parser gives a record's components as its instance fields.
        List<VariableTree> components = type.getMembers().stream()
                .flatMap(member -> isRecord && member instanceof VariableTree field ? Stream.of(field) : Stream.empty())
                .filter(field -> !field.getModifiers().getFlags().contains(Modifier.STATIC))
                .toList();
        String head = modifiers(type.getModifiers())
                + type.getKind().name().toLowerCase(Locale.ROOT) + " " + name
                + listed("<", type.getTypeParameters(), ">");
        String tail = (type.getExtendsClause() == null ? "" : " extends " + type.getExtendsClause())
                + listed(" implements ", type.getImplementsClause(), "");
        String path = add(owner, name, head, components, tail, isRecord).path();
        for (VariableTree component : components) {
            String accessor = component.getName().toString();
            add(path, accessor, component.getType() + " " + accessor, List.of(), "", true);
        }
        type.getMembers().forEach(member -> member(path, member, type.getKind()));
    }

    private Signature add(
            String owner,
            String name,
            String head,
            List<? extends VariableTree> parameters,
            String tail,
            boolean hasBrackets) {
        String open = hasBrackets ? "(" : "";
        String close = (hasBrackets ? ")" : "") + tail;
        String shape =
                parameters.stream().map(Signatures::typeOf).collect(Collectors.joining(", ", head + open, close));
        String shown = parameters.stream()
                .map(parameter -> typeOf(parameter) + " " + parameter.getName())
                .collect(Collectors.joining(", ", head + open, close));
        List<String> names = parameters.stream()
                .map(parameter -> parameter.getName().toString())
                .toList();
        Signature signature = new Signature(owner, name, unqualified(shape), names, unqualified(shown));
        found.add(signature);
        return signature;
    }

    private static String typeOf(VariableTree parameter) {
        String type = parameter.getType().toString();
        return parameter.toString().contains("...") ? type.replaceFirst("\\[]$", "...") : type;
    }

    /** Whether a type is imported depends on what else its file names. */
    private static String unqualified(String text) {
        return text.replaceAll("\\b(java|dev)\\.([a-z0-9]+\\.)+", "");
    }

    private static boolean isVisible(ModifiersTree modifiers, Tree.Kind within) {
        return modifiers.getFlags().contains(Modifier.PUBLIC)
                || modifiers.getFlags().contains(Modifier.PROTECTED)
                || (within == Tree.Kind.INTERFACE && !modifiers.getFlags().contains(Modifier.PRIVATE));
    }

    private static String modifiers(ModifiersTree modifiers) {
        return Stream.of(Modifier.PROTECTED, Modifier.ABSTRACT, Modifier.STATIC, Modifier.FINAL)
                .filter(modifiers.getFlags()::contains)
                .map(modifier -> modifier + " ")
                .collect(Collectors.joining());
    }

    private static String listed(String prefix, List<? extends Tree> trees, String suffix) {
        return trees.isEmpty()
                ? ""
                : trees.stream().map(Object::toString).collect(Collectors.joining(", ", prefix, suffix));
    }

    private static final class Text extends SimpleJavaFileObject {
        private final String content;

        Text(GeneratedFile file) {
            super(URI.create("generated:/" + file.path()), JavaFileObject.Kind.SOURCE);
            content = file.content();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return content;
        }
    }
}
