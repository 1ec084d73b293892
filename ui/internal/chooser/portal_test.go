//go:build !windows && !darwin

package chooser

import (
	"bufio"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/godbus/dbus/v5"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// desktop answers as a desktop's portal does: with the file named by the title, or as cancelled if that is empty.
type desktop struct {
	bus   *dbus.Conn
	heard chan struct{}
}

func (d desktop) OpenFile(caller dbus.Sender, _, title string, _ map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	const request = "/org/freedesktop/portal/desktop/request/1/t"
	status, results := uint32(1), map[string]dbus.Variant{}
	if title != "" {
		status, results["uris"] = 0, dbus.MakeVariant([]string{(&url.URL{Scheme: "file", Path: title}).String()})
	}
	// The answer goes to the caller alone.
	answer := &dbus.Message{Type: dbus.TypeSignal, Body: []any{status, results}, Headers: map[dbus.HeaderField]dbus.Variant{
		dbus.FieldDestination: dbus.MakeVariant(string(caller)),
		dbus.FieldPath:        dbus.MakeVariant(dbus.ObjectPath(request)),
		dbus.FieldInterface:   dbus.MakeVariant("org.freedesktop.portal.Request"),
		dbus.FieldMember:      dbus.MakeVariant("Response"),
		dbus.FieldSignature:   dbus.MakeVariant(dbus.SignatureOf(status, results)),
	}}
	// The library listens only after its call has returned, which a person is never quick enough to beat. A test may be, so it is repeated.
	go func() {
		for tick := time.Tick(500 * time.Millisecond); ; {
			select {
			case <-tick:
				d.bus.Send(answer, nil)
			case <-d.heard:
				return
			}
		}
	}()
	return request, nil
}

// startBus runs a bus of the test's own, which starts no services.
func startBus(t *testing.T) *dbus.Conn {
	t.Helper()
	config := filepath.Join(t.TempDir(), "bus.conf")
	must(0, os.WriteFile(config, []byte(`<busconfig><listen>unix:dir=`+filepath.Dir(config)+`</listen><policy context="default">
		<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`), 0o600))
	daemon := exec.Command("dbus-daemon", "--config-file", config, "--print-address")
	said := must(daemon.StdoutPipe())
	if err := daemon.Start(); err != nil {
		t.Fatalf("%v: `make test` installs it", err)
	}
	t.Cleanup(func() {
		_ = daemon.Process.Kill()
		_ = daemon.Wait()
	})
	address := strings.TrimSpace(must(bufio.NewReader(said).ReadString('\n')))
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", address)
	return must(dbus.Connect(address))
}

func TestTheDesktopIsAskedWhereItHasAPortal(t *testing.T) {
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", "")
	t.Setenv("XDG_RUNTIME_DIR", t.TempDir())
	if _, err := Choose(Request{}); !errors.Is(err, ErrNone) {
		t.Errorf("with no bus: %v", err)
	}
	bus := startBus(t)
	if _, err := Choose(Request{}); !errors.Is(err, ErrNone) {
		t.Errorf("with no portal: %v", err)
	}
	portal := desktop{bus, make(chan struct{})}
	must(0, bus.Export(portal, "/org/freedesktop/portal/desktop", "org.freedesktop.portal.FileChooser"))
	must(bus.RequestName("org.freedesktop.portal.Desktop", 0))
	file := filepath.Join(t.TempDir(), "C++ y más", "año 100% a+b.csv")
	must(0, errors.Join(os.Mkdir(filepath.Dir(file), 0o700), os.WriteFile(file, nil, 0o600)))
	for _, want := range []string{file, ""} {
		if got, err := Choose(Request{Title: want}); got != want || err != nil {
			t.Fatalf("got %q, %v, want %q", got, err, want)
		}
		portal.heard <- struct{}{}
	}
}
