package labels

import (
	"bytes"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"fasciculo/model/stationery"
)

// startCUPS runs a CUPS of the test's own on loopback, and returns its spool folder. Two of its printers throw their jobs away,
// and two have the drivers of their names, which come with CUPS. The Zebra prints to a file.
func startCUPS(t *testing.T) string {
	t.Helper()
	if runtime.GOOS != "linux" {
		t.Skip("the test starts Linux's cupsd")
	}
	listener := must(net.Listen("tcp", "127.0.0.1:0"))
	address, folder := listener.Addr().String(), t.TempDir()
	must(0, listener.Close())
	printer := func(name, file, state string) string {
		return fmt.Sprintf("<Printer %s>\nDeviceURI file://%s\nState %s\nAccepting Yes\n</Printer>\n", name, file, state)
	}
	tool(t, "ppdc", "-d", filepath.Join(folder, "ppd"), "/usr/share/cups/drv/sample.drv")
	for _, path := range []string{folder, filepath.Dir(folder)} {
		must(0, os.Chmod(path, 0o755)) // Filters run as another user.
	}
	for name, content := range map[string]string{
		"cupsd.conf": "Listen " + address +
			"\nBrowsing No\nPreserveJobFiles Yes\nDirtyCleanInterval 0\n<Location />\nOrder allow,deny\nAllow localhost\n</Location>\n",
		"files.conf": strings.ReplaceAll("ServerRoot @\nRequestRoot @/spool\nCacheDir @/cache\nStateDir @/state\nErrorLog @/log\nAccessLog @/log\nPageLog @/log\nPrintcap @/printcap\nFileDevice Yes\n", "@", folder),
		"printers.conf": printer("desk", os.DevNull, "Idle") + printer("jammed", os.DevNull, "Stopped") +
			printer("laserjet", os.DevNull, "Idle") + printer("zebraep2", filepath.Join(folder, "zebraep2.out"), "Idle"),
	} {
		must(0, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
	}
	server := exec.Command("/usr/sbin/cupsd", "-f", "-c", filepath.Join(folder, "cupsd.conf"), "-s", filepath.Join(folder, "files.conf"))
	must(0, server.Start())
	t.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
	})
	t.Setenv("CUPS_SERVER", address)
	t.Setenv("HOME", folder)
	for attempt := 0; !slices.Contains(Printers(t.Context()), "desk"); attempt++ {
		if attempt == 200 {
			log, _ := os.ReadFile(filepath.Join(folder, "log"))
			t.Fatalf("cupsd did not start:\n%s", log)
		}
		time.Sleep(50 * time.Millisecond)
	}
	return filepath.Join(folder, "spool")
}

func TestPrintingThroughARealCUPS(t *testing.T) {
	spool := startCUPS(t)
	pdf := must(plan(t, Job{Sheet: sheetNamed(""), Labels: variedLabels(3)}).PDF(t.Context(), nil))
	for printer, want := range map[string]string{"desk": "<nil>", "jammed": "printer.stopped: jammed", "-gone": "printer.missing: -gone"} {
		if got := fmt.Sprint(Print(t.Context(), printer, stationery.A4, pdf)); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	documents := must(filepath.Glob(filepath.Join(spool, "d*")))
	if len(documents) != 1 || !bytes.Equal(must(os.ReadFile(documents[0])), pdf) {
		t.Fatalf("CUPS holds %q", documents)
	}
	for attempt := 0; ; attempt++ {
		ticket, _ := os.ReadFile(filepath.Join(spool, "c00001"))
		if bytes.Contains(ticket, []byte("print-scaling\x00\x04none")) && bytes.Contains(ticket, []byte("media\x00\x02A4")) {
			break
		} else if attempt == 200 {
			t.Fatalf("the job's options are %q", ticket)
		}
		time.Sleep(50 * time.Millisecond)
	}
}

func TestWithoutCUPSThereAreNoPrinters(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if printers := Printers(t.Context()); len(printers) > 0 {
		t.Errorf("got %q", printers)
	}
}
