// Package assets holds the files built into the program.
package assets

import _ "embed" // For go:embed.

// Icon is the program's icon as a PNG, drawn from icon.svg.
//
//go:embed icon.png
var Icon []byte

// Sheets is the table of sticker sheets, in JSON.
//
//go:embed sheets.json
var Sheets []byte

// Examples is the example catalogue, in JSON.
//
//go:embed examples.json
var Examples []byte
