package access

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// Role is something that a name may have done. Its words are translated under "role.<code>".
type Role string

// roles are MARC's relator codes, each with the starts of the words that tell it in a statement of responsibility.
var roles = []struct {
	code  Role
	stems []string
}{
	{"aut", list("autor author escrit written")},
	{"edt", list("edit edic ed")},
	{"com", list("compil comp org organizado organizador recopil selec")},
	{"pbd", list("coord")},
	{"drt", list("direc dirig dir")},
	{"trl", list("trad transl version")},
	{"ill", list("ilustr illustr dibuj")},
	{"wpr", list("prolog prefac foreword introduc presentac")},
	{"pht", list("fotogr photo")},
	{"ctb", list("colabor collabor contrib")},
	{"cmp", list("compositor composer")},
	{"prf", list("interpret perform")},
	{"ths", nil},
	{"isb", nil},
}

// Author is the role of those who wrote the item.
const Author Role = "aut"

// Roles lists those that are offered.
func Roles() []Role {
	codes := make([]Role, len(roles))
	for i, role := range roles {
		codes[i] = role.code
	}
	return codes
}

// RoleIn returns the role that some words tell, or "".
func RoleIn(text string) Role {
	for _, word := range plain.Words(text) {
		for _, role := range roles {
			for _, stem := range role.stems {
				if word == stem || word == stem+"s" || len(stem) > 3 && stem != "comp" && strings.HasPrefix(word, stem) {
					return role.code
				}
			}
		}
	}
	return ""
}

// MayBeMain reports whether a record is entered under its first name when that has a role (AACR2 21.4 and 21.7).
func MayBeMain(role string) bool { return role == "" || Role(role) == Author || RoleIn(role) == Author }

// Proposal is a name that a statement of responsibility seems to give.
type Proposal struct {
	Kind Kind
	Text string
	Role Role
}

var (
	lead        = lazy.Regexp(`(?i)^(?:.*?\b(?:por|by|par|pelo|pela|a cargo de)(?: (?:el|la|los|las|the))?|[^:]*:) `)
	trailing    = lazy.Regexp(`(?:,\s*|\s+\(?)(\p{Ll}[\p{Ll}. ]*)\)?$`)
	conjunction = lazy.Regexp(` (?:y|e|and|et|und|&) `)
	brackets    = strings.NewReplacer("[", "", "]", "")
)

// Propose reads the names in one statement of responsibility. The language is that of the item, or "".
func Propose(statement, language string) (proposals []Proposal) {
	for part := range strings.SplitSeq(plain.Clean(statement), ";") {
		names, role := withoutRole(strings.TrimSpace(brackets.Replace(omitted().ReplaceAllString(part, ""))))
		for _, name := range separate(names) {
			p := Proposal{Kind: KindOf(name), Text: name, Role: role}
			if p.Kind == Person {
				p.Text = Inverted(name, language)
			}
			p.Text = cmp.Or(numberedMeeting(name), p.Text)
			proposals = append(proposals, p)
		}
	}
	return proposals
}

// withoutRole takes away the words before or after the names that say what they did.
func withoutRole(text string) (names string, role Role) {
	if m := trailing().FindStringSubmatch(text); m != nil && RoleIn(m[1]) != "" {
		text, role = strings.TrimSuffix(text, m[0]), RoleIn(m[1])
	}
	said := lead().FindString(text)
	if words := strings.Fields(text); said == "" || KindOf(said) != Person && isCapital(said) {
		at := 0
		if len(words) > 1 && RoleIn(words[0]) != "" && !slices.Contains(bodyWords, plain.Fold(words[0])) {
			at = 1
		}
		for at < len(words) && !isCapital(words[at]) {
			at++
		}
		said = strings.Join(words[:at], " ")
	}
	if told := RoleIn(said); role == "" {
		role = told
	}
	return strings.TrimSpace(text[len(said):]), role
}

func isCapital(text string) bool { return text != "" && !unicode.IsLower([]rune(text)[0]) }

// separate parts a list of names. A body keeps its commas and its "y", and so does "Cardoza y Aragón".
func separate(text string) (names []string) {
	listed := strings.Split(text, ", ")
	for at, piece := range listed {
		if KindOf(piece) != Person {
			return append(names, bodies(strings.TrimSpace(strings.Join(listed[at:], ", ")))...)
		}
		pieces := conjunction().Split(" "+piece, -1)
		for i, name := range pieces {
			name = strings.TrimSpace(name)
			words, last := strings.Fields(name), len(names)-1
			switch {
			case len(words) == 0, !isCapital(words[len(words)-1]):
			case i > 0 && last >= 0 && strings.Contains(piece, " y "+name) && strings.Contains(names[last], " ") && isOneSurname(words):
				names[last] += " y " + name
			case i == 0 && last >= 0 && slices.Contains(kinship, strings.TrimSuffix(plain.Fold(name), ".")):
			default:
				names = append(names, name)
			}
		}
	}
	return names
}

var nextBody = lazy.Regexp(`(, | (?:y|e|and) )(?:(?i:el|la|the) )?(\p{Lu}\pL+)`)

// bodies parts a text where another body's name starts: after "y" it is a second body, and after a comma a unit of the first.
func bodies(text string) []string {
	return strings.Split(nextBody().ReplaceAllStringFunc(text, func(found string) string {
		m := nextBody().FindStringSubmatch(found)
		switch word := plain.Fold(m[2]); {
		case !slices.Contains(bodyWords, word) || word == "sociedad" || word == "society" || word == "inc" || word == "ltd":
			return found
		case m[1] == ", ":
			return ". " + m[2]
		}
		return "\n" + m[2]
	}), "\n")
}

func isOneSurname(words []string) bool {
	return !slices.ContainsFunc(words[:len(words)-1], func(word string) bool { return !isParticle(word) })
}

// IsIn reports whether a point is the proposed name already, in that form or a fuller or shorter one.
func (p Proposal) IsIn(point Point) bool {
	own, other := plain.Words(p.Text), plain.Words(point.Text)
	if !point.Kind.IsName() || len(own) == 0 || len(other) == 0 {
		return false
	}
	_, given, inverted := strings.Cut(p.Text, ", ")
	if initial := plain.Fold(given); inverted && p.Kind == Person && initial != "" {
		_, theirs, _ := strings.Cut(point.Text, ", ")
		if own[0] == other[0] && strings.HasPrefix(plain.Fold(theirs), initial[:1]) {
			return true
		}
	}
	return !slices.ContainsFunc(own, func(word string) bool { return !slices.Contains(other, word) })
}
