package exchange

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"fasciculo/model/isbd"
	"fasciculo/store"
	"fasciculo/store/exchange/internal/cell"
)

// mapping is the user's answers about a sheet. Catalogues store its JSON.
type mapping struct {
	Columns  []Column      `json:"columns"`
	Each     Rows          `json:"rows,omitempty"`
	Material isbd.Material `json:"material,omitempty"`
}

// headingsKey is empty for a sheet that has no headings.
func (s *Sheet) headingsKey() string {
	bare := make([]string, len(s.Header))
	for i, heading := range s.Header {
		bare[i] = cell.Bare(heading)
	}
	return strings.TrimRight(strings.Join(bare, "|"), "|")
}

// Remember keeps the sheet's answers for the next one that has its headings.
func (s *Sheet) Remember(ctx context.Context, catalogue *store.Catalogue) error {
	if s.headingsKey() == "" {
		return nil
	}
	text, _ := json.Marshal(mapping{s.Columns, s.Each, s.Material}) // It holds only texts.
	return catalogue.RememberSheet(ctx, s.headingsKey(), string(text))
}

// Recall takes the answers that were given for a sheet with these headings, and reports whether there are any.
// A column that has no heading may hold anything this time, and stays as it was guessed.
func (s *Sheet) Recall(ctx context.Context, catalogue *store.Catalogue) (bool, error) {
	var m mapping
	text, err := catalogue.SheetMapping(ctx, s.headingsKey())
	if err != nil || json.Unmarshal([]byte(text), &m) != nil {
		return false, err
	}
	s.Each, s.Material = m.Each, m.Material
	for i, column := range m.Columns[:min(len(m.Columns), len(s.Columns))] {
		if s.Header[i] != "" && slices.Contains(Columns(), column) {
			s.Columns[i] = column
		}
	}
	return true, nil
}
