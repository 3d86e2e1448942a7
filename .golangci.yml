version: "2"
linters:
  default: standard
  enable: [errorlint, misspell, nilerr, predeclared, revive, unconvert, unparam, usetesting]
  settings:
    errcheck:
      exclude-functions:
        # A bufio.Writer keeps its first error for Flush.
        - fmt.Fprintf(*bufio.Writer)
        - fmt.Fprintln(*bufio.Writer)
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
