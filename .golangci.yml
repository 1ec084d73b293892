version: "2"

run:
  tests: true
  timeout: 20m

linters:
  default: standard
  enable:
    - errorlint
    - gocognit
    - gocritic
    - nilerr
    - revive
    - rowserrcheck
    - thelper
    - unconvert
    - unparam
    - usetesting
  settings:
    gocognit:
      min-complexity: 30
    thelper:
      benchmark:
        begin: false

formatters:
  enable:
    - gofmt
    - goimports
  settings:
    goimports:
      local-prefixes:
        - fasciculo

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
