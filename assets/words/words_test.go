package words

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
)

// messages returns every message of a language, with its plural forms joined.
func messages(t *testing.T, lang string) map[string]string {
	t.Helper()
	all := map[string]string{}
	files, _ := fs.Glob(translations, "translations/*."+lang+".toml")
	for _, file := range files {
		var raw map[string]any
		if _, err := toml.DecodeFS(translations, file, &raw); err != nil {
			t.Fatal(err)
		}
		for key, message := range raw {
			if _, repeated := all[key]; repeated {
				t.Errorf("%s is in %s and another file", key, path.Base(file))
			}
			all[key] = fmt.Sprint(message)
		}
	}
	return all
}

func TestBothLanguagesHaveTheSameKeysAndPlaceholders(t *testing.T) {
	spanish, english := messages(t, Spanish), messages(t, English)
	placeholders := func(message string) string {
		found := regexp.MustCompile(`\{.\}`).FindAllString(message, -1)
		slices.Sort(found)
		return strings.Join(slices.Compact(found), "")
	}
	keys := slices.Concat(slices.Collect(maps.Keys(spanish)), slices.Collect(maps.Keys(english)))
	if len(keys) == 0 {
		t.Fatal("no messages")
	}
	for _, key := range keys {
		if spanish[key] == "" || english[key] == "" || placeholders(spanish[key]) != placeholders(english[key]) {
			t.Errorf("%s: %q and %q", key, spanish[key], english[key])
		}
	}
}

func TestCountsAndArguments(t *testing.T) {
	tr := For(Spanish)
	for got, want := range map[string]string{
		tr.N("copies.count", 1):                        "1 ejemplar",
		tr.N("copies.count", 0):                        "0 ejemplares",
		tr.N("copies.count", 1000000):                  "1000000 ejemplares",
		tr.T("cli.at_line", "{2}", "{{.X}} %s"):        "Línea {2}: {{.X}} %s",
		For(English).Error(errors.New("disk on fire")): "Something unexpected went wrong: disk on fire",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestSystemLanguageChoosesBetweenTheTwo(t *testing.T) {
	for preferred, want := range map[string]string{
		"es-AR": Spanish, "ca-ES en": Spanish, "de en es": English, "de es": Spanish, "ja": English, "": English,
	} {
		if got := choose(strings.Fields(preferred)); got != want {
			t.Errorf("%q: got %s", preferred, got)
		}
	}
}
