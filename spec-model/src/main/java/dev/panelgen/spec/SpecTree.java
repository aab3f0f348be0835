package dev.panelgen.spec;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.SourceText;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.shape.Scope;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.text.TextDecoder;
import dev.panelgen.spec.yaml.Allowance;
import dev.panelgen.spec.yaml.Node;
import dev.panelgen.spec.yaml.Overlay;
import dev.panelgen.spec.yaml.YamlReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A spec laid over all that it extends.
 *
 * @param files the spec first, and then its bases
 * @param documents the title of the document that each file transcribes
 */
record SpecTree(Kind kind, Node.Mapping root, List<SpecFile> files, Map<SourceText, String> documents) {
    private static final int LONGEST_CHAIN = 16;

    static Optional<SpecTree> read(SpecFile file, Findings findings) {
        return read(file, List.of(), new Allowance(), findings);
    }

    /** Returns what a shape makes of the tree. The file's name stands in for the key that a root does not have. */
    <T> T readAs(Shape<T> wholeFile, Findings findings) {
        Node.Scalar key = new Node.Scalar(files.get(0).fileName(), root.position());
        return wholeFile
                .read(root, new Scope(findings, documents, key, Optional.empty()))
                .orElseThrow();
    }

    private static Optional<SpecTree> read(
            SpecFile file, List<SpecFile> descendants, Allowance allowance, Findings findings) {

        Optional<Node.Mapping> parsed = parse(file, allowance, findings).filter(root -> hasKnownFormat(root, findings));
        if (parsed.isEmpty()) {
            return Optional.empty();
        }
        Node.Mapping root = parsed.get();
        Kind kind = Kind.of(root);
        SpecTree own =
                new SpecTree(kind, root, List.of(file), Map.of(root.position().file(), title(root, kind, file)));
        Optional<Node.Scalar> reference = root.scalar("extends");
        if (reference.isEmpty()) {
            return Optional.of(own);
        }
        List<SpecFile> chain = new ArrayList<>(descendants);
        chain.add(file);
        return kind.find(reference.get(), List.of(file), findings)
                .filter(base -> isNew(base, chain, reference.get(), findings))
                .flatMap(base -> read(base, chain, allowance, findings))
                .flatMap(base -> own.over(base, reference.get(), findings));
    }

    private Optional<SpecTree> over(SpecTree base, Node.Scalar reference, Findings findings) {
        if (base.kind != kind) {
            findings.add(
                    reference.position(),
                    Code.BAD_VALUE,
                    "a " + kind.key() + " cannot extend a " + base.kind.key(),
                    "name another " + kind.key());
            return Optional.empty();
        }
        List<SpecFile> allFiles = new ArrayList<>(files);
        allFiles.addAll(base.files);
        Map<SourceText, String> allDocuments = new HashMap<>(base.documents);
        allDocuments.putAll(documents);
        // Each file states its own name, format and document.
        List<String> personal = List.of(kind.key(), "format", "datasheet");
        Node.Mapping inherited = new Node.Mapping(
                base.root.entries().stream()
                        .filter(entry -> !personal.contains(entry.key().text()))
                        .toList(),
                base.root.position());
        return Optional.of(new SpecTree(kind, Overlay.merge(inherited, root), allFiles, allDocuments));
    }

    private static boolean isNew(SpecFile base, List<SpecFile> chain, Node.Scalar reference, Findings findings) {
        boolean cycle = chain.stream().anyMatch(file -> file.name().equals(base.name()));
        if (cycle || chain.size() >= LONGEST_CHAIN) {
            findings.add(
                    reference.position(),
                    cycle ? Code.EXTENDS_CYCLE : Code.TOO_LARGE,
                    (cycle ? "these specs extend each other: " : "more than " + LONGEST_CHAIN + " specs in a chain: ")
                            + chain.stream().map(SpecFile::fileName).collect(Collectors.joining(" -> ")) + " -> "
                            + base.fileName(),
                    "remove 'extends' from the one that is the base");
            return false;
        }
        return true;
    }

    private static Optional<Node.Mapping> parse(SpecFile file, Allowance allowance, Findings findings) {
        Optional<Node> node;
        try (InputStream in = file.open()) {
            node = TextDecoder.read(file.name(), in, findings)
                    .flatMap(text -> YamlReader.read(file.name(), text, allowance, findings));
        } catch (IOException e) {
            findings.add(
                    new SourceText(file.name(), "").start(),
                    Code.UNREADABLE_FILE,
                    "cannot read this file: " + (e instanceof NoSuchFileException ? "it does not exist" : e),
                    "check the path and its permissions");
            return Optional.empty();
        }
        node.filter(root -> !(root instanceof Node.Mapping))
                .ifPresent(root -> findings.add(
                        root.position(),
                        Code.WRONG_TYPE,
                        root instanceof Node.Empty ? "the file is empty" : "a spec is a mapping of keys to values",
                        "start with 'format: " + PartKeys.FORMAT + "', and 'module:' with the part number"));
        return node.filter(Node.Mapping.class::isInstance).map(Node.Mapping.class::cast);
    }

    /** In a format that this release does not know, every other finding would be a guess. */
    private static boolean hasKnownFormat(Node.Mapping root, Findings findings) {
        Optional<Node.Scalar> unknown =
                root.scalar("format").filter(format -> !format.text().equals(Integer.toString(PartKeys.FORMAT)));
        unknown.ifPresent(format -> findings.add(
                format.position(),
                Code.UNKNOWN_FORMAT,
                "this release of panelgen reads format " + PartKeys.FORMAT + ", not " + format.text(),
                "write 'format: " + PartKeys.FORMAT + "', or use the newer release that this spec was written for"));
        return unknown.isEmpty();
    }

    private static String title(Node.Mapping root, Kind kind, SpecFile file) {
        return root.get("datasheet")
                .flatMap(node -> node instanceof Node.Mapping datasheet ? datasheet.scalar("title") : Optional.empty())
                .map(Node.Scalar::text)
                .or(() -> root.scalar(kind.key()).map(name -> name.text() + " datasheet"))
                .orElse(file.fileName());
    }
}
