def page = new File(repositoryRoot, 'docs/tutorial.md').getText('UTF-8')
(page =~ /(?s)`([\w.-]+)`:\n\n```(?:c|yaml)\n(.*?)```/).each { all, name, text -> new File(basedir, name).text = text }

def onThePage = (page =~ /(?m)^mvn -q .PANELGEN:(.*)$/).collect { it[1] }
def runHere = (new File(basedir, 'invoker.properties').text =~ /(?m)^invoker.goals.*?plugin:[^:]+:(.*)$/).collect {
    it[1] - ' -Dpanelgen.outputDirectory=starter'
}
assert runHere == onThePage
true
