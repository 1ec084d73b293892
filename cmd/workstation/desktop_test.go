package main

import (
	"bufio"
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

// asProgram makes the test binary behave as the program, which saves building it twice.
const asProgram = "FASCICULO_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		main()
	}
	os.Exit(m.Run())
}

// desktop is a virtual screen with a window manager, and an empty home folder, with the real program on it.
type desktop struct {
	t       testing.TB
	home    string
	env     []string
	program *exec.Cmd
	log     bytes.Buffer
}

func newDesktop(tb testing.TB, locale string) *desktop {
	tb.Helper()
	if runtime.GOOS != "linux" {
		tb.Skip("the real window is driven through X11")
	}
	server := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
	ready := must(server.StdoutPipe())
	if err := server.Start(); err != nil {
		tb.Fatalf("%v: `make test` installs it", err)
	}
	tb.Cleanup(func() {
		_ = server.Process.Signal(os.Interrupt)
		_ = server.Wait()
	})
	display := strings.TrimSpace(must(bufio.NewReader(ready).ReadString('\n')))

	d := &desktop{t: tb, home: tb.TempDir()}
	// The stand-in for the PDF viewer notes what it was asked to open.
	if err := os.WriteFile(filepath.Join(d.home, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" > \"$HOME/opened\"\n"), 0o700); err != nil {
		tb.Fatal(err)
	}
	d.env = []string{
		asProgram + "=1", "DISPLAY=:" + display, "HOME=" + d.home, "LANG=" + locale,
		"FASCICULO_SERVERS=" + os.DevNull, // No built-in server is ever asked.
		"CUPS_SERVER=" + filepath.Join(d.home, "no-cups"), "PATH=" + d.home + ":" + os.Getenv("PATH"),
	}
	d.startWindowManager()
	tb.Cleanup(func() {
		if d.program != nil {
			d.kill()
		}
		if tb.Failed() {
			tb.Log(d.log.String())
		}
	})
	return d
}

func (d *desktop) startWindowManager() {
	d.t.Helper()
	manager := d.command("openbox", "--sm-disable")
	if err := manager.Start(); err != nil {
		d.t.Fatalf("%v: `make test` installs it", err)
	}
	d.t.Cleanup(func() {
		_ = manager.Process.Kill()
		_ = manager.Wait()
	})
	d.waitFor("the window manager", func() bool { return d.command("xdotool", "get_num_desktops").Run() == nil })
}

func (d *desktop) command(name string, args ...string) *exec.Cmd {
	command := exec.Command(name, args...)
	command.Env = d.env
	return command
}

// output runs a program and returns what it prints, whatever its exit status.
func (d *desktop) output(name string, args ...string) string {
	out, _ := d.command(name, args...).Output()
	return strings.TrimSpace(string(out))
}

// workstation runs one of the program's commands on the desktop's catalogue.
func (d *desktop) workstation(args ...string) string {
	return d.output(must(os.Executable()), args...)
}

func (d *desktop) waitFor(what string, happened func() bool) {
	d.t.Helper()
	for deadline := time.Now().Add(time.Minute); !happened(); time.Sleep(50 * time.Millisecond) {
		if time.Now().After(deadline) {
			d.t.Fatalf("gave up waiting for %s", what)
		}
	}
}

func (d *desktop) start(args ...string) {
	d.t.Helper()
	d.launch(args...)
	d.pause()
}

func (d *desktop) launch(args ...string) {
	d.t.Helper()
	d.program = d.command(must(os.Executable()), args...)
	d.program.Stdout, d.program.Stderr = &d.log, &d.log
	if err := d.program.Start(); err != nil {
		d.t.Fatal(err)
	}
	d.waitFor("the window", func() bool {
		return strings.HasPrefix(d.output("xdotool", "getactivewindow", "getwindowname"), "Fasc")
	})
}

// onWindow runs commands of xdotool on the window, and leaves time for them to be answered.
func (d *desktop) onWindow(format string, args ...any) string {
	defer d.pause()
	return d.output("xdotool", strings.Fields("getactivewindow "+fmt.Sprintf(format, args...))...)
}

// pause leaves time for the catalogue to answer, as a person reading the screen would.
func (d *desktop) pause() { time.Sleep(time.Second) }

func (d *desktop) press(keys ...string) {
	d.output("xdotool", append([]string{"key", "--delay", "120"}, keys...)...)
}

func (d *desktop) write(text string) { d.output("xdotool", "type", "--delay", "30", "--", text) }

// paste gives text through the clipboard. Typed accents are lost where the keyboard has no key for them.
func (d *desktop) paste(text string) {
	d.t.Helper()
	clipboard := d.command("xclip", "-selection", "clipboard")
	clipboard.Stdin = strings.NewReader(text)
	if err := clipboard.Run(); err != nil {
		d.t.Fatalf("%v: `make test` installs it", err)
	}
	d.waitFor("the clipboard", func() bool { return d.output("xclip", "-selection", "clipboard", "-out") == text })
	d.press("ctrl+v")
}

func (d *desktop) quit() {
	d.t.Helper()
	d.press("ctrl+q")
	timer := time.AfterFunc(time.Minute, func() { _ = d.program.Process.Kill() })
	defer timer.Stop()
	if err := d.program.Wait(); err != nil {
		d.t.Errorf("quitting: %v", err)
	}
	d.program = nil
}

func (d *desktop) kill() {
	_ = d.program.Process.Kill()
	_ = d.program.Wait()
	d.program = nil
}
