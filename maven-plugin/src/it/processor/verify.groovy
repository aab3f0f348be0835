def sources = { folder ->
    new File(basedir, "target/generated-sources/$folder/com/example").listFiles().collectEntries { [it.name, it.text] }
}
def processed = sources('annotations')

assert processed.keySet().containsAll(['OWN.java', 'WF24LTYAJDNN0.java', 'ILI9341V.java'])
assert processed['OWN.java'].contains('After the edit')
assert processed == sources('panelgen')

// The libraries are inside the processor's jar, under names of its own.
def jars = []
new File(localRepositoryPath, 'dev/panelgen/panelgen-processor').eachFileRecurse { if (it.name.endsWith('.jar')) jars << it }
def classes = new java.util.zip.ZipFile(jars.max { it.lastModified() }).withCloseable { zip ->
    zip.entries().toList()*.name.findAll { it.endsWith('.class') }
}
assert classes.any { it.contains('/shaded/javapoet/') }
assert classes.every { it.startsWith('dev/panelgen/') }
