//go:build linux

package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"fasciculo/model/issuecode"
	"fasciculo/ui/cli"
)

// glabelsDocument is the same label on the same sheet: two lines, and a Code 39 with its text.
const glabelsDocument = `<?xml version="1.0"?><Glabels-document xmlns="http://glabels.org/xmlns/3.0/">
<Template brand="Avery" part="L7163" size="A4"><Label-rectangle id="0" width="99.1mm" height="38.1mm" round="0">
<Layout nx="2" ny="7" x0="4.65mm" y0="15.15mm" dx="101.6mm" dy="38.1mm"/></Label-rectangle></Template>
<Objects id="0" rotate="False">
<Object-text x="3mm" y="2mm" w="93mm" h="10mm" justify="Center" valign="Top" auto_shrink="False" a0="1" a1="0" a2="0" a3="1" a4="0" a5="0">
<Span color="0x000000ff" font_family="Sans" font_size="9" font_weight="Regular" font_italic="False" line_spacing="1"><Field name="2"/><NL/><Field name="3"/></Span></Object-text>
<Object-barcode x="1mm" y="13mm" w="97mm" h="22mm" backend="built-in" style="Code39" text="True" checksum="False" color="0x000000ff" field="1" format="31" a0="1" a1="0" a2="0" a3="1" a4="0" a5="0"/>
</Objects><Merge type="Text/Tab" src="%s"/></Glabels-document>`

func labelLines(n int) string {
	var lines strings.Builder
	for i := range n {
		code, _ := issuecode.Make(issuecode.Request{
			Library: "IIG", Title: "00189294", Issue: issuecode.Issue{Year: "2009", Volume: "56", Number: fmt.Sprint(i + 1)},
		})
		fmt.Fprintf(&lines, "%s\tIEEE transactions on bio-medical engineering\tv. 56, no. %d (2009)\n", code, i+1)
	}
	return lines.String()
}

// program returns a command that runs the real program, in a home of its own.
func program(b *testing.B, args ...string) *exec.Cmd {
	command := exec.Command(must(os.Executable()), args...)
	command.Env = append(os.Environ(), asProgram+"=1", "HOME="+b.TempDir(), "LANG=en_GB.UTF-8")
	return command
}

// timed runs a command, and returns how long it took and the most memory it held, in megabytes.
func timed(b *testing.B, command *exec.Cmd) (time.Duration, float64) {
	start := time.Now()
	if out, err := command.CombinedOutput(); err != nil {
		b.Fatalf("%s: %v\n%s", command, err, out)
	}
	return time.Since(start), peakMegabytes(command.ProcessState)
}

// BenchmarkLabels times a job from its lines of text to the saved PDF, in a
// program that is already running, as the window's is. It also times the whole
// command with its start, and for 1,000 labels glabels-3-batch beside them.
func BenchmarkLabels(b *testing.B) {
	for _, n := range []int{1000, 10000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			folder, lines := b.TempDir(), labelLines(n)
			args := []string{"labels", "--output", filepath.Join(folder, "ours.pdf")}
			for b.Loop() {
				if status := (cli.Program{
					Stdin: strings.NewReader(lines), Stdout: os.Stdout, Stderr: os.Stderr,
				}).Run(b.Context(), args); status != 0 {
					b.Fatal("exit status", status)
				}
			}
			command := program(b, args...)
			command.Stdin = strings.NewReader(lines)
			whole, peak := timed(b, command)
			b.ReportMetric(whole.Seconds(), "command-s")
			b.ReportMetric(peak, "peak-MB")
			if n > 1000 {
				return
			}
			data, document := filepath.Join(folder, "labels.tsv"), filepath.Join(folder, "labels.glabels")
			must(0, os.WriteFile(data, []byte(lines), 0o600))
			must(0, os.WriteFile(document, fmt.Appendf(nil, glabelsDocument, data), 0o600))
			theirs, _ := timed(b, exec.Command("glabels-3-batch", "-o", filepath.Join(folder, "theirs.pdf"), document))
			b.ReportMetric(theirs.Seconds(), "glabels-s")
			b.ReportMetric(theirs.Seconds()/(b.Elapsed().Seconds()/float64(b.N)), "job-times-glabels")
			b.ReportMetric(theirs.Seconds()/whole.Seconds(), "command-times-glabels")
		})
	}
}

func peakMegabytes(state *os.ProcessState) float64 {
	return float64(state.SysUsage().(*syscall.Rusage).Maxrss) / 1024
}
