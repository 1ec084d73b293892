package isbd

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"fasciculo/model/finding"
	"fasciculo/model/identifier"
)

// Limits of one level of a finished description. A draft may pass them, so nothing typed is lost.
const (
	maxElements   = 2000
	maxTextLength = 10000
)

// Finding is a finding about one element of a description.
type Finding struct {
	finding.Finding
	// Level is the index in the Tree of the element's level.
	Level int
	// Element is the element's index in its level, or -1 where the finding is
	// that it is missing.
	Element int
	Kind    Kind
	// Fix is nil where there is none.
	Fix *Fix
}

// Fix replaces the elements of a level from From up to To.
type Fix struct {
	From, To int
	With     []Element
}

// Findings are the findings about one description.
type Findings []Finding

// Err returns the first finding of severity Error, or nil.
func (fs Findings) Err() error {
	if at := slices.IndexFunc(fs, func(f Finding) bool { return f.Severity == finding.Error }); at >= 0 {
		return fs[at]
	}
	return nil
}

// Options are what a check knows beyond the description. The zero value will do.
type Options struct {
	// Language is that of the words which fixes write.
	Language Language
	// Ranges, unless nil, says where the hyphens of an ISBN go.
	Ranges *identifier.Ranges
}

// Check applies every rule that a program can, and returns the findings level by level.
func (d Description) Check(options Options) Findings {
	options.Language = d.Profile.Language(string(options.Language))
	var findings Findings
	for index, part := range d.Tree() {
		l := &level{
			description: d, profile: d.Profile, options: options, isPart: index > 0,
			elements: part.Elements, shown: d.Profile.shown(part.Elements),
		}
		for _, f := range l.check() {
			f.Level = index
			findings = append(findings, f)
		}
	}
	return findings
}

// level is one level of a description being checked.
type level struct {
	description Description
	profile     Profile
	options     Options
	isPart      bool
	elements    []Element
	shown       []placed
}

// subject is one shown element of a level, among its neighbours.
type subject struct {
	placed
	*level
	// at is its index in shown.
	at int
	// previous is the kind before it in the same occurrence of its area, or "".
	previous Kind
}

// next returns the element after the subject in its area, or an empty one.
func (s subject) next() Element {
	if s.at+1 < len(s.shown) && s.shown[s.at+1].row.Area == s.row.Area {
		return s.shown[s.at+1].Element
	}
	return Element{}
}

func (s subject) report(severity finding.Severity, code, rule string, args ...string) Finding {
	return Finding{
		Finding: finding.Finding{Code: code, Severity: severity, Rule: s.profile.generalRule(rule), Args: args},
		Element: s.index,
		Kind:    s.Kind,
	}
}

// replace returns f with a fix that puts some elements, or none, in the subject's place.
func (s subject) replace(f Finding, with ...Element) Findings {
	f.Fix = &Fix{From: s.index, To: s.index + 1, With: with}
	return Findings{f}
}

// rewrite returns f with a fix that gives the subject a new text.
func (s subject) rewrite(f Finding, text string) Findings {
	e := s.Element
	e.Text = text
	return s.replace(f, e)
}

// move returns f with a fix that moves the subject to the other side of another element.
func (s subject) move(f Finding, past placed) Findings {
	from, to := min(s.index, past.index), max(s.index, past.index)+1
	with := slices.Clone(s.elements[from:to])
	if s.index < past.index {
		with = append(with[1:], with[0])
	} else {
		with = append(with[len(with)-1:], with[:len(with)-1]...)
	}
	f.Fix = &Fix{From: from, To: to, With: with}
	return Findings{f}
}

// elementCheck is a check and the kinds that it is for. With none, it is for all.
type elementCheck struct {
	run   func(subject) Findings
	kinds []Kind
}

func on(run func(subject) Findings, kinds ...Kind) elementCheck { return elementCheck{run, kinds} }

// checksOf returns the profile's checks.
func checksOf(p Profile) []elementCheck {
	checks := []elementCheck{
		on(checkDoubt), on(checkBalance), on(checkTypedPunctuation), on(checkOrder),
		on(checkNumber, Number, SeriesISSN), on(checkKeyTitle, KeyTitle),
		on(checkUnknown, Place, Publisher, ManufacturePlace, Manufacturer), on(checkDate, Date, ManufactureDate),
		on(checkOmittedNames, Responsibility, EditionResponsibility, SeriesResponsibility, Heading),
		on(checkErratum), on(checkCapitals), on(checkSupplied), on(checkFinalPoint),
		on(checkScale, Scale), on(checkCoordinates, Coordinates), on(checkMaterialOrder, Scale, FileType, MusicFormat),
	}
	if p == NOM {
		checks = append(checks, nomChecks()...)
	}
	return checks
}

func (l *level) check() Findings {
	findings := append(l.checkEssentials(), l.checkUnused()...)
	checks := checksOf(l.profile)
	var previous *placed
	for at, e := range l.shown {
		s := subject{placed: e, level: l, at: at}
		if !startsOccurrence(previous, e) {
			s.previous = previous.Kind
		}
		previous = &l.shown[at]
		if at == maxElements {
			return append(findings, s.report(finding.Error, "isbd.too_many", "", strconv.Itoa(maxElements)))
		}
		if utf8.RuneCountInString(e.Text) > maxTextLength {
			findings = append(findings, s.report(finding.Error, "isbd.too_long", "", strconv.Itoa(maxTextLength)))
			continue
		}
		for _, check := range checks {
			if check.kinds == nil || slices.Contains(check.kinds, e.Kind) {
				findings = append(findings, check.run(s)...)
			}
		}
	}
	if l.profile == NOM {
		findings = append(findings, l.checkNoteOrder()...)
	}
	return findings
}
