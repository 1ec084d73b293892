package store

import (
	"encoding/json"
	"strconv"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
)

// recordContent is what a record's content column holds.
type recordContent struct {
	isbd.Description
	access.Points
	Host model.Host  `json:"host,omitzero"`
	Kept model.Cells `json:"kept,omitempty"`
}

func contentOf(r model.Record) recordContent {
	return recordContent{r.Description, r.Points, r.Host, r.Kept}
}

// jsonText is JSON that is being written.
type jsonText []byte

// appendContent writes just what encoding/json does, which a test checks, in a quarter of its time. That was a sixth of an import's.
func (j jsonText) appendContent(c recordContent) jsonText {
	if c.Material == "" || c.Elements == nil || c.Reduced || len(c.Parts) > 0 || c.Host != (model.Host{}) || c.Kept != "" {
		text, _ := json.Marshal(c) // It holds only texts and numbers.
		return append(j, text...)
	}
	j = j.text(`{"material":`, string(c.Material)).unlessEmpty(`,"profile":`, string(c.Profile)).unlessEmpty(`,"level":`, string(c.Level))
	j = append(j, `,"elements":[`...)
	for i := range c.Elements {
		e := &c.Elements[i]
		j = j.comma(i).text(`{"kind":`, string(e.Kind)).text(`,"text":`, e.Text).when(e.Supplied, `,"supplied":true`).
			when(e.Parallel, `,"parallel":true`).when(e.Repeat, `,"repeat":true`).when(e.Heading, `,"heading":true`).when(true, `}`)
	}
	j = append(j, ']').when(len(c.Access) > 0, `,"access":[`)
	for i := range c.Access {
		p := &c.Access[i]
		j = j.comma(i).text(`{"kind":`, string(p.Kind)).text(`,"text":`, p.Text).unlessEmpty(`,"role":`, p.Role).
			unlessEmpty(`,"source":`, p.Source).unlessEmpty(`,"about":`, string(p.About)).when(p.Main, `,"main":true`)
		if p.Field != 0 {
			j = strconv.AppendInt(append(j, `,"field":`...), int64(p.Field), 10)
		}
		j = append(j, '}')
	}
	j = j.when(len(c.Access) > 0, `]`).unlessEmpty(`,"language":`, c.Language).unlessEmpty(`,"country":`, c.Country).when(len(c.URLs) > 0, `,"urls":[`)
	for i, url := range c.URLs {
		j = j.comma(i).text("", url)
	}
	return j.when(len(c.URLs) > 0, `]`).unlessEmpty(`,"files_under":`, c.FilesUnder).
		unlessEmpty(`,"abbreviated_title":`, c.Abbreviated).when(true, `}`)
}

func (j jsonText) when(so bool, literal string) jsonText {
	if so {
		return append(j, literal...)
	}
	return j
}

func (j jsonText) comma(index int) jsonText { return j.when(index > 0, ",") }

func (j jsonText) unlessEmpty(key, value string) jsonText {
	if value == "" {
		return j
	}
	return j.text(key, value)
}

// isEscaped marks the bytes that encoding/json may write in another way.
var isEscaped = func() (table [256]bool) {
	for c := range table {
		table[c] = c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&'
	}
	return table
}()

func (j jsonText) text(key, value string) jsonText {
	j = append(j, key...)
	for i := range len(value) {
		if isEscaped[value[i]] {
			quoted, _ := json.Marshal(value) // Any text can be.
			return append(j, quoted...)
		}
	}
	return append(append(append(j, '"'), value...), '"')
}
