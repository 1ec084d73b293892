package issuecode

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fasciculo/model/numeral"
	"fasciculo/model/plain"
)

// Slot is one of the texts of an Issue in which a designation is typed.
type Slot int

// The slots, in the order of a form.
const (
	SlotSeries Slot = iota
	SlotYear
	SlotVolume
	SlotNumber
	SlotWhen
	// noSlot is the place of a whole designation.
	noSlot
)

// Slots lists every slot.
func Slots() []Slot { return []Slot{SlotSeries, SlotYear, SlotVolume, SlotNumber, SlotWhen} }

// In returns the issue's text in a slot.
func (s Slot) In(i *Issue) *string {
	return [...]*string{&i.Series, &i.Year, &i.Volume, &i.Number, &i.When}[s]
}

// Field returns the field of the code that a slot goes to, or for the series, which has none, the nearest.
func (s Slot) Field() Field {
	return [...]Field{FieldVolume, FieldYear, FieldVolume, FieldNumber, FieldNumber}[s]
}

// ParseIssue spreads a whole designation, as a cover prints it, over the fields of an issue. What
// cannot be read is kept, between « and », after the month or date. The language may be empty.
func ParseIssue(text string, language Language) Issue {
	r := readSlot(plain.Clean(text), noSlot, language)
	r.addUnread(r.shortYear)
	return r.issue(Issue{Language: language})
}

// Over returns the issue with the parts that it lacks taken from another.
func (i Issue) Over(other Issue) Issue {
	for _, slot := range Slots() {
		*slot.In(&i) = cmp.Or(*slot.In(&i), *slot.In(&other))
	}
	i.Kind, i.Part = cmp.Or(i.Kind, other.Kind), cmp.Or(i.Part, other.Part)
	return i
}

// Spread returns the issue with each part in its own field. What the text in a slot says replaces what the others did.
func (i Issue) Spread(from Slot) Issue {
	r, _ := i.Clean().gather(from, readSlot)
	return r.issue(i)
}

func (r *reading) issue(like Issue) Issue {
	when := r.whenText
	if r.unread != "" {
		when = strings.TrimSpace(when + " «" + r.unread + "»")
	}
	return Issue{
		Series: r.series.text, Year: r.year.text, Volume: r.volume.text, Number: r.number.text, When: when,
		Kind: r.kind, Part: r.part, Language: like.Language, NumberField: like.NumberField,
	}
}

var (
	paddedDay = regexp.MustCompile(`^0[1-9]\.? ?(?:de )?\pL+\.?$`)
	// In the number's own slot, "2 (45)" may as well be a number and its place in the whole run.
	numberInParentheses = regexp.MustCompile(`^[0-9]{1,3} \([0-9]{1,3}\)$`)
)

type slotReader func(text string, slot Slot, language Language) *reading

// readSlot reads the clean text of one slot. If that says nothing of the others, all of it is the slot's own, whether or not it is understood.
func readSlot(text string, slot Slot, language Language) *reading {
	if _, ok := numeral.Plain(text); ok && slot < SlotWhen {
		return wholly(text, slot)
	}
	r := readText(text, slot, language)
	if slot == SlotYear {
		if _, wrong := readYear(text); !wrong.refuse() {
			return wholly(text, slot)
		}
	}
	asNumber := slot == noSlot && (r.special || r.saysOnly(noSlot)) || slot == SlotNumber
	switch {
	case slot == SlotNumber && r.when.Day > 0 && paddedDay.MatchString(text):
		r.when.padded = true
	case slot == SlotYear && r.year.text != "":
	case slot < SlotWhen && r.saysOnly(slot) && (r.unread != "" || len(r.slots()) == 0 && !r.absent),
		slot == SlotNumber && numberInParentheses.MatchString(text):
		return wholly(text, slot)
	case asNumber && r.unread != "" && r.number.text == "":
		r.number, r.unread = wholly(r.unread, SlotNumber).number, ""
	}
	return &r
}

func wholly(text string, slot Slot) *reading {
	r, l := new(reading), level{text: text, value: numeral.WithoutCaption(text)}
	l.caption = strings.TrimSpace(strings.TrimSuffix(text, l.value))
	switch slot {
	case SlotSeries:
		r.series = level{text: text, value: text}
	case SlotYear:
		r.year, _ = readYear(text)
		r.year.text = text
	case SlotVolume:
		r.volume = l
	default:
		r.number = l
	}
	return r
}

// gather joins the readings of an issue's slots. Where two give one part, it takes the
// leading slot's, or else that of the part's own, with a warning.
func (i Issue) gather(leading Slot, readSlot slotReader) (all reading, doubts Findings) {
	var readings [noSlot]*reading
	all.kind, all.part = i.Kind, i.Part
	for slot := range noSlot {
		if text := *slot.In(&i); text != "" {
			readings[slot] = readSlot(text, slot, i.Language)
			all.take(readings[slot], slot, false)
		}
	}
	for slot, r := range readings {
		if r == nil {
			continue
		}
		leads := Slot(slot) == leading
		if leads && leading != SlotYear && r.year.text != "" {
			all.displaceYear()
		}
		for part := range noSlot {
			if kept, other := all.take(r, part, leads); other != "" {
				doubts = append(doubts, warning(part.Field(), "code.conflict", kept, other))
			}
		}
		all.kind, all.part = choose(leads, all.kind, r.kind), choose(leads, all.part, r.part)
		all.addUnread(r.unread)
	}
	for _, r := range readings {
		if r != nil && r.shortYear != "" && !strings.HasSuffix(span(all.year.first, 0, ""), r.shortYear) {
			all.addUnread(r.shortYear)
		}
	}
	return all, doubts
}

// displaceYear makes room for a calendar year where the year's field has the 12 of "año 12", which is a volume.
func (r *reading) displaceYear() {
	text := r.year.text
	if _, wrong := readYear(text); !wrong.refuse() {
		return
	} else if _, isNumeral := numeral.Integer(plain.Fold(text)); isNumeral && r.volume.text == "" {
		r.volume = level{text: text, value: text}
	} else if !sameNumbers(text, r.volume.value) {
		r.addUnread(text)
	}
}

func (r *reading) addUnread(text string) {
	if r.unread != "" && text != "" {
		r.unread += "; "
	}
	r.unread += text
}

func choose[T comparable](leads bool, had, found T) T {
	if leads {
		return cmp.Or(found, had)
	}
	return cmp.Or(had, found)
}

// take fills one part from another reading. If it has that part already, and they disagree, it returns both texts.
func (r *reading) take(from *reading, part Slot, replace bool) (kept, other string) {
	switch part {
	case SlotYear:
		switch y := from.year; {
		case y.text == "":
		case r.year.text == "" || replace || r.year.last < y.last && (r.year.first == y.first || r.year.first == y.last):
			r.year = y
		case r.year != y && !r.year.overlaps(y):
			return r.year.text, y.text
		}
	case SlotWhen:
		switch {
		case from.whenText == "":
		case r.whenText == "" || replace:
			r.when, r.whenText = from.when, from.whenText
		case !r.when.Agrees(from.when):
			return r.whenText, from.whenText
		}
	default:
		switch mine, theirs := r.level(part), from.level(part); {
		case theirs.text == "":
		case mine.text == "" || replace:
			*mine = *theirs
		case *mine != *theirs && !sameNumbers(mine.value, theirs.value):
			return mine.text, theirs.text
		}
	}
	return "", ""
}

func (r *reading) level(slot Slot) *level {
	return [...]*level{SlotSeries: &r.series, SlotVolume: &r.volume, SlotNumber: &r.number}[slot]
}

func sameNumbers(a, b string) bool {
	first, ok := numeral.Integers(plain.Fold(a))
	second, _ := numeral.Integers(plain.Fold(b))
	return ok && slices.Equal(first, second)
}
