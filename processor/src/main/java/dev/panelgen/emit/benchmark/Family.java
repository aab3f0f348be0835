package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.CodeBlock;

/** What differs between the harnesses of two protocols. */
interface Family {
    void addBenchmarks();

    /** An expression that opens the driver in any one way, on the rig of that name. */
    CodeBlock openOn(String rig);
}
