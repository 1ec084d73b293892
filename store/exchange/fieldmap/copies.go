package fieldmap

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/issuecode"
	"fasciculo/model/marc"
)

// ownCodeField ends a field in which this program has written a copy: its code, and then the subfields of model.CatalisField.
const ownCodeField = mark + "2fasciculo"

func codeIn(f marc.Field) (issuecode.Code, bool) {
	const shortest = 29
	for i, piece := range strings.Split(f.Data, mark) {
		if piece = strings.TrimSpace(piece[min(i, 1, len(piece)):]); len(piece) >= shortest && len(piece) <= shortest+len("*+0*") {
			if code, _, err := issuecode.ReadScan(piece); err == nil && strings.Contains(piece, "-") {
				return code, true
			}
		}
	}
	return issuecode.Code{}, false
}

func isCodeField(f marc.Field) bool {
	_, has := codeIn(f)
	return has
}

// listed is a copy that a format's own fields list, with the places of those fields.
type listed struct {
	model.Copy
	fields []int
}

// isOfCopy reports whether a tag's every occurrence is of one copy.
func (r *reading) isOfCopy(tag string) bool { return r.holds(tag, inventory) }

func (r *reading) ofAllCopies(to Target) *value {
	all := r.all(to)
	if at := slices.IndexFunc(all, func(v *value) bool { return !r.isOfCopy(v.Tag) || r.level == serialLevel }); at >= 0 {
		return all[at]
	}
	return nil
}

// takeShelf gives a serial or an article, which may have no copy to bear it, its call number as a local class number too.
func (r *reading) takeShelf() {
	r.feeding = ofShelf
	shelved, where := r.ofAllCopies(callNumber), r.ofAllCopies(location)
	r.shelf.CallNumber, r.shelf.Location = r.take(shelved), cmp.Or(where, &value{}).text
	if r.level == serialLevel {
		r.CallNumber, r.Location = r.shelf.CallNumber, r.shelf.Location
	}
	if shelved != nil && (r.level == serialLevel || r.level == analytic) {
		r.point(shelved, access.Point{Kind: access.Class, Text: shelved.text})
	} else if r.level != serialLevel && r.level != analytic {
		r.take(where)
	}
}

var (
	copyNumber = regexp.MustCompile(`(?i)^(?:c|e|ej|ex|cop|copy|ejemplar)?[. ]*([0-9]{1,3})\.?$`)
	// numberAndCopy is an inventory number with the copy's own after it.
	numberAndCopy = regexp.MustCompile(`(?i)^(\S+) +((?:e|ej|ex)\.? ?[0-9]{1,3})$`)
)

// takeCopies lists the copies of a book, or of an annex's mother. The inventory number of a whole serial is that of no copy.
func (r *reading) takeCopies(mother *reading) {
	r.feeding = ofCopies
	if mother.level != serialLevel && mother.level != analytic || r.level == issueLevel {
		for at, f := range r.fields {
			inField := slices.DeleteFunc(r.all(inventory, callNumber, location, copyName, copyNote), func(v *value) bool { return v.field != at })
			if r.isOfCopy(f.Tag) && len(inField) > 0 {
				r.list(inField, mother)
			}
		}
		if len(r.own) == 0 && (r.shelf != model.Shelving{} || r.has(copyName) || r.has(parent) || r.level == issueLevel) && len(r.coded) == 0 {
			r.own = append(r.own, r.copyOf(nil, mother))
		}
	}
	if len(r.own) == 1 {
		r.describeCopy(&r.own[0], r.all(copyName, copyNote))
	}
	if v := r.first(copyCount); v != nil && len(r.own) > 0 && copyNumber.MatchString(v.text) {
		count, _ := strconv.Atoi(copyNumber.FindStringSubmatch(r.take(v))[1]) // They are digits.
		for len(r.own) < count {
			r.own = append(r.own, r.copyOf(nil, mother))
		}
	}
	for i := range r.own {
		if r.level == issueLevel {
			r.own[i].Number = i + 1
		}
	}
	if gone := r.first(withdrawn); gone != nil {
		r.warn("field.withdrawn", gone.text)
		for i := range r.own {
			r.own[i].Withdrawn = true
		}
	}
}

// list adds the copy of a field, unless one of another tag has listed it, as PMB's 995 does before its 996.
func (r *reading) list(values []*value, mother *reading) {
	c := r.copyOf(values, mother)
	at := slices.IndexFunc(r.own, func(other listed) bool {
		return c.Inventory != "" && other.Inventory == c.Inventory && !slices.ContainsFunc(other.fields, func(f int) bool { return r.fields[f].Tag == values[0].Tag })
	})
	if at < 0 {
		at, r.own = len(r.own), append(r.own, c)
	}
	own := &r.own[at]
	own.CallNumber, own.Location = cmp.Or(own.CallNumber, c.CallNumber), cmp.Or(c.Location, own.Location)
	if own.fields = append(own.fields, values[0].field); !strings.Contains(own.Note, c.Note) {
		own.Note = joined(". ", own.Note, c.Note)
	}
}

func (r *reading) copyOf(values []*value, mother *reading) listed {
	c := listed{Copy: model.Copy{Issue: r.issue, Shelving: model.Shelving{
		CallNumber: cmp.Or(r.shelf.CallNumber, mother.shelf.CallNumber), Location: cmp.Or(r.shelf.Location, mother.shelf.Location),
	}}}
	r.describeCopy(&c, values)
	return c
}

func (r *reading) describeCopy(c *listed, values []*value) {
	for _, v := range values {
		switch text := r.take(v); v.To {
		case inventory:
			if m := numberAndCopy.FindStringSubmatch(text); m != nil {
				text = m[1]
				c.Number, _ = strconv.Atoi(copyNumber.FindStringSubmatch(m[2])[1]) // They are digits.
			}
			if c.Inventory == "" && hasDigit(text) {
				c.Inventory = text
			} else {
				c.Note = joined(". ", c.Note, text)
				r.warn("field.no_inventory", text)
			}
		case callNumber:
			c.CallNumber = text
		case location:
			c.Location = text
		default:
			if m := copyNumber.FindStringSubmatch(text); m != nil && v.To == copyName {
				c.Number, _ = strconv.Atoi(m[1]) // They are digits.
			} else if v.Caption != "" {
				c.Note = joined(". ", c.Note, r.tr.T("field.caption."+v.Caption)+" "+text)
			} else {
				c.Note = joined(". ", c.Note, text)
			}
		}
	}
}

// addCopies adds those of the record itself, or of an annex. One that has a field of its code is taken from that.
func (r *reading) addCopies(from *reading) {
	for _, c := range from.own {
		if at := slices.IndexFunc(r.Copies, func(other model.Copy) bool { return other.Origin.Tag != "" && bears(other, c.Inventory) }); at >= 0 {
			r.Copies[at].Kept = c.Kept
		} else if c.Inventory != "" || len(r.coded) == 0 {
			r.Copies = append(r.Copies, c.Copy)
		}
	}
	for _, c := range from.codedCopies() {
		at := slices.IndexFunc(r.Copies, func(other model.Copy) bool { return other.Origin.Tag == "" && bears(c, other.Inventory) })
		if at < 0 {
			r.Copies = append(r.Copies, c)
		} else {
			c.Kept = r.Copies[at].Kept
			r.Copies[at] = c
		}
	}
}

// bears reports whether a copy has an inventory number, or had it before it was given another.
func bears(c model.Copy, number string) bool {
	return number != "" && (slices.Contains(c.Keys(), model.InventoryKey(number)) || strings.Contains(c.Note, "["+number+"]"))
}

// codedCopies have an Origin, which tells them from the others until the record is done.
func (r *reading) codedCopies() (copies []model.Copy) {
	for _, f := range r.coded {
		data := "  "
		if _, subfields, _ := strings.Cut(f.Data, mark); strings.HasSuffix(f.Data, ownCodeField) {
			data += mark + subfields
		}
		if code, has := codeIn(f); has {
			data += mark + model.CatalisField.Code + code.String()
		}
		found, warnings := marc.Record{Fields: []marc.Field{{Tag: model.CatalisField.Tag, Data: data}}}.ReadCopies(model.CatalisField)
		copies, r.Warnings = append(copies, found...), append(r.Warnings, warnings...)
	}
	for _, v := range r.all(code) {
		if code, has := codeIn(marc.Field{Data: v.text}); has {
			copies, v.fed = append(copies, model.Copy{Code: code, Issue: code.Request().Issue}), ofCopies
		}
	}
	return copies
}

// takeAnnexes gives a record the copies, issues and holdings that stand in records of their own.
func (r *reading) takeAnnexes(annexes [][]marc.Field) (read []*reading) {
	for _, fields := range annexes {
		a := r.open(fields)
		_, number := a.control()
		a.takeShelf()
		if a.takeHoldings(); len(a.Stated) > 0 {
			r.state([]string{a.Stated[0].Text})
		}
		had, isHeld := len(r.Copies), len(a.Stated) == 0 && a.takeIssue(r, number)
		if isHeld {
			a.takeCopies(r)
		}
		a.take(a.first(parent))
		if a.keepRest(); isHeld {
			r.addCopies(a)
		}
		if len(r.Copies) > had {
			for i := had; i < len(r.Copies); i++ {
				r.Copies[i].Kept = r.Copies[i].Kept.And(a.Kept)
			}
			r.KeptTags, r.LeftTags = append(r.KeptTags, a.KeptTags...), append(r.LeftTags, a.LeftTags...)
		}
		if r.Warnings, read = append(r.Warnings, a.Warnings...), append(read, a); len(a.coded) == 0 {
			r.MARC.Fields = append(r.MARC.Fields, a.source())
		}
	}
	for i := range r.Copies {
		r.Copies[i].Origin = model.CopyOrigin{}
	}
	if r.level != serialLevel {
		numberTheRest(r.Copies)
	}
	return read
}

// numberTheRest gives the lowest free numbers to a book's copies that have none. Libraries number the second copy, and not the first.
func numberTheRest(copies []model.Copy) {
	taken := map[int]bool{}
	for _, c := range copies {
		taken[c.Number] = true
	}
	for i, next := 0, 1; i < len(copies) && len(taken) > 1; i++ {
		for taken[next] {
			next++
		}
		if copies[i].Number == 0 {
			copies[i].Number, taken[next] = next, true
		}
	}
}

// takeIssue reports whether an annex may have copies, as that of an issue that is not held may not.
func (r *reading) takeIssue(mother *reading, titleNumber string) bool {
	if r.level != issueLevel {
		return true
	}
	r.feeding = ofCopies
	if v := r.first(presence); v != nil && r.Codes.meaning(v.Codes, r.take(v)) != "held" {
		mother.Absent++
		return false
	}
	when := r.takeDate()
	r.issue = issuecode.Issue{Year: when, Volume: r.take(r.first(volume)), Number: r.take(r.first(number))}
	if v := r.first(partNumber); v != nil && r.issue.Number == "" {
		r.issue.Number = r.take(v)
	}
	if r.Indicators && !r.has(inventory) { // PMB describes an issue in one record, and lists its copies in another.
		for _, v := range r.all(note, contents, abstract, subject, person, body, url) {
			mother.Kept = mother.Kept.With(designation(r.issue.Volume, r.issue.Number, when), v.text)
		}
		return false
	}
	if v := r.first(issueKind); v != nil && slices.Contains(issuecode.Kinds()[1:], issuecode.Kind(r.Codes.meaning(v.Codes, v.text))) {
		r.issue.Kind = issuecode.Kind(r.Codes.meaning(v.Codes, r.take(v)))
	}
	if listed := titleNumber + " " + r.issue.Identity(); titleNumber != "" && !r.has(inventory) {
		if r.issues[listed] {
			mother.Repeated++
			return false
		}
		r.issues[listed] = true
	}
	return true
}
