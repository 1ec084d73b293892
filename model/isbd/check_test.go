package isbd

import (
	"slices"
	"strings"
	"testing"

	"fasciculo/model/finding"
)

// checkCase is a description with one fault: the finding's code and severity,
// and how the description reads once the fix, if there is one, is applied.
type checkCase struct {
	elements []string
	code     string
	severity finding.Severity
	fixed    string
}

// run checks the elements after a title, unless they have their own.
func (c checkCase) run(t *testing.T, profile Profile) {
	t.Helper()
	elements := describe(c.elements...)
	if !slices.ContainsFunc(elements, func(e Element) bool { return e.Kind == Title }) {
		elements = append(describe("title: T"), elements...)
	}
	findings := profile.Check(elements)
	at := slices.IndexFunc(findings, func(f Finding) bool { return f.Code == c.code })
	if c.code == "" && len(findings) == 0 {
		return
	}
	if at < 0 || findings[at].Severity != c.severity {
		t.Errorf("%q: got %+v, want %s at severity %d", c.elements, findings, c.code, c.severity)
		return
	}
	fixed := ""
	if f := findings[at]; f.Fix != nil {
		fixed = profile.Text(slices.Replace(elements, f.Element, f.Element+1, f.Fix...))
	}
	if fixed != c.fixed {
		t.Errorf("%q: fixed to %q, want %q", c.elements, fixed, c.fixed)
	}
}

func one(element string) []string { return []string{element} }

func TestChecksFindAndFixSlips(t *testing.T) {
	const tip, warning, refusal = finding.Tip, finding.Warning, finding.Error
	for _, c := range []checkCase{
		{[]string{"title: ", "place: Lima"}, "isbd.missing.title", refusal, ""},
		{one("number: ISSN 0018-9295"), "identifier.issn_check", refusal, ""},
		{one("number: ISBN 0-330-23501-9"), "identifier.isbn_check", refusal, ""},
		{one("number: ISBN 0-330"), "identifier.isbn_shape", refusal, ""},
		{one("number: 0018-9295"), "identifier.issn_check", warning, ""},
		{[]string{"number: ISBN 0-330-23501-9", "qualification: erróneo"}, "", 0, ""},
		{[]string{"series_title: S", "series_issn: 0305-3742"}, "identifier.issn_check", refusal, ""},
		{one("number: 0031899x"), "isbd.number_form", tip, "T. — ISSN 0031-899X"},
		{one("number: 90 70002 34 5"), "isbd.number_form", tip, "T. — ISBN 90-70002-34-5"},
		{one("number: ISBN 0521281490 (pbk.)"), "isbd.typed_inner_mark", warning, "T. — ISBN 0521281490 (pbk.)"},
		{one("number: K 56334"), "", 0, ""},
		{one("title: Sur :"), "isbd.typed_mark", warning, "Sur"},
		{one("responsibility: / por Ana"), "isbd.typed_mark", warning, "T / por Ana"},
		{one("place: . — Lima"), "isbd.typed_mark", warning, "T. — Lima"},
		{one("publisher: Eudeba,"), "isbd.typed_mark", warning, "T. — Eudeba"},
		{one("gmd: [Mapa]"), "isbd.typed_mark", warning, "T [Mapa]"},
		{one("series_title: (Austral)"), "isbd.typed_mark", warning, "T. — (Austral)"},
		{[]string{"place: [S.l.]", "[publisher: s.n."}, "isbd.typed_brackets", warning, "T. — [S.l. : s.n.]"},
		{one("title: Sur : revista / Ocampo"), "isbd.typed_inner_mark", warning, "Sur : revista / Ocampo"},
		{one("title: Sur. — Buenos Aires"), "isbd.typed_area_mark", warning, ""},
		{one("title: C++"), "", 0, ""},
		{one("note: Véase: Sur : revista / Ocampo"), "", 0, ""},
		{one("date: 1963 [i.e. 1971]"), "", 0, ""},
		{one("date: [1963"), "isbd.unclosed", refusal, "T. — [1963]"},
		{one("place: Lima (Perú"), "isbd.unclosed", warning, "T. — Lima (Perú)"},
		{one("date: 1963]"), "isbd.unopened", refusal, ""},
		{one("note: Uno ([dos)]"), "isbd.unopened", warning, ""},
		{[]string{"responsibility: Ana", "gmd: Mapa"}, "isbd.order", warning, ""},
		{one("key_title: Sur"), "isbd.order_start", warning, ""},
		{one("=edition: 2a ed."), "isbd.parallel_first", warning, "T. — 2a ed."},
		{one("note: " + strings.Repeat("a", maxTextLength+1)), "isbd.too_long", refusal, ""},
		{slices.Repeat(one("note: N"), maxElements), "isbd.too_many", refusal, ""},
	} {
		c.run(t, General)
	}
}

func TestTypedMarkIsSplitIntoTheElementItAnnounces(t *testing.T) {
	for item, want := range map[string]Element{
		"title: A : b":              {Kind: OtherTitle, Text: "b"},
		"title: A = B":              {Kind: ParallelTitle, Text: "B"},
		"title: A ; B":              {Kind: NextTitle, Text: "B"},
		"responsibility: A ; B":     {Kind: Responsibility, Text: "B"},
		"responsibility: A = B":     {Kind: Responsibility, Text: "B", Parallel: true},
		"place: A : B":              {Kind: Publisher, Text: "B"},
		"manufacture_place: A : B":  {Kind: Manufacturer, Text: "B"},
		"extent: 3 v. ; 28 cm":      {Kind: Dimensions, Text: "28 cm"},
		"series_title: Austral ; 3": {Kind: SeriesNumber, Text: "3"},
	} {
		findings := General.Check(describe(item))
		at := slices.IndexFunc(findings, func(f Finding) bool { return f.Code == "isbd.typed_inner_mark" })
		if at < 0 || findings[at].Fix[1] != want {
			t.Errorf("%q: got %+v", item, findings)
		}
	}
}

func TestTheStandardsOwnExamplesAreNotWarnedOf(t *testing.T) {
	for _, e := range examples(t) {
		for _, f := range e.Profile.Check(e.Elements) {
			if f.Severity > finding.Tip && !strings.HasPrefix(f.Code, "isbd.missing.") {
				t.Errorf("%s: %v on %s", e.Text, f, f.Kind)
			}
		}
	}
}
