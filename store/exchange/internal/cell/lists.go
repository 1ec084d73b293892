package cell

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model/access"
)

// Split returns the items of a list: its lines, what bars or semicolons part, or what stands between < and >.
func Split(text string) []string {
	if strings.HasPrefix(text, "<") && strings.HasSuffix(text, ">") {
		text = strings.NewReplacer("> <", "|", "><", "|").Replace(text[1 : len(text)-1])
	}
	return splitAt(text, "\n|;")
}

func splitAt(text, signs string) (items []string) {
	for item := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(signs, r) }) {
		if item = strings.TrimSpace(item); !IsBlank(item) {
			items = append(items, item)
		}
	}
	return items
}

var subdivision = regexp.MustCompile(` (?:-|–|—|>) | ?-- ?`)

// Subjects returns those of a cell, with their subdivisions.
func Subjects(text string, byCommas bool) (subjects []string) {
	if text = strings.ReplaceAll(text, " / ", "|"); byCommas && len(Split(text)) == 1 {
		text = strings.ReplaceAll(text, ",", "|")
	}
	for _, subject := range Split(text) {
		subjects = append(subjects, subdivision.ReplaceAllString(subject, access.Subdivision))
	}
	return subjects
}

var (
	conjunction = regexp.MustCompile(`(?i) (?:y|e|and|&) `)
	thousands   = regexp.MustCompile(`^[1-9][0-9]{0,2}(?:[.,][0-9]{3})+$`)
	fromTo      = regexp.MustCompile(`^([0-9]{1,9}) ?(-|–|a|al|to) ?([0-9]{1,9})$`)
)

// Inventories returns the numbers of a cell. A range stands for all of its own only if a row says that it has that many copies.
func Inventories(text string, copies int) []string {
	if IsInteger(text) && strings.Trim(text, "0") != "" {
		return []string{text}
	} else if m := fromTo.FindStringSubmatch(text); m != nil && copies > 1 && atoi(m[3])-atoi(m[1]) == copies-1 {
		return count(atoi(m[1]), atoi(m[3]))
	} else if thousands.MatchString(text) && len(text) <= len("99,999") {
		return []string{strings.Replace(text, ",", "", 1)}
	}
	numbers := Split(conjunction.ReplaceAllString(strings.NewReplacer(",", "|", " / ", "|", " - ", "|").Replace(text), "|"))
	if len(numbers) > 1 && slices.ContainsFunc(numbers, func(number string) bool { return !strings.ContainsAny(number, digits) }) {
		return []string{text}
	}
	return slices.DeleteFunc(numbers, func(number string) bool { return Words().NoNumber.Has(number) || strings.Trim(number, "0?") == "" })
}

func count(from, to int) (numbers []string) {
	for n := from; n <= to; n++ {
		numbers = append(numbers, strconv.Itoa(n))
	}
	return numbers
}

// IssueNumbers returns the issues of a cell that lists several, or nil. "3-4" and "1-3" alone are one issue each, and "1-12" is twelve.
func IssueNumbers(text string) (numbers []string) {
	const widestIssue, most = 3, 400
	if IsInteger(text) || strings.Trim(text, digits+" ,;\n/-–yealto") != "" || thousands.MatchString(text) && len(text) <= len("99,999") {
		return nil
	}
	if strings.ContainsAny(text, ",;") {
		text = conjunction.ReplaceAllString(text, ",")
	}
	pieces := splitAt(text, ",;\n")
	for _, piece := range pieces {
		m := fromTo.FindStringSubmatch(piece)
		if m == nil && strings.Trim(piece, digits+"/") != "" {
			return nil
		} else if m == nil {
			numbers = append(numbers, piece)
			continue
		}
		from, to := atoi(m[1]), atoi(m[3])
		switch isDash := m[2] == "-" || m[2] == "–"; {
		case to <= from || to-from >= most || len(numbers) >= most:
			return nil
		case isDash && (to == from+1 || len(pieces) == 1 && to-from < widestIssue):
			numbers = append(numbers, piece)
		default:
			numbers = append(numbers, count(from, to)...)
		}
	}
	if len(numbers) < 2 || len(numbers) > most {
		return nil
	}
	return numbers
}

var (
	nameSigns = strings.NewReplacer("/", "|", " & ", "|", " - ", "|", " Y ", " y ", "--", "|")
	initials  = regexp.MustCompile(`^(?:\p{Lu}\.[ -]?)+$`)
	// phrased finds what makes a cell more than one name: a list, or words about what they did.
	phrased = regexp.MustCompile(`[,:(\[…]|\.\.\.|^\p{Ll}|\b(?:y|e|and|et|por|by)\b| \p{Ll}+\.$`)
	aside   = regexp.MustCompile(`^(.+?) ?[(\[]([^()\[\]]+)[)\]]$`)
)

// Names returns the persons and bodies of a cell, with each surname first. The language is that of the item, or "".
func Names(text, language string) (points []access.Point) {
	for _, piece := range Split(text) {
		if Words().NoOne.Has(piece) {
			continue
		}
		pieces := []string{piece}
		if access.KindOf(piece) == access.Person || strings.Contains(piece, " / ") {
			pieces = Split(nameSigns.Replace(piece))
		}
		for _, piece := range pieces {
			points = append(points, namesIn(piece, language)...)
		}
	}
	return slices.DeleteFunc(points, func(p access.Point) bool { return Words().NoOne.Has(p.Text) })
}

func namesIn(text, language string) (points []access.Point) {
	role := ""
	if m := aside.FindStringSubmatch(text); m != nil && access.RoleIn(m[2]) != "" {
		text, role = m[1], m[2]
	}
	add := func(name string) { points = append(points, access.Point{Kind: kindOf(name), Text: name, Role: role}) }
	switch parts := conjunction.Split(text, -1); {
	case !phrased.MatchString(text) && access.KindOf(text) == access.Person:
		add(access.Inverted(text, language))
	case access.IsInverted(text), !phrased.MatchString(text):
		add(text)
	case !slices.ContainsFunc(parts, func(part string) bool { return inverted(part) == nil }):
		for _, part := range parts {
			for _, name := range inverted(part) {
				add(name)
			}
		}
	default:
		for _, p := range access.Propose(text, language) {
			points = append(points, access.Point{Kind: cmp.Or(kindOf(p.Text), p.Kind), Text: p.Text, Role: role})
		}
		if len(points) == 0 {
			add(text)
		}
	}
	return points
}

// kindOf takes a long word in capitals for a surname, and not for a body's initials.
func kindOf(name string) access.Kind {
	const longestInitials = 6
	if !strings.Contains(name, " ") && len(name) > longestInitials {
		return access.KindOf(strings.ToLower(name))
	}
	return access.KindOf(name)
}

// inverted returns the names of a text such as "Paz, A., Ruiz, B. C.", or of one with its surname first, or else nil.
func inverted(text string) (names []string) {
	if text = strings.Trim(text, ", "); access.IsInverted(text) {
		return []string{text}
	}
	parts := splitAt(text, ",")
	for pair := range slices.Chunk(parts, 2) {
		if len(pair) < 2 || !initials.MatchString(pair[1]) && (strings.Contains(pair[0], " ") || len(parts) == 2) {
			return nil
		}
		names = append(names, pair[0]+", "+pair[1])
	}
	return names
}
