//go:build linux

package main

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"fasciculo/store"
)

const perFile = 400

// writeRecords makes a file to import, of perFile titles that have a word.
func writeRecords(folder, agency, word string) string {
	var text strings.Builder
	for i := range perFile {
		fmt.Fprintf(&text, "=LDR  00000nas a2200000 i 4500\n=001  %d\n=003  %s\n=245  00$aRevista %s\n\n", i, agency, word)
	}
	path := filepath.Join(folder, "in.mrk")
	must(0, os.WriteFile(path, []byte(text.String()), 0o600))
	return path
}

// TestCommandsKilledAHundredTimes kills commands at random moments of their run. Each
// time the catalogue must be sound, hold every code that was printed, and have all of an import or none.
func TestCommandsKilledAHundredTimes(t *testing.T) {
	ctx, home, random := t.Context(), t.TempDir(), rand.New(rand.NewPCG(1, 1))
	d, path := &desktop{t: t, env: []string{asProgram + "=1", "HOME=" + home, "LANG=en_GB.UTF-8"}}, filepath.Join(home, "c.db")
	file := func(agency, word string) string { return writeRecords(home, agency, word) }
	jobs := []func(word string, round int) []string{
		func(word string, _ int) []string {
			return []string{"import", "--duplicates=replace", file("first", word)}
		}, // It edits.
		func(word string, _ int) []string { return []string{"import", file(word, word)} },
		func(_ string, round int) []string {
			return []string{"receive", "--library=IIG", "--record=1", "--year=2009", fmt.Sprint("--number=", round+1)}
		},
	}
	var (
		lengths [3]time.Duration
		printed []string
	)
	for round, kills := 0, 0; kills < 100; round++ {
		word, job := fmt.Sprintf("w%dx", round), round%len(jobs)
		command := d.command(must(os.Executable()), append(jobs[job](word, round), "--catalogue", path)...)
		var out strings.Builder
		command.Stdout = &out
		start := time.Now()
		must(0, command.Start())
		if round >= len(jobs) { // The first of each runs to its end, to learn how long that takes.
			delay := time.Duration(float64(lengths[job]) * (0.5 + 0.6*random.Float64()))
			defer time.AfterFunc(delay, func() { _ = command.Process.Kill() }).Stop()
		}
		if err := command.Wait(); err == nil {
			lengths[job] = time.Since(start)
		} else if command.ProcessState.Exited() {
			t.Fatalf("%s: %v", command, err)
		} else {
			kills++
			lengths[job] += lengths[job] / 10
		}
		if job == 2 && out.Len() > 0 {
			printed = append(printed, out.String())
		}
		if problems := must(store.Check(ctx, path)); len(problems) > 0 {
			t.Fatalf("round %d: %q", round, problems)
		}
		catalogue := must(store.Open(ctx, path))
		if n := must(catalogue.Count(ctx, store.Query{Text: word})); n != perFile &&
			(n != 0 || job != 2 && json.Valid([]byte(out.String()))) {
			t.Fatalf("round %d: %d of %d records", round, n, perFile)
		}
		for _, code := range printed {
			must(catalogue.FindCopy(ctx, code))
		}
		must(0, catalogue.Close())
	}
}

func TestDraftSurvivesAKillAndACrashIsLogged(t *testing.T) {
	d := newDesktop(t, "en_GB.UTF-8")
	d.start()
	d.press("Return", "Return")
	d.write("iig")
	d.press("Return")
	d.pause()
	d.press("ctrl+n")
	typed := ""
	for _, word := range []string{"Anales", " del", " Sur"} {
		d.write(word)
		typed += word
		d.waitFor("the draft "+typed, func() bool { return d.workstation("search", "anales") == "1\t"+typed })
		if word == " Sur" {
			must(0, d.program.Process.Signal(syscall.SIGQUIT)) // Go ends as it does on a panic.
			_ = d.program.Wait()
		}
		d.kill()
		d.start()
	}
	logs := must(filepath.Glob(filepath.Join(d.home, ".local/share/fasciculo/*.crash-*.log")))
	if len(logs) != 1 || !strings.Contains(string(must(os.ReadFile(logs[0]))), "goroutine") {
		t.Errorf("got %q", logs)
	}
}
