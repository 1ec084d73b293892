package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"

	"fasciculo/assets/words"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

const root = "../.."

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// sources returns the program's parsed files by their path from the root, tests left out.
func sources(t *testing.T) map[string]*ast.File {
	t.Helper()
	files := map[string]*ast.File{}
	err := fs.WalkDir(os.DirFS(root), ".", func(name string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(name, ".go") && !strings.HasSuffix(name, "_test.go") {
			files[name], err = parser.ParseFile(token.NewFileSet(), filepath.Join(root, name), nil, 0)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("%d files, %v", len(files), err)
	}
	return files
}

func within(name string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return name == folder || strings.HasPrefix(name, folder+"/") })
}

// mayImport lists the top-level folders that each one may import, besides itself.
var mayImport = map[string][]string{
	"cmd":    {"ui", "model", "assets"},
	"ui":     {"forms", "labels", "store", "model", "assets"},
	"forms":  {"labels", "model", "assets"},
	"labels": {"model", "assets"},
	"store":  {"model", "assets"},
	"model":  {},
	"assets": {},
}

// onlyIn lists the packages that few folders may import.
var onlyIn = map[string][]string{
	"fyne.io/fyne/v2/app":         {"cmd/workstation"},
	"fyne.io":                     {"cmd", "ui", "forms"},
	"database/sql":                {"store"},
	"github.com/mattn/go-sqlite3": {"store"},
	"github.com/jung-kurt/gofpdf": {"labels/internal"},
	"os":                          {"cmd", "ui", "store", "labels"},
}

// layers lists the folders of the window from the top. One imports only those after it, and a panel other panels too.
var layers = []string{"ui/internal/screen", "ui/internal/panel", "ui/internal/frame", "ui/internal/phrase"}

func breaksLayers(folder, imported string) bool {
	layerOf := func(name string) int {
		return slices.IndexFunc(layers, func(layer string) bool { return within(name, layer) })
	}
	from, to := layerOf(folder), layerOf(imported)
	return to == 0 && folder != "ui" || to > 0 && (from > to || from < 0 && within(folder, "ui/internal"))
}

func TestImportsRunOneWay(t *testing.T) {
	for name, file := range sources(t) {
		folder := path.Dir(name)
		top, _, _ := strings.Cut(folder, "/")
		allowed, known := mayImport[top]
		if !known {
			t.Errorf("%s is outside the agreed top level", name)
		}
		for _, spec := range file.Imports {
			imported := must(strconv.Unquote(spec.Path.Value))
			own, ours := strings.CutPrefix(imported, "fasciculo/")
			wrong := ours && (!within(own, append(allowed, top)...) || breaksLayers(folder, own))
			wrong = wrong || within(folder, "ui/cli", "ui/internal/phrase") && (within(imported, "fyne.io") || within(own, "forms"))
			wrong = wrong || folder == "labels" && own == "labels/report" && path.Base(name) != "compat.go"
			for restricted, folders := range onlyIn {
				wrong = wrong || within(imported, restricted) && !within(folder, folders...)
			}
			if wrong {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}

// literals returns every string literal of the program.
func literals(t *testing.T) map[string]bool {
	t.Helper()
	found := map[string]bool{}
	for _, file := range sources(t) {
		ast.Inspect(file, func(node ast.Node) bool {
			if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
				found[must(strconv.Unquote(literal.Value))] = true
			}
			return true
		})
	}
	return found
}

// builtKeys returns the message keys that the program puts together from its tables.
func builtKeys() []string {
	var keys []string
	add := func(prefix string, suffixes ...string) {
		for _, suffix := range suffixes {
			keys = append(keys, prefix+suffix)
		}
	}
	for _, profile := range isbd.Profiles() {
		add("profile.", string(profile))
		for area := range isbd.Area(isbd.AreaCount) {
			add("area."+strconv.Itoa(int(area)), ".name", ".short")
			for _, row := range profile.Rows(area) {
				add("element."+string(row.Kind), ".label", ".help", ".example")
				if row.Need == isbd.Essential {
					add("isbd.missing.", string(row.Kind))
				}
			}
		}
	}
	for _, material := range isbd.Materials() {
		add("material.", string(material))
		for area := range isbd.Area(isbd.AreaCount) {
			add("source.", material.Source(area))
		}
	}
	for _, level := range isbd.Levels() {
		add("level.", string(level))
	}
	for _, note := range isbd.NoteKinds()[1:] {
		add("note."+note.Name, ".label", ".opening")
	}
	for field := range issuecode.FieldCheck + 1 {
		add("field."+field.String(), ".label", ".help", ".example", ".short")
	}
	for _, kind := range issuecode.Kinds() {
		add("issue.kind_", string(kind))
	}
	for _, language := range issuecode.Languages() {
		add("issue.language_", string(language))
	}
	return keys
}

func TestEveryMessageIsTranslatedAndUsed(t *testing.T) {
	var keys, topics []string
	for _, file := range must(filepath.Glob(root + "/assets/words/translations/*.en.toml")) {
		messages := must(toml.DecodeFile(file, new(map[string]any)))
		for _, key := range messages.Keys() {
			topic, _, _ := strings.Cut(key[0], ".")
			keys, topics = append(keys, key[0]), append(topics, topic)
		}
	}
	source := literals(t)
	for _, key := range builtKeys() {
		if words.For(words.English).T(key) == key {
			t.Errorf("%s is not translated", key)
		}
	}
	// A literal may be a whole key, or the start of keys that are put together.
	keyShape := regexp.MustCompile(`^([a-z]+)\.[a-z0-9_.]*$`)
	for literal := range source {
		m := keyShape.FindStringSubmatch(literal)
		isKey := m != nil && slices.Contains(topics, m[1]) && !slices.Contains([]string{".db", ".json"}, path.Ext(literal))
		if isKey && !slices.ContainsFunc(keys, func(key string) bool { return strings.HasPrefix(key, literal) }) {
			t.Errorf("%s is not translated", literal)
		}
	}
	for _, key := range keys {
		used := source[key]
		for i, char := range key {
			used = used || (char == '.' || char == '_') && (source[key[:i+1]] || strings.Contains(key[:i], ".") && source[key[:i]])
		}
		if !used {
			t.Errorf("%s is not used", key)
		}
	}
}

func TestMetadataAgreesWithFyneAppToml(t *testing.T) {
	var file struct {
		Details struct {
			Icon, Name, ID, Version string
			Build                   int
		}
	}
	must(toml.DecodeFile(root+"/FyneApp.toml", &file))
	d := file.Details
	if d.Name != metadata.Name || d.ID != metadata.ID || d.Version != metadata.Version || d.Build != metadata.Build ||
		!slices.Equal(must(os.ReadFile(filepath.Join(root, d.Icon))), metadata.Icon.Content()) {
		t.Errorf("FyneApp.toml has %+v", d)
	}
}
