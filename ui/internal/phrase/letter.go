package phrase

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fasciculo/assets/words"
	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

// Wording returns that of the letters of claim, with the usual words where the library has written none.
func Wording(tr *words.Translator, own model.Wording) model.Wording {
	return model.Wording{
		Address: own.Address, Subject: cmp.Or(own.Subject, tr.T("letter.usual_subject")),
		Opening: cmp.Or(own.Opening, tr.T("letter.usual_opening")), Closing: cmp.Or(own.Closing, tr.T("letter.usual_closing")),
	}
}

// ClaimLetter returns the letter that makes some claims, which are in the order of their titles.
func ClaimLetter(tr *words.Translator, settings model.Settings, to model.Supplier, claims []store.Claim, today model.Day) model.Letter {
	wording := Wording(tr, settings.ClaimWording)
	letter := model.Letter{
		From: strings.TrimRight(settings.LibraryName+"\n"+wording.Address, "\n"), Date: dayInWords(tr, today), To: to,
		Subject: wording.Subject, Opening: wording.Opening, Closing: wording.Closing,
	}
	for i, claim := range claims {
		if i == 0 || claims[i-1].Record.ID != claim.Record.ID {
			heading := claim.Record.Name()
			if issn, _ := isbd.ISSN(claim.Record.Elements); issn != "" {
				heading += " (ISSN " + string(issn) + ")"
			}
			letter.Items = append(letter.Items, model.LetterItem{Heading: heading})
		}
		item := &letter.Items[len(letter.Items)-1]
		item.Lines = append(item.Lines, claimedIssues(tr, claim, today)...)
	}
	return letter
}

// claimedIssues cites each issue, or states a long run as holdings are, with the days on which it was claimed before.
func claimedIssues(tr *words.Translator, claim store.Claim, today model.Day) []string {
	const mostCited = 12
	var before string
	if days := slices.DeleteFunc(slices.Clone(claim.Days), func(day model.Day) bool { return day >= today }); len(days) > 0 {
		before = " — " + tr.N("letter.claimed_before", len(days), dayInWords(tr, days[len(days)-1]))
	}
	if len(claim.Issues) > mostCited {
		return []string{tr.N("serial.run_count", len(claim.Issues)) + ": " + claim.Statement + before}
	}
	lines := make([]string, len(claim.Issues))
	for i, issue := range claim.Issues {
		lines[i] = Issue(tr, issue.WithCaptions(claim.Captions)) + before
	}
	return lines
}

// dayInWords names the month, since a supplier abroad may read figures in another order.
func dayInWords(tr *words.Translator, day model.Day) string {
	year, month, number := day.Time().Date()
	name := issuecode.Number{Form: issuecode.Month, First: int(month), Last: int(month), Language: issuecode.Language(tr.Language())}
	return tr.T("letter.date", strconv.Itoa(number), name.PeriodName(), strconv.Itoa(year))
}
