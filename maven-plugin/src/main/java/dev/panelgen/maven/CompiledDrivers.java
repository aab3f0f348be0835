package dev.panelgen.maven;

import dev.panelgen.display.Display;
import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Generated sources, compiled in memory against the runtime alone, and loaded. */
final class CompiledDrivers extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    private final String packageName;

    private CompiledDrivers(String packageName) {
        super(Display.class.getClassLoader());
        this.packageName = packageName;
    }

    static CompiledDrivers compile(List<GeneratedFile> sources, String packageName)
            throws GenerationException, IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new GenerationException(
                    Failure.NO_COMPILER,
                    "running a driver needs a compiler, and Maven runs on a JRE. Set JAVA_HOME to a JDK.");
        }
        CompiledDrivers compiled = new CompiledDrivers(packageName);
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(runtimeJar()));
            List<JavaFileObject> units =
                    sources.stream().map(CompiledDrivers::source).toList();
            if (!compiler.getTask(messages, compiled.collecting(files), null, List.of("-proc:none"), null, units)
                    .call()) {
                throw new GenerationException(
                        Failure.INTERNAL, "a fault in panelgen: the generated driver does not compile.\n" + messages);
            }
        }
        return compiled;
    }

    Class<?> driverOf(ModuleSpec module) throws ClassNotFoundException {
        return loadClass(packageName + "." + JavaNames.part(module.name()));
    }

    /** The driver's path below a source folder, without its extension. */
    String pathOf(ModuleSpec module) {
        return packageName.replace('.', '/') + "/" + JavaNames.part(module.name());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
    }

    private JavaFileManager collecting(StandardJavaFileManager files) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(uri(name + kind.extension), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    private static JavaFileObject source(GeneratedFile file) {
        return new SimpleJavaFileObject(uri(file.path()), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return file.content();
            }
        };
    }

    private static URI uri(String path) {
        return URI.create("memory:/" + path);
    }

    private static Path runtimeJar() throws IOException {
        try {
            return Path.of(Display.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find panelgen-runtime: " + e.getMessage(), e);
        }
    }
}
