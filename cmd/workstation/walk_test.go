package main

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDescribeReceiveAndPrintByKeyboardInTheRealWindow(t *testing.T) {
	const (
		title       = "IEEE transactions on bio-medical engineering"
		description = title + ". — ISSN 0018-9294"
		code        = "IIG00189294200905600009--0201+6"
	)
	d := newDesktop(t, "es_AR.UTF-8")
	d.start()
	d.press("Return")
	d.write("Biblioteca de prueba")
	d.press("Return")
	d.write("iig")
	d.press("Return")
	d.pause()

	d.press("ctrl+n")
	d.write(title)
	d.press("Next", "Next", "Next", "Next", "Next", "Next", "Next")
	d.write("ISSN 0018-9294")
	d.waitFor("the draft to save itself", func() bool { return d.workstation("search", "ieee") == "1\t"+description })
	d.press("ctrl+Return")
	d.pause()

	d.press("ctrl+3")
	d.pause()
	d.write("2009\t56\t9\t\t2")
	d.press("ctrl+p")
	d.waitFor("the receipt", func() bool { return d.workstation("search", code) == "1\t"+description })
	d.pause()
	d.press("Return")

	var opened []byte
	d.waitFor("the PDF", func() bool {
		opened, _ = os.ReadFile(filepath.Join(d.home, "opened"))
		return len(opened) > 0
	})
	pdf, page := must(url.Parse(strings.TrimSpace(string(opened)))).Path, filepath.Join(d.home, "page")
	d.output("pdftoppm", "-mono", "-singlefile", "-r", "300", pdf, page)
	if got := d.output("zbarimg", "--quiet", "--raw", "--nodbus", page+".pbm"); got != code {
		t.Errorf("the label scans as %q", got)
	}
	if text := d.output("pdftotext", pdf, "-"); !strings.Contains(text, title) || !strings.Contains(text, "v. 56, no. 9, pte. 2 (2009)") {
		t.Errorf("the label says %q", text)
	}
	d.pause()
	d.press("Return")
	d.pause()
	d.quit()

	// After a restart the library, the record and its latest issue are all
	// there, so receiving the next issue takes only Enter.
	d.start()
	d.write("bio-medical")
	d.pause()
	d.press("ctrl+r")
	d.pause()
	d.press("Return")
	d.waitFor("the next issue", func() bool { return d.workstation("search", "IIG00189294200905600010--0001") == "1\t"+description })
	d.quit()
	// Fyne races with itself over its own preferences file, which the program does not use.
	if log := strings.ReplaceAll(d.log.String(), "Fyne error:  Preferences load error", ""); strings.Contains(log, "Fyne error") ||
		strings.Contains(log, "*** Error") {
		t.Errorf("the toolkit complained:\n%s", log)
	}
}

func TestWithNoDisplayTheProgramSaysSo(t *testing.T) {
	d := &desktop{t: t, env: []string{asProgram + "=1", "HOME=" + t.TempDir(), "LANG=C"}}
	out, err := d.command(must(os.Executable())).CombinedOutput()
	if err == nil || !strings.Contains(string(out), "no graphical display") {
		t.Errorf("got %q, %v", out, err)
	}
}

func TestCommandsPrintOnlyTheirAnswerInTheCLocale(t *testing.T) {
	d := &desktop{t: t, env: []string{asProgram + "=1", "HOME=" + t.TempDir(), "LANG=C"}}
	if out := string(must(d.command(must(os.Executable()), "--version").CombinedOutput())); out != "Fascículo "+metadata.Version+"\n" {
		t.Errorf("got %q", out)
	}
}
