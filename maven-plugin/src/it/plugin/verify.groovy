def (first, unchanged, edited) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()
def changes = { log -> log.findAll(/(Wrote|Removed) \S+/) }

assert changes(first).count('Wrote com/example/ILI9341V.java') == 1
assert changes(first).contains('Wrote com/example/OLD.java')

assert changes(unchanged) == []
assert unchanged.contains('Nothing to compile')

assert changes(edited).toSorted() == ['Removed com/example/OLD.java', 'Removed com/example/OLDBenchmark.java',
        'Removed com/example/OLDTiming.java', 'Wrote com/example/KEPT.java', 'Wrote com/example/NEW.java',
        'Wrote com/example/NEWBenchmark.java', 'Wrote com/example/NEWTiming.java']
assert new File(basedir, 'target/generated-sources/panelgen/com/example/KEPT.java').text.contains('After the edit')
def classes = new File(basedir, 'target/classes/com/example').list() as List
assert classes.containsAll(['NEW.class', 'WF24LTYAJDNN0.class'])
assert !classes.contains('OLD.class')

def harnesses = new File(basedir, 'target/classes/META-INF/BenchmarkList').text
assert harnesses.contains('com.example.KEPTBenchmark') && harnesses.contains('com.example.NEWBenchmark')
assert !harnesses.contains('OLDBenchmark')

assert edited.contains('KEPT: from src/main/panelgen/kept.yaml at git:HEAD')
assert new File(basedir, 'target/panelgen/KEPT/diff.md').text.contains('After the edit')
