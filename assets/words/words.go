// Package words puts messages into Spanish or English.
//
// The messages are in translations/, one pair of files for each topic. In a
// message, {1}, {2}… stand for its arguments and {n} for its count.
package words

import (
	"embed"
	"errors"
	"io/fs"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/BurntSushi/toml"
	"github.com/jeandeaual/go-locale"
	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"
)

// The languages.
const (
	Spanish = "es"
	English = "en"
)

//go:embed translations/*.toml
var translations embed.FS

// Translator gives messages in one language.
type Translator struct {
	language  string
	localizer *i18n.Localizer
}

var translators = map[string]func() *Translator{
	Spanish: sync.OnceValue(func() *Translator { return load(Spanish) }),
	English: sync.OnceValue(func() *Translator { return load(English) }),
}

// For returns the translator for a language. Any but Spanish and English gives
// the system's choice between those two.
func For(lang string) *Translator {
	if translator, known := translators[lang]; known {
		return translator()
	}
	preferred, _ := locale.GetLocales() // With none, the choice is English.
	return For(choose(preferred))
}

// choose picks Spanish for its speakers and for those who read it better than English.
func choose(preferred []string) string {
	for _, tag := range preferred {
		switch base, _, _ := strings.Cut(strings.ToLower(tag), "-"); base {
		case "es", "ca", "gl", "eu", "pt", "gn", "qu", "ay":
			return Spanish
		case "en":
			return English
		}
	}
	return English
}

// load panics on a malformed file: they are built in, and tests load them all.
func load(lang string) *Translator {
	bundle := i18n.NewBundle(language.MustParse(lang))
	bundle.RegisterUnmarshalFunc("toml", toml.Unmarshal)
	files, _ := fs.Glob(translations, "translations/*."+lang+".toml")
	for _, file := range files {
		if _, err := bundle.LoadMessageFileFS(translations, file); err != nil {
			panic(file + ": " + err.Error())
		}
	}
	return &Translator{language: lang, localizer: i18n.NewLocalizer(bundle, lang)}
}

// Language returns Spanish or English.
func (t *Translator) Language() string { return t.language }

// T returns a message with its arguments. An unknown key comes back as it is.
func (t *Translator) T(key string, args ...string) string {
	return fill(t.lookUp(&i18n.LocalizeConfig{MessageID: key}), args)
}

// N returns the form of a message that suits a count.
func (t *Translator) N(key string, count int, args ...string) string {
	message := t.lookUp(&i18n.LocalizeConfig{MessageID: key, PluralCount: count})
	return fill(strings.ReplaceAll(message, "{n}", strconv.Itoa(count)), args)
}

func (t *Translator) lookUp(config *i18n.LocalizeConfig) string {
	config.TemplateParser = template.IdentityParser{}
	// A count with no form of its own is an error that comes with the "other" form.
	if message, _ := t.localizer.Localize(config); message != "" {
		return message
	}
	return config.MessageID
}

var placeholder = regexp.MustCompile(`\{[1-9]\}`)

// fill replaces in one pass, so that an argument is never taken for a placeholder.
func fill(message string, args []string) string {
	if len(args) == 0 {
		return message
	}
	return placeholder.ReplaceAllStringFunc(message, func(p string) string {
		if at := int(p[1] - '1'); at < len(args) {
			return args[at]
		}
		return p
	})
}

// Error returns the message of an error that is, or wraps, one with a Message
// method. Any other error is quoted as unexpected.
func (t *Translator) Error(err error) string {
	var translatable interface{ Message() (string, []string) }
	if errors.As(err, &translatable) {
		key, args := translatable.Message()
		return t.T(key, args...)
	}
	return t.T("common.unexpected", err.Error())
}

// List returns the items, separated by "|", of the first of some messages that exists.
func (t *Translator) List(keys ...string) []string {
	for _, key := range keys {
		if message := t.T(key); message != key {
			return strings.Split(message, "|")
		}
	}
	return nil
}
