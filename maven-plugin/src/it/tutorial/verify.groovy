def log = new File(basedir, 'build.log').text
assert !log.contains(': warning [')
assert new File(basedir, 'starter/KIOSK.yaml').exists()

def imported = new File(basedir, 'target/panelgen/init.yaml').text
assert new File(basedir, 'KIOSK.yaml').text.endsWith(imported.substring(imported.indexOf('init:\n')))

def screen = javax.imageio.ImageIO.read(new File(basedir, 'target/panelgen/KIOSK/screen.png'))
assert [screen.width, screen.height] == [170, 320]
assert (screen.getRGB(165, 4) & 0xFFFFFF) == 0xFFFF00

assert log =~ /(?m)^Tscycw +PASS /
def written = []
new File(basedir, 'target').eachFileRecurse { written << it.name }
assert written.containsAll(['KIOSK-B.html', 'diff.md', 'KIOSK_B.java'])
