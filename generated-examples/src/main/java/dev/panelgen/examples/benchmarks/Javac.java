package dev.panelgen.examples.benchmarks;

import dev.panelgen.display.Display;
import dev.panelgen.emit.GeneratedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The JDK's compiler, in this process and from memory to memory, which is the least that it can cost. */
final class Javac {
    private Javac() {}

    /** Compiles drivers against the runtime, and tells how many bytes of classes that gave. */
    static int compile(List<GeneratedFile> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalStateException("timing javac needs a JDK, and this Java has no compiler");
        }
        ByteArrayOutputStream classes = new ByteArrayOutputStream();
        StringWriter messages = new StringWriter();
        try (JavaFileManager manager = into(classes, compiler.getStandardFileManager(null, null, null))) {
            List<String> options = List.of("-proc:none", "-classpath", runtime().toString());
            List<JavaFileObject> sources = files.stream().map(Javac::source).toList();
            if (!compiler.getTask(messages, manager, null, options, null, sources)
                    .call()) {
                throw new IllegalStateException(messages.toString());
            }
        }
        return classes.size();
    }

    private static Path runtime() {
        return Path.of(URI.create(Display.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
    }

    private static JavaFileObject source(GeneratedFile file) {
        return new SimpleJavaFileObject(URI.create("memory:/" + file.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.content();
            }
        };
    }

    private static JavaFileManager into(OutputStream classes, JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + kind.extension), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes;
                    }
                };
            }
        };
    }
}
