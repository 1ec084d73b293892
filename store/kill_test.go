package store

import (
	"bufio"
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"fasciculo/store/storetest"
)

// livesADay names the variable that makes the test program live one in a catalogue, and print a line after each transaction.
const livesADay = "FASCICULO_TEST_DAY"

func liveADay(path string) {
	ctx := context.Background()
	c := must(Open(ctx, path))
	fmt.Println()
	day{c, ctx, func() { fmt.Println() }}.live()
}

// statesOf returns all that a catalogue holds before a day, and after each of its transactions.
func statesOf(tb testing.TB, c *Catalogue) (states [][]string) {
	tb.Helper()
	backup := filepath.Join(tb.TempDir(), "backup.db")
	note := func() {
		check(c.BackUp(tb.Context(), backup))
		states = append(states, contents(tb, backup))
	}
	note()
	day{c, tb.Context(), note}.live()
	return states
}

// twins returns a way to make empty catalogues that are alike even in the name that each is given at random.
func twins(tb testing.TB) func() string {
	tb.Helper()
	first := filepath.Join(tb.TempDir(), "first.db")
	check(must(Open(tb.Context(), first)).Close())
	return func() string {
		path := filepath.Join(tb.TempDir(), "catalogue.db")
		check(os.WriteFile(path, must(os.ReadFile(first)), 0o600))
		return path
	}
}

func TestBothEnginesHoldTheSameAfterEveryKindOfWrite(t *testing.T) {
	storetest.OnlyOnServer(t)
	empty := twins(t)
	inFile := must(Open(t.Context(), empty()))
	want := statesOf(t, inFile)
	check(inFile.Close())
	for i, state := range statesOf(t, open(t, empty())) {
		if diff := cmp.Diff(want[i], state); diff != "" {
			t.Fatalf("after transaction %d: (-SQLite +PostgreSQL)\n%s", i, diff)
		}
	}
}

// killDuringADay kills a program within some transaction of a day. Its catalogue must then be sound, and just as it was after
// the last transaction that was acknowledged, or after the next.
func killDuringADay(tb testing.TB, kills int) (transactions, stored int) {
	tb.Helper()
	empty, random := twins(tb), rand.New(rand.NewPCG(1, 1))
	states := statesOf(tb, open(tb, empty()))
	for kills > 0 {
		path, within := empty(), random.IntN(len(states)-1)
		program := exec.Command(must(os.Executable()))
		program.Env, program.Stderr = append(os.Environ(), livesADay+"="+path), os.Stderr
		lines, acknowledged := bufio.NewScanner(must(program.StdoutPipe())), -1
		check(program.Start())
		for lines.Scan() {
			if acknowledged++; acknowledged == within {
				for start, delay := time.Now(), time.Duration(random.IntN(1500))*time.Microsecond; time.Since(start) < delay; {
					continue // A sleep would outlast most transactions.
				}
				_ = program.Process.Kill() // It may have ended.
			}
		}
		if err := program.Wait(); err != nil && program.ProcessState.Exited() {
			tb.Fatal(err)
		} else if err != nil {
			kills--
		}
		if faults, state := must(Check(tb.Context(), path)), contents(tb, path); len(faults) > 0 ||
			!slices.ContainsFunc(states[acknowledged:min(acknowledged+2, len(states))], func(s []string) bool { return slices.Equal(s, state) }) {
			tb.Fatalf("after transaction %d: %q\n%s", acknowledged, faults, cmp.Diff(states[acknowledged], state))
		}
		stored += acknowledged
		check(os.RemoveAll(filepath.Dir(path)))
	}
	return len(states) - 1, stored
}

func TestKilledProgramLosesNothing(t *testing.T) {
	storetest.OnlyOnFile(t)
	killDuringADay(t, 20)
}

func BenchmarkKilledAThousandTimes(b *testing.B) {
	storetest.OnlyOnFile(b)
	for b.Loop() {
		transactions, stored := killDuringADay(b, 1000)
		b.ReportMetric(float64(transactions), "transactions-a-day")
		b.ReportMetric(float64(stored), "acknowledged")
	}
}
