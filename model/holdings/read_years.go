package holdings

import (
	"regexp"
	"strings"

	"fasciculo/model/lazy"
)

var (
	since        = lazy.Regexp(`(?i)^(?:(desde|since|a partir de)|de|del|from|a[ñn]os?) `)
	untilToday   = lazy.Regexp(`(?i)^(?:-|a|al|hasta|to)? ?(?:(?:la|el) )?(?:actual(?:idad)?|presente?|hoy|fecha|en adelante|en curso|contin[uú]a|date|onwards?)\b`)
	noDate       = lazy.Regexp(`(?i)^s\. ?f\.`)
	bracketed    = lazy.Regexp(`^[(\[] ?([0-9][0-9/ -]*)[)\]]`)
	incomplete   = lazy.Regexp(`(?i)^[(\[]? ?(?:incomplet[oae]s?|incompl\.|inc\.|parcial(?:es)?|partial|n[uú]meros sueltos) ?[)\]]?`)
	complete     = lazy.Regexp(`(?i)^\(? ?complet[oae]s? ?\)?`)
	separator    = lazy.Regexp(`^(?:[,.:]|y |e |and )? *`)
	gluedVolume  = lazy.Regexp(`^((?:19|20)[0-9]{2})([1-9][0-9]?\()`)
	volumeLetter = lazy.Regexp(`^([A-Za-z]|bis) ?(?:\(|$)`)
	parenthesis  = lazy.Regexp(`^\(([^()]*)\)`)
	nextYearList = lazy.Regexp(`(?:,| y) ?(?:1[4-9]|20)[0-9]{2}\b|, ?\pL+\.? ?[0-9]`)
)

// yearsFirst reads a group in which years come before their volumes and issues: the program's own notation, SeCS's, CEPAL's, and plain words.
func (r *reader) yearsFirst(text string) {
	if r.notation == SeCS || !r.years.IsZero() {
		text = gluedVolume().ReplaceAllString(text, "$1 $2")
	}
	for first := true; text != ""; first = false {
		c := clause{rest: text, notation: r.notation}
		if c.readYears() {
			r.years = c.years
		} else if c.years, c.rest, c.inherited = r.years, text, true; !first || !r.years.IsSingle() || r.years.IsZero() {
			r.giveUp(text)
			return
		}
		if !c.readVolumes() {
			r.giveUp(text)
			r.years = Range{}
			return
		}
		r.add(c.runs...)
		r.Unread, text = append(r.Unread, c.remarks...), c.rest
	}
}

// clause is some years, and what is said of them.
type clause struct {
	rest     string
	notation Notation
	years    Range
	// inherited is set where the years are those of the group before.
	inherited, incomplete bool
	runs                  []Run
	// remarks say what is lacking.
	remarks []string
}

func (c *clause) take(shape *regexp.Regexp) []string {
	if c.rest == "" && shape != separator() {
		return nil
	}
	m := shape.FindStringSubmatch(c.rest)
	if m != nil {
		c.rest = strings.TrimSpace(c.rest[len(m[0]):])
	}
	return m
}

func (c *clause) readYears() (ok bool) {
	if c.take(noDate()) != nil {
		return true
	} else if m := c.take(bracketed()); m != nil {
		c.years, ok = wholeRange(m[1])
		c.incomplete = true
		return ok && c.years.isOfYears()
	}
	opening := c.take(since())
	c.years, c.rest, ok = cutRange(c.rest)
	if c.years.From == c.years.To && (c.take(untilToday()) != nil || opening != nil && opening[1] != "") {
		c.years.Open = true
	}
	return ok && c.years.isOfYears()
}

// opensNext reports whether the rest starts with later years, which are then no volume.
func (c *clause) opensNext() bool {
	next := clause{rest: c.rest}
	return next.readYears() && next.years.From.First > c.years.To.First && (!next.incomplete || c.notation == "" || c.notation == CEPAL)
}

func (c *clause) readVolumes() bool {
	for c.rest != "" {
		parted := c.take(separator())[0] != ""
		if c.rest == "" || parted && c.opensNext() {
			break
		} else if !c.readPiece(parted) {
			return false
		}
	}
	if len(c.runs) == 0 {
		c.runs = []Run{{}}
	}
	for i := range c.runs {
		c.runs[i].Incomplete = len(c.runs[i].Items) == 0 && (c.runs[i].Incomplete || c.incomplete)
	}
	spread(c.years, c.runs)
	first := c.runs[0]
	return !c.years.IsZero() && !c.inherited || !first.Volumes.IsZero() || len(first.Items) > 0
}

// latest returns the run that a list or a remark speaks of: the last if nothing has been said of it, and otherwise a new one.
func (c *clause) latest() *Run {
	if len(c.runs) == 0 || !c.runs[len(c.runs)-1].IsWhole() {
		c.runs = append(c.runs, Run{})
	}
	return &c.runs[len(c.runs)-1]
}

func (c *clause) readPiece(parted bool) (ok bool) {
	if c.take(complete()) != nil {
		return true
	} else if c.take(incomplete()) != nil {
		c.latest().Incomplete = true
		return true
	} else if m := c.take(parenthesis()); m != nil && hasLetter(m[1]) && lacking().MatchString(m[1]) {
		run := c.latest()
		if run.Items = itemsLess(m[1]); run.Items == nil {
			run.Incomplete, c.remarks = true, append(c.remarks, m[0])
		}
		return true
	} else if m != nil {
		run := c.latest()
		run.Items, ok = readItems(m[1])
		return ok
	} else if list := withoutCaption(c.rest, numberCaption); list != c.rest || special().MatchString(c.rest) || opensWithMonth(c.rest) {
		if c.rest = ""; nextYearList().MatchString(list) {
			at := nextYearList().FindStringIndex(list)[0]
			list, c.rest = list[:at], list[at:]
		}
		run := c.latest()
		run.Items, ok = readItems(strings.TrimSuffix(list, "."))
		return ok
	}
	return c.readVolume(parted)
}

func (c *clause) readVolume(parted bool) (ok bool) {
	var run Run
	if n := len(c.runs); n > 0 && !parted { // Only "28(1,3)-29" goes on without a comma.
		before := c.runs[n-1].Volumes.To.End()
		run.Volumes, c.rest, ok = cutRange(Mark{First: before}.String() + c.rest)
		run.Volumes.From = Mark{First: before + 1}
		c.runs = append(c.runs, run)
		return ok && before > 0 && run.Volumes.To.First > before && run.Volumes.To.First < 2*before+10
	}
	run.Volumes, c.rest, ok = cutRange(withoutCaption(c.rest, volumeCaption))
	if m := volumeLetter().FindStringSubmatch(c.rest); m != nil && run.Volumes.IsSingle() {
		run.VolumeSuffix, c.rest = strings.ToLower(m[1]), strings.TrimSpace(c.rest[len(m[1]):])
	}
	c.runs = append(c.runs, run)
	volumes := run.Volumes
	return ok && volumes.From.First > 0 && (!volumes.isOfYears() || c.years.Has(volumes.From.First) || c.years.IsZero()) && (!volumes.Open || c.years.Open)
}
