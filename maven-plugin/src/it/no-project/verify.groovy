def log = new File(basedir, 'build.log').text
def (sound, stale, broken, badParameter, tooFast) = log.split('Scanning for projects').tail()

assert sound =~ /WF24LTYAJDNN0 +240x320 +spi-4wire/
assert new File(basedir, 'target/generated-sources/panelgen/panelgen/drivers/OWN.java').exists()

// Turned by 90 degrees, the card's origin is at the top right of the upright glass.
def sources = new File(basedir, 'target/generated-sources/panelgen/panelgen/drivers')
assert new File(sources, 'OWNBenchmark.java').text.contains('"spi-3wire/RGB666"')
assert new File(sources, 'OWN.java').exists()

def results = new File(basedir, 'target/panelgen/OWN')
def screen = javax.imageio.ImageIO.read(new File(results, 'screen.png'))
assert [screen.width, screen.height] == [240, 320]
assert (screen.getRGB(235, 4) & 0xFFFFFF) == 0xFFFF00
assert new File(results, 'wire.txt').text.contains('SLPOUT')
def signals = new File(results, 'wire.vcd').withReader { reader -> (1..30).collect { reader.readLine() }.join('\n') }
assert signals.contains(' SCK ') && !signals.contains(' DC ')
assert sound.contains('screen.png')
assert new File(results, 'OWN.html').getText('UTF-8').contains('<h1>OWN</h1>')
assert new File(results, 'OWN.dts').text.contains('"OWN", "panel-mipi-dbi-spi"')
assert new File(results, 'OWN.bin').getText('ISO-8859-1').startsWith('MIPI DBI')

assert stale.contains('--- a/panelgen/drivers/OWN.java')
assert stale =~ /run: mvn \S+:check (-P\S+ )?-Dpanelgen.module=own.yaml -Dpanelgen.spiClock=8MHz -Dpanelgen.accept/

assert broken =~ /(?m)^[^\[]*first.yaml:4:1: error \[/
assert broken =~ /(?m)^[^\[]*second.yaml:3:10: error \[/
assert !new File(basedir, 'refused').exists()

assert badParameter.contains("cannot be 'i2c'. Choose one of: spi-4wire, spi-3wire, parallel-8")
assert sound =~ /(?m)^tscycw +PASS /
assert tooFast =~ /(?m)^Fclk +FAIL +pixel-clock +28 MHz/
assert tooFast =~ /(?m)^Tsclk +WAIVED .*measured/
assert !log.contains('\tat dev.panelgen')
