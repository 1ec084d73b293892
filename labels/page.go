package labels

import (
	"context"

	"golang.org/x/image/font"

	"fasciculo/labels/internal/ink"
	"fasciculo/model/finding"
)

type (
	// Page is all the ink on one page, where it should land.
	Page = ink.Page
	// Text is one line of text. X and Y are the start of its baseline, and Size is the font's em.
	Text = ink.Text
	// Symbol is a barcode on a page.
	Symbol = ink.Symbol
	// Document is pages that have been laid out.
	Document = ink.Document
)

// Printable is a Layout or a Document.
type Printable interface {
	PDF(ctx context.Context, progress func(float64)) ([]byte, error)
	Warnings() []finding.Finding
}

// Face returns the labels' font with an em of so many pixels, for previews.
func Face(pixels float64) font.Face { return ink.Face(pixels, false) }

// BoldFace is Face for a Text that is Bold.
func BoldFace(pixels float64) font.Face { return ink.Face(pixels, true) }
