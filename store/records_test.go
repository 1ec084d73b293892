package store

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/access"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

func titlesFound(t *testing.T, c *Catalogue, q Query) string {
	t.Helper()
	var titles []string
	for _, r := range must(c.Search(t.Context(), q, Page{})) {
		titles = append(titles, r.Title())
	}
	if n := must(c.Count(t.Context(), q)); n != len(titles) {
		t.Errorf("%+v: counted %d of %q", q, n, titles)
	}
	return strings.Join(titles, "; ")
}

func TestSearchIgnoresAccentsAndCaseAndTakesNoOperators(t *testing.T) {
	c := newCatalogue(t)
	addSerial(t, c, "Zamora or not", "ISBN 0-571-08989-5")
	addSerial(t, c, "Ávila, 1978-1990", "")
	addSerial(t, c, "Año del ÑANDÚ", "ISSN 0031-899X")
	addSerial(t, c, "Наука и жизнь", "")
	for text, want := range map[string]string{
		"":                         "Año del ÑANDÚ; Ávila, 1978-1990; Zamora or not; Наука и жизнь",
		"AVILA":                    "Ávila, 1978-1990",
		"a\u0301vi":                "Ávila, 1978-1990",
		"nandu año":                "Año del ÑANDÚ",
		"НАУКА":                    "Наука и жизнь",
		"0031-899x":                "Año del ÑANDÚ",
		"0031899X":                 "Año del ÑANDÚ",
		"ISSN 0031-899X":           "Año del ÑANDÚ",
		"0571089895":               "Zamora or not",
		"05710-89895":              "Zamora or not",
		"1978-1990":                "Ávila, 1978-1990",
		"OR NOT":                   "Zamora or not",
		"avila OR zamora":          "",
		`-zamora "`:                "Zamora or not",
		`words:avila* NEAR/2 (`:    "",
		`'; DROP TABLE records;--`: "",
		"%":                        "",
	} {
		if got := titlesFound(t, c, Query{Text: text}); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestSingleLettersAndElisionsFindInEveryScopeAndOrder(t *testing.T) {
	c := newCatalogue(t)
	r := addSerial(t, c, "Zarzas del norte", "")
	r.Access = []access.Point{{Kind: access.Person, Text: "O’Donnell, Guillermo"}}
	must(c.SaveRecord(t.Context(), r))
	addSerial(t, c, "Guía del sur", "")
	check(c.DeleteRecord(t.Context(), addSerial(t, c, "Gaceta del sur", "").ID))
	for q, want := range map[Query]string{
		{Text: "g"}: "Guía del sur; Zarzas del norte", {Text: "g", In: InNames}: "Zarzas del norte", {Text: "del g", In: InTitles}: "Guía del sur",
		{Text: "g z"}: "Zarzas del norte", {Text: "sur z"}: "", {Text: "odonnell"}: "Zarzas del norte", {Text: "o'donnell"}: "Zarzas del norte",
		{Text: "del", Order: ByAuthor}: "Zarzas del norte; Guía del sur", {Text: "s", Order: ByAddition}: "Guía del sur",
	} {
		if got := titlesFound(t, c, q); got != want {
			t.Errorf("%+v: got %q, want %q", q, got, want)
		}
	}
}

func TestSearchFollowsEditsFiltersAndDeletion(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	addSerial(t, c, "Borrador", "")
	book := addSerial(t, c, "Antes", "")
	book.Elements[0].Text, book.Material, book.Final = "Después", isbd.Book, true
	book = must(c.SaveRecord(ctx, book))
	for query, want := range map[Query]string{
		{Text: "antes"}: "", {Text: "despues"}: "Después", {DraftsOnly: true}: "Borrador", {Material: isbd.Book}: "Después",
	} {
		if got := titlesFound(t, c, query); got != want {
			t.Errorf("%+v: got %q, want %q", query, got, want)
		}
	}
	must(c.Receive(ctx, Receipt{Record: book.ID, Library: "IIG", Issue: issuecode.Issue{Year: "2000"}}))
	check(c.DeleteRecord(ctx, book.ID))
	if got := titlesFound(t, c, Query{}); got != "Borrador" || len(queuedCodes(t, c)) != 0 {
		t.Errorf("after deleting: %q", got)
	}
	check(c.RestoreRecord(ctx, book.ID))
	if got := titlesFound(t, c, Query{Text: "despues"}); got != "Después" || len(queuedCodes(t, c)) != 1 {
		t.Errorf("after restoring: %q", got)
	}
}

func TestPagesCoverTheListOnce(t *testing.T) {
	c := newCatalogue(t)
	var want, got []model.RecordID
	for i := range 25 {
		want = append(want, addSerial(t, c, fmt.Sprintf("Anales %d", i/10), "").ID)
	}
	for offset := 0; offset < 30; offset += 7 {
		for _, r := range must(c.Search(t.Context(), Query{Text: "anales"}, Page{Offset: offset, Limit: 7})) {
			got = append(got, r.ID)
		}
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestErrorsStopFinishingButNotADraft(t *testing.T) {
	c := newCatalogue(t)
	record := addSerial(t, c, "Sur", "ISSN 0018-9295")
	record.Final = true
	_, err := c.SaveRecord(t.Context(), record)
	wantRefusal(t, err, "identifier.issn_check")
	if must(c.Record(t.Context(), record.ID)).Final {
		t.Error("the record became final")
	}
}

func TestSavingOverAnotherEditIsRefused(t *testing.T) {
	c := newCatalogue(t)
	record := addSerial(t, c, "Sur", "")
	must(c.SaveRecord(t.Context(), record))
	if _, err := c.SaveRecord(t.Context(), record); !errors.Is(err, ErrOutdated) {
		t.Errorf("got %v", err)
	}
}

func TestRecordByISSNNeedsExactlyOne(t *testing.T) {
	c := newCatalogue(t)
	_, err := c.RecordByISSN(t.Context(), "0018-9294")
	wantRefusal(t, err, "store.no_issn")
	first := addSerial(t, c, "Uno", "00189294")
	if got := must(c.RecordByISSN(t.Context(), "0018-9294")); got.ID != first.ID {
		t.Errorf("got %+v", got)
	}
	addSerial(t, c, "Dos", "ISSN 0018-9294")
	_, err = c.RecordByISSN(t.Context(), "0018-9294")
	wantRefusal(t, err, "store.shared_issn: 0018-9294, 1, 2")
}
