package main

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fasciculo/model/issuecode"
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

	d.wantLabel(code, title, "v. 56, no. 9, pte. 2 (2009)")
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

// wantLabel waits for a PDF to be opened, and scans and reads its one label.
func (d *desktop) wantLabel(code string, lines ...string) {
	d.t.Helper()
	var opened []byte
	d.waitFor("the PDF", func() bool {
		opened, _ = os.ReadFile(filepath.Join(d.home, "opened"))
		return len(opened) > 0
	})
	must(0, os.Remove(filepath.Join(d.home, "opened")))
	pdf, page := must(url.Parse(strings.TrimSpace(string(opened)))).Path, filepath.Join(d.home, "page")
	d.output("pdftoppm", "-mono", "-singlefile", "-r", "300", pdf, page)
	if got := d.output("zbarimg", "--quiet", "--raw", "--nodbus", page+".pbm"); got != code {
		d.t.Errorf("the label scans as %q, want %s", got, code)
	}
	text := d.output("pdftotext", pdf, "-")
	for _, line := range lines {
		if !strings.Contains(text, line) {
			d.t.Errorf("the label says %q, and not %q", text, line)
		}
	}
}

func TestCoversAreReceivedAndLabelledInTheRealWindow(t *testing.T) {
	d := newDesktop(t, "es_AR.UTF-8")
	titles := filepath.Join(d.home, "titles.csv")
	must(0, os.WriteFile(titles, []byte("Título;Periodicidad\nSur;Mensual\nClarín;Diario\nAnuario;Anual\nNorte;Trimestral\n"), 0o600))
	d.workstation("import", titles)
	d.start()
	d.press("Return", "Return")
	d.write("iig")
	d.press("Return")
	d.pause()
	d.press("ctrl+3")
	// The issue that is offered after the covers is printed. An empty cover is the Enter that answers a question.
	for _, c := range []struct{ title, covers, code, line string }{
		{"sur", "2.ª época, año 12, n.º 140, mayo de 2024", "IIGSUR-----202401200141--0001", "2.ª época, año 12, n.º 141 (junio 2024)"},
		{"clarin", "31/01/2020", "IIGCLARIN--20200001FEB---0001", "1/2/2020"},
		{"anuario", "n.º 140, 2022|n.º 141, 2023-2024", "IIGANUARIO-202500000142--0001", "n.º 142 (2025)"},
		{"norte", "v. 12, no. 48, 2024|v. 1, no. 1, 2025|", "IIGNORTE---202500100002--0001", "2.ª época, v. 1, no. 2 (2025)"},
	} {
		d.press("ctrl+f")
		d.write(c.title)
		d.pause()
		d.press("Return")
		d.pause()
		for cover := range strings.SplitSeq(c.covers, "|") {
			if cover != "" {
				d.paste(cover)
			}
			d.press("Return")
			d.pause()
		}
		d.press("ctrl+p")
		d.pause()
		d.press("Return")
		scanned := must(issuecode.Parse(c.code)).Request()
		scanned.NoCheck = false
		code, _ := issuecode.Make(scanned)
		d.wantLabel(code.String(), c.line)
		d.pause()
		d.press("Return")
		d.pause()
	}
	d.quit()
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
