package tabular

import (
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// The layouts in which dates are given.
const (
	dayLayout   = time.DateOnly
	monthLayout = "2006-01"
	clockLayout = "15:04"
)

// literals are the parts of a number format that are only shown.
var literals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general|estándar|am/pm)`)

// dateLayout returns how the cells of one of Excel's formats are written, or "" if they are numbers. The built-in ones have no code (ECMA-376, 18.8.30).
func dateLayout(id int, code string) string {
	switch code = strings.ToLower(literals.ReplaceAllString(code, "")); {
	case strings.Contains(code, "d"), code == "" && (id >= 14 && id <= 16 || id == 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58):
		return dayLayout
	case strings.ContainsAny(code, "hs"), code == "" && (id >= 18 && id <= 21 || id >= 45 && id <= 47):
		return clockLayout
	case strings.Contains(code, "m"), code == "" && id == 17:
		return monthLayout
	case strings.Contains(code, "y"):
		return dayLayout
	}
	return ""
}

// serialText writes a stored number, as a date if it has a layout.
func serialText(stored, layout string, is1904 bool) string {
	const lastDay = 2958465 // 9999-12-31.
	if layout == "" {
		return numberText(stored)
	}
	days, err := strconv.ParseFloat(stored, 64)
	at, failed := excelize.ExcelDateToTime(days, is1904)
	if err != nil || failed != nil || !(days <= lastDay) {
		return numberText(stored)
	} else if days < 1 {
		return at.Round(time.Minute).Format(clockLayout)
	}
	return dateText(at.Round(time.Second), layout)
}

// dateText loses nothing of a date: it gives the day unless that is the first of a month shown alone, and the time unless it is midnight.
func dateText(at time.Time, layout string) string {
	switch {
	case at.Hour()+at.Minute() > 0:
		return at.Format(dayLayout + " " + clockLayout)
	case layout == monthLayout && at.Day() == 1:
		return at.Format(monthLayout)
	}
	return at.Format(dayLayout)
}

func isoDateText(stored, layout string) string {
	for _, form := range []string{time.DateOnly, "2006-01-02T15:04:05", time.RFC3339} {
		if at, err := time.Parse(form, stored); err == nil {
			return dateText(at, layout)
		}
	}
	return stored
}

func booleanText(so bool) string { return strings.ToUpper(strconv.FormatBool(so)) }

// withCell returns a row's cells with one more, in a column that counts from 0.
func withCell(cells []string, line, column int, text string) ([]string, error) {
	if text == "" {
		return cells, nil
	} else if column >= maxColumns {
		return nil, tooLarge(line)
	}
	for len(cells) <= column {
		cells = append(cells, "")
	}
	cells[column] = text
	return cells, nil
}
