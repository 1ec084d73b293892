package labels

import (
	"bytes"
	"cmp"
	"context"
	"os/exec"
	"slices"
	"strings"
	"time"

	"fasciculo/model/finding"
	"fasciculo/model/stationery"
)

// cupsPatience is how long CUPS may take to answer.
const cupsPatience = 30 * time.Second

// cups runs one of the commands that Linux and macOS have for CUPS, with no shell between.
func cups(ctx context.Context, input []byte, name string, args ...string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, cupsPatience)
	defer cancel()
	command := exec.CommandContext(ctx, name, args...)
	command.Stdin = bytes.NewReader(input)
	out, err := command.CombinedOutput()
	return strings.TrimSpace(string(out)), err
}

// cupsPrinters returns none on a system without CUPS.
func cupsPrinters(ctx context.Context) []string {
	out, err := cups(ctx, nil, "lpstat", "-e")
	if err != nil {
		return nil
	}
	return strings.Fields(out)
}

// Print sends a PDF to a CUPS printer, at actual size and on one side. It refuses
// a printer that is missing or stopped, where the job would only wait unseen.
func Print(ctx context.Context, printer string, paper stationery.Paper, pdf []byte) error {
	return printPDF(ctx, printer, stationery.Sheet{Paper: paper}, pdf)
}

func printPDF(ctx context.Context, printer string, sheet stationery.Sheet, pdf []byte) error {
	if !slices.Contains(cupsPrinters(ctx), printer) {
		return finding.Refuse("printer.missing", printer)
	}
	// Unlike lpstat's, these words are the same in every language.
	state, _ := cups(ctx, nil, "lpoptions", "-p", printer) // With no answer, lp will say what is wrong.
	if options := strings.Fields(state); slices.Contains(options, "printer-state=5") ||
		slices.Contains(options, "printer-is-accepting-jobs=false") {
		return finding.Refuse("printer.stopped", printer)
	}
	paper, _ := sheet.Media()
	media := cmp.Or(paper.Name(), "Custom."+stationery.Millimetres(paper.Width)+"x"+stationery.Millimetres(paper.Height)+"mm")
	out, err := cups(ctx, pdf, "lp", "-d", printer, "-t", "Fascículo",
		"-o", "media="+media, "-o", "print-scaling=none", "-o", "fit-to-page=false", "-o", "sides=one-sided", "-o", "number-up=1")
	if err != nil {
		return finding.Refuse("printer.failed", printer, strings.TrimSpace(out+" "+err.Error()))
	}
	return nil
}
