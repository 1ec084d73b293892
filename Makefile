LINT_VERSION := v2.15.0
LINT := bin/golangci-lint-$(LINT_VERSION)
APIDIFF_VERSION := v0.0.0-20261121134650-e1094eeca1b5
APIDIFF := bin/apidiff-$(APIDIFF_VERSION)

.PHONY: run build test lint compat compat-record bench screenshots package display

# Builds the program and opens its window.
run: display build
	bin/workstation

build:
	@scripts/prepare build
	@echo "Building. The first time takes a few minutes."
	go build -o bin/workstation ./cmd/workstation

# RAPID_SEED makes the property tests try the same cases on every run.
test:
	@scripts/prepare build test
	RAPID_SEED=1 go test -timeout 30m ./...

lint: $(LINT)
	@scripts/prepare build
	go vet ./...
	$(LINT) run ./...

# Checks the exported names and the commands against the released commit.
compat: $(APIDIFF)
	@scripts/prepare build
	scripts/compat check $(APIDIFF)

# Records the released commit anew, for compat.
compat-record: $(APIDIFF)
	@scripts/prepare build
	scripts/compat record $(APIDIFF)

bench:
	@scripts/prepare build test bench
	go test -run '^$$' -bench . -benchmem -timeout 60m -p 1 ./...

screenshots: build
	@scripts/prepare screenshots
	scripts/screenshots

package:
	@scripts/prepare build package
	scripts/package

display:
	@if [ "$$(uname)" = Linux ] && [ -z "$$DISPLAY" ]; then \
		echo "There is no graphical display (DISPLAY is not set), so the window cannot open." >&2; \
		echo "Run this from a desktop. 'make build' and 'make test' need none." >&2; \
		exit 1; \
	fi

$(LINT):
	@echo "Installing golangci-lint $(LINT_VERSION) into bin/."
	GOBIN="$(CURDIR)/bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

$(APIDIFF):
	@echo "Installing apidiff $(APIDIFF_VERSION) into bin/."
	GOBIN="$(CURDIR)/bin" go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)
	mv bin/apidiff $@
