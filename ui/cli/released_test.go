package cli

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"flag"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var releasedProgram = flag.String("record", "", "the released program, from which to write testdata/released/recorded.json")

// answer is what a line of the script gives.
type answer struct {
	Command string `json:"command"`
	// Reason is why a correction differs from the release.
	Reason string   `json:"reason,omitempty"`
	Status int      `json:"status"`
	Stdout []string `json:"stdout,omitempty"`
}

// The script must give what the release gave, or what corrections.json has in its place.
func TestReleasedCommandsAnswerAsRecorded(t *testing.T) {
	folder := must(filepath.Abs("testdata/released"))
	if *releasedProgram != "" {
		record(t, folder)
		return
	}
	recorded, corrections := readAnswers(t, folder, "recorded.json"), readAnswers(t, folder, "corrections.json")
	for _, got := range runScript(t, folder, func(args []string, stdin io.Reader, stdout io.Writer) int {
		return Program{Stdin: stdin, Stdout: stdout, Stderr: io.Discard}.Run(t.Context(), args)
	}) {
		want, known := recorded[got.Command]
		if !known {
			t.Errorf("%s\nis not recorded, or is in the script twice", got.Command)
			continue
		}
		if correction, listed := corrections[got.Command]; listed {
			if correction.Reason == "" || breach(want, got) == "" {
				t.Errorf("%s\nis listed as corrected, but has no reason or answers as released", got.Command)
			}
			want = correction
		}
		if diff := breach(want, got); diff != "" {
			t.Errorf("%s\n(-want +got)\n%s", got.Command, diff)
		}
		delete(recorded, got.Command)
		delete(corrections, got.Command)
	}
	for _, left := range []map[string]answer{recorded, corrections} {
		for command := range left {
			t.Errorf("%s\nhas an answer, but is not in the script", command)
		}
	}
}

func TestOnlyAddedKeysAndLastColumnsKeepAnAnswer(t *testing.T) {
	const table = "export --format csv"
	for _, c := range []struct {
		name, command, released, today string
		status                         int
		kept                           bool
	}{
		{name: "added keys", released: `{"a":[{"b":1}]}`, today: `{"c":2,"a":[{"b":1,"d":3}]}`, kept: true},
		{name: "lost key", released: `{"a":null}`, today: `{}`},
		{name: "changed type", released: `{"a":1}`, today: `{"a":"1"}`},
		{name: "longer list", released: `{"a":[1]}`, today: `{"a":[1,2]}`},
		{name: "added line", released: "a", today: "a\nb"},
		{name: "changed status", released: "a", today: "a", status: 1},
		{name: "last column", command: table, released: "a,b\r", today: "a,b,c\r", kept: true},
		{name: "middle column", command: table, released: "a,b\r", today: "a,c,b\r"},
		{name: "longer cell", command: table, released: "a,b\r", today: "a,bc\r"},
		{name: "changed line end", command: table, released: "a,b\r", today: "a,b,c"},
		{name: "comma in other text", released: "a,b\r", today: "a,b,c\r"},
	} {
		diff := breach(answer{Command: c.command, Stdout: strings.Split(c.released, "\n")},
			answer{Command: c.command, Status: c.status, Stdout: strings.Split(c.today, "\n")})
		if kept := diff == ""; kept != c.kept {
			t.Errorf("%s: kept is %t", c.name, kept)
		}
	}
}

func readAnswers(t *testing.T, folder, name string) map[string]answer {
	t.Helper()
	var list []answer
	must(0, json.Unmarshal(must(os.ReadFile(filepath.Join(folder, name))), &list))
	answers := map[string]answer{}
	for _, a := range list {
		if _, repeated := answers[a.Command]; repeated {
			t.Fatalf("%s has this twice: %s", name, a.Command)
		}
		answers[a.Command] = a
	}
	return answers
}

func record(t *testing.T, folder string) {
	t.Helper()
	var file bytes.Buffer
	encoder := json.NewEncoder(&file)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "\t")
	must(0, encoder.Encode(runScript(t, folder, func(args []string, stdin io.Reader, stdout io.Writer) int {
		command := exec.CommandContext(t.Context(), *releasedProgram, args...)
		command.Stdin, command.Stdout = stdin, stdout
		if err := command.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
			t.Fatal(err)
		}
		return command.ProcessState.ExitCode()
	})))
	must(0, os.WriteFile(filepath.Join(folder, "recorded.json"), file.Bytes(), 0o600))
}

// runScript runs each line in a copy of the inputs, which also holds the default catalogue.
func runScript(t *testing.T, folder string, run func(args []string, stdin io.Reader, stdout io.Writer) int) []answer {
	t.Helper()
	home := t.TempDir()
	must(0, os.CopyFS(home, os.DirFS(filepath.Join(folder, "input"))))
	t.Chdir(home)
	for _, name := range []string{"HOME", "XDG_DATA_HOME", "AppData"} {
		t.Setenv(name, home)
	}
	var answers []answer
	for line := range strings.SplitSeq(string(must(os.ReadFile(filepath.Join(folder, "script.txt")))), "\n") {
		if line == "" || line[0] == '#' {
			continue
		}
		command, _, _ := strings.Cut(line, " # ")
		command, input, redirected := strings.Cut(command, " < ")
		var stdin, stdout bytes.Buffer
		if redirected {
			stdin.Write(must(os.ReadFile(input)))
		}
		args := csv.NewReader(strings.NewReader("--language en " + command))
		args.Comma = ' '
		a := answer{Command: line, Status: run(must(args.Read()), &stdin, &stdout)}
		if stdout.Len() > 0 {
			a.Stdout = strings.Split(masked(stdout.String()), "\n")
		}
		answers = append(answers, a)
	}
	return answers
}

var (
	// marcChanged is field 005, and marcEntered the start of the 008 of a record made here.
	marcChanged = regexp.MustCompile(`[0-9]{14}\.[0-9]`)
	marcEntered = regexp.MustCompile(`[0-9]{6}([a-z|][0-9u|\\ ]{8}xx)`)
	// marcSource is the catalogue's own name in field 003.
	marcSource = regexp.MustCompile(`Fasc-[0-9a-f]{10}`)
)

// masked hides what depends on the clock or on chance.
func masked(text string) string {
	text = marcSource.ReplaceAllString(text, "Fasc-xxxxxxxxxx")
	return marcEntered.ReplaceAllString(marcChanged.ReplaceAllString(text, "YYYYMMDDhhmmss.f"), "YYMMDD$1")
}

// breach returns how an answer differs from the one promised, or "" if it only adds JSON keys or last CSV columns.
func breach(want, got answer) string {
	got.Reason, got.Stdout = want.Reason, slices.Clone(got.Stdout)
	table := strings.Contains(want.Command, "--format csv")
	for i, line := range want.Stdout[:min(len(want.Stdout), len(got.Stdout))] {
		if table && addsColumns(line, got.Stdout[i]) || addsKeys(line, got.Stdout[i]) {
			got.Stdout[i] = line
		}
	}
	return cmp.Diff(want, got)
}

func addsColumns(want, got string) bool {
	return strings.HasPrefix(got, strings.TrimSuffix(want, "\r")+",") && strings.HasSuffix(got, "\r")
}

func addsKeys(want, got string) bool {
	var before, after map[string]any
	return json.Unmarshal([]byte(want), &before) == nil && json.Unmarshal([]byte(got), &after) == nil && within(before, after)
}

// within reports whether one JSON value is another, less some keys at any depth.
func within(part, whole any) bool {
	switch part := part.(type) {
	case map[string]any:
		object, ok := whole.(map[string]any)
		for key, value := range part {
			other, has := object[key]
			ok = ok && has && within(value, other)
		}
		return ok
	case []any:
		list, ok := whole.([]any)
		return ok && slices.EqualFunc(part, list, within)
	}
	return reflect.DeepEqual(part, whole)
}
