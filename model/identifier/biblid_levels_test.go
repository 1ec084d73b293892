package identifier

import "testing"

func TestLevelsKeepTheirLettersAndLoseTheirWords(t *testing.T) {
	for want, levels := range map[string][2]string{
		"PRIM": {"número de primavera"}, "3;D": {"3", "D"}, "C": {"C"}, "3;2": {"3", "2a parte"}, "SUPL2": {"Suplemento 2"}, "5": {"V"}, "SEP": {"sep."},
	} {
		want = "0172-9926(1984)12:" + want + "p.7"
		got, err := Article{Number: "0172-9926", Date: "1984", Volume: "12", Issue: levels[0], Part: levels[1], Pages: "7"}.BIBLID()
		if _, again, _ := Read("BIBLID " + got); got != want || again != want {
			t.Errorf("%q gives %s and then %s, %v", levels, got, again, err)
		}
	}
}

func TestISRCIsReadInAnyForm(t *testing.T) {
	for text, want := range map[string]string{
		"ISRC mxf019800123": "MX-F01-98-00123", "FR-Z03-91-01231": "FR-Z03-91-01231", "ISRC FR Z03 91 012 31 (cara A)": "FR-Z03-91-01231", "ISRC FR-Z03-91": "",
	} {
		if kind, got, err := Read(text); kind != TypeISRC || got != want || (err == nil) != (want != "") {
			t.Errorf("%s gives %s %s, %v", text, kind, got, err)
		}
	}
}
