package issuecode

import (
	"strings"
	"testing"
)

func TestScanIsRepairedWithATipForEachCause(t *testing.T) {
	const paper = "IIG00189294200905600009--0201+6"
	for scan, want := range map[string]string{
		paper + "\r\n": paper,
		"IIG 00189294 2009 056 00009 -- 02 01 +6": paper,
		"*iig00189294200905600009--0201*":         paper[:29] + " scan.caps_lock scan.start_stop",
		"]A0" + paper:                             paper + " scan.prefix",
		"IIG00189294200905600009''0201¿6":         paper + " scan.layout",
		"IIG00189294200905600009''0201¡6":         paper + " scan.layout",
		"+A0(IIG00189294200905600009''0201¿6(":    paper + " scan.prefix scan.layout scan.start_stop",
		"IIG001892942009056ENE.-''0001¿5":         "IIG001892942009056ENE./--0001+5 scan.layout",
		"IIG001892942009056ENE.---0001+5":         "IIG001892942009056ENE.---0001+5",
		"IIG001892942009056ENE.)N0001":            "IIG001892942009056ENE./IN0001 scan.full_ascii",
		"IIG001892942009056ENE.3U0001":            "IIG001892942009056ENE./SU0001 scan.full_ascii",
		"IIGRAC'''''2009056ENE.=N0001":            "IIGRAC-----2009056ENE./IN0001 scan.layout scan.full_ascii",
		"IIG00189294200905600009--0201+7":         "code.check_digit: 7, 6",
		"IIG0018929420090560009--0201+6":          "code.length: 30",
		"IIG00189294200X05600009--0201":           "code.segment: 200X, 12, 15",
		"IIG00189294200905600009--0200":           "code.segment: 00, 28, 29",
		"":                                        "code.length: 0",
	} {
		code, tips, err := ReadScan(scan)
		got := code.String()
		for _, tip := range tips {
			got += " " + tip.Code
		}
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", scan, got, want)
		}
	}
}

func TestCheckDigitCatchesAnyOneWrongDigit(t *testing.T) {
	const code = "IIG00189294200905600009--0201+6"
	for at, char := range code[:bodyLength] {
		for _, digit := range "0123456789" {
			if !strings.ContainsRune("0123456789", char) || digit == char {
				continue
			}
			if wrong := code[:at] + string(digit) + code[at+1:]; checkDigit(wrong[:bodyLength]) == "6" {
				t.Errorf("%s passes", wrong)
			}
		}
	}
}

func FuzzReadScan(f *testing.F) {
	f.Add("]a0*iig001892942009056ENE.)N0001¿5*")
	f.Fuzz(func(t *testing.T, scan string) {
		if code, _, err := ReadScan(scan); err == nil {
			if again, err := Parse(code.String()); err != nil || again != code {
				t.Errorf("%q gave %s, which reads as %s, %v", scan, code, again, err)
			}
		}
	})
}
