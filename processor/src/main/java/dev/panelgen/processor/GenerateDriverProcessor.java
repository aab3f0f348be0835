package dev.panelgen.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.emit.GeneratedFile;
import dev.panelgen.failure.Failure;
import dev.panelgen.failure.GenerationException;
import dev.panelgen.generate.DriverSet;
import dev.panelgen.spec.LoadResult;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.model.ModuleSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;

/** Writes a driver for each {@link dev.panelgen.GenerateDriver}. A fault in one request leaves the others alone. */
public final class GenerateDriverProcessor extends AbstractProcessor {
    private final SpecLoader loader = new SpecLoader();

    /** Lasts over all rounds, since a compiler lets each file be written only once. */
    private final DriverSet drivers = new DriverSet();

    /** Called by the compiler. */
    public GenerateDriverProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Request.SINGLE, Request.REPEATED);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(SpecSearch.DIRECTORY_OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, our own annotation would draw a warning under -Xlint:all.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element element : round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new))) {
            Request.on(element).forEach(this::serve);
        }
        return true;
    }

    private void serve(Request request) {
        try {
            generate(request);
        } catch (GenerationException e) {
            report(Kind.ERROR, String.valueOf(e.getMessage()), request);
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            report(
                    Kind.ERROR,
                    Failure.INTERNAL.message("a fault in panelgen stopped " + request.module() + ": " + trace),
                    request);
        }
    }

    private void generate(Request request) throws GenerationException {
        LoadResult result = load(request.module());
        for (Diagnostic finding : result.diagnostics()) {
            Kind kind = switch (finding.code().severity()) {
                case ERROR -> Kind.ERROR;
                case WARNING -> Kind.WARNING;
                case NOTE -> Kind.NOTE;
            };
            report(kind, finding.render().stripTrailing(), request);
        }
        if (result.hasErrors()) {
            return;
        }
        ModuleSpec module = result.module().orElseThrow(() -> GenerationException.notAModule(request.module()));
        PackageElement target = processingEnv.getElementUtils().getPackageOf(request.element());
        for (GeneratedFile file :
                drivers.add(module, target.getQualifiedName().toString(), request.spiClock(), request.waive())) {
            write(file, request.element());
        }
    }

    private LoadResult load(String module) throws GenerationException {
        if (!SpecFile.isSpecName(module)) {
            return loader.load(module, Path.of(""));
        }
        Optional<String> directory =
                Optional.ofNullable(processingEnv.getOptions().get(SpecSearch.DIRECTORY_OPTION));
        return loader.load(new SpecSearch(processingEnv.getFiler(), directory).find(module));
    }

    private void write(GeneratedFile file, Element origin) throws GenerationException {
        String type = file.path().replaceFirst("\\.java$", "").replace('/', '.');
        // Bytes, not characters: the compiler's encoding must not change the file.
        try (OutputStream out =
                processingEnv.getFiler().createSourceFile(type, origin).openOutputStream()) {
            out.write(file.content().getBytes(UTF_8));
        } catch (FilerException e) {
            throw new GenerationException(
                    Failure.FILE_CLASH,
                    type + " exists already, as a class of yours or from the Maven plugin. Remove one of the two, or"
                            + " move this annotation to another package.");
        } catch (IOException e) {
            throw new GenerationException(Failure.CANNOT_WRITE, "cannot write " + file.path() + ": " + e.getMessage());
        }
    }

    private void report(Kind kind, String message, Request request) {
        processingEnv.getMessager().printMessage(kind, message, request.element(), request.annotation());
    }
}
