// The revision that the diff goal compares with.
def identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
for (command in [['init', '-q'], ['add', 'src'], ['commit', '-q', '--no-verify', '-m', 'Before the edit']]) {
    // A hook that runs this build has GIT_DIR and its like set for another repository.
    def git = new ProcessBuilder(['git'] + identity + command).directory(basedir).redirectErrorStream(true)
    git.environment().keySet().removeIf { it.startsWith('GIT_') }
    def process = git.start()
    def output = process.text
    assert process.waitFor() == 0 : output
}
