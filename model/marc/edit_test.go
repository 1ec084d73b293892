package marc

import (
	"slices"
	"testing"
	"time"

	"fasciculo/model/access"
	"fasciculo/model/plain"
)

// FuzzEditedPoints retypes an imported point and adds one of each kind. Whatever is typed, the words must be in the record that leaves.
func FuzzEditedPoints(f *testing.F) {
	f.Add("=700  12$iDe:$aPaz, A.$d1900-$tRíos.$0x", "Gil, J. (Juan), 1950- -- Siglo XX", "autor")
	f.Add("=650  \\7$aAgua$zPerú.$2x", "ONU. Asamblea (3 : 1990 : Lima)", "trl")
	f.Fuzz(func(t *testing.T, field, text, role string) {
		all, _ := readAll("=245  00$aA\n"+field, Mnemonic)
		if len(all) == 0 || all[0].Damage != nil {
			return
		}
		before := all[0].Catalogued("es")
		r := all[0].Catalogued("es")
		for i := range r.Access {
			r.Access[i].Text = text
		}
		for _, kind := range access.Kinds() {
			r.Access = append(r.Access, access.Point{Kind: kind, Text: text, Role: role})
		}
		r.Points = r.Tidied()
		for _, p := range all[0].Edited(r.InStepWith(before), time.Time{}).Catalogued("es").Access {
			if got, want := plain.Words(p.Text), plain.Words(text); !slices.Equal(got, want) {
				t.Errorf("%s left as %q", text, p.Text)
			}
		}
	})
}
