package dev.panelgen.spec;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The specs that come with panelgen. It lists the files themselves, so adding one needs no index. */
public final class Catalogue {
    private static final String ROOT = "dev/panelgen/specs/";
    private static final String SUFFIX = ".yaml";
    private static final List<String> MODULES = list("modules");
    private static final List<String> CONTROLLERS = list("controllers");

    private Catalogue() {}

    /** {@return the names of the modules, sorted} */
    public static List<String> modules() {
        return MODULES;
    }

    /** {@return the names of the controllers, sorted} */
    public static List<String> controllers() {
        return CONTROLLERS;
    }

    /** {@return the module of that name} */
    public static Optional<SpecFile> module(String name) {
        return MODULES.contains(name) ? Optional.of(new Entry("modules", name + SUFFIX)) : Optional.empty();
    }

    /** {@return the controller of that name} */
    public static Optional<SpecFile> controller(String name) {
        return CONTROLLERS.contains(name) ? Optional.of(new Entry("controllers", name + SUFFIX)) : Optional.empty();
    }

    private static List<String> list(String folder) {
        try {
            return fileNames(folder).stream()
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot list the catalogue; is panelgen-specs on the class path?", e);
        }
    }

    private static List<String> fileNames(String folder) throws IOException {
        String prefix = ROOT + folder + "/";
        URLConnection connection = connect(prefix);
        if (connection instanceof JarURLConnection inJar) {
            try (JarFile jar = inJar.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .toList();
            }
        }
        try {
            String[] names = new File(connection.getURL().toURI()).list();
            return Stream.of(Objects.requireNonNullElse(names, new String[0])).toList();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static URLConnection connect(String resource) throws IOException {
        URL url = Catalogue.class.getResource("/" + resource);
        if (url == null) {
            throw new FileNotFoundException(resource);
        }
        URLConnection connection = url.openConnection();
        // A cached jar is shared by all threads, and would be closed under them.
        connection.setUseCaches(false);
        return connection;
    }

    private record Entry(String folder, String fileName) implements SpecFile {
        @Override
        public String name() {
            return "catalogue/" + folder + "/" + fileName;
        }

        @Override
        public InputStream open() throws IOException {
            return connect(ROOT + folder + "/" + fileName).getInputStream();
        }

        /** Specs in the catalogue refer to each other by name. */
        @Override
        public Optional<SpecFile> sibling(String relativePath) {
            return Optional.empty();
        }
    }
}
