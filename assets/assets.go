// Package assets holds the files built into the program.
package assets

import "embed"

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

// Lessons is the course, in TOML.
//
//go:embed course/lessons.toml
var Lessons []byte

// Sources are the records from which exercises are made, one JSON description a
// line. The serials, editions and numbers in them are made up for practice.
//
//go:embed course/sources.jsonl
var Sources []byte

// Items is the parts from which title pages are made for exercises, in TOML.
//
//go:embed course/items.toml
var Items []byte

// Columns is the headings and words by which the columns of a spreadsheet are known, in TOML.
//
//go:embed columns.toml
var Columns []byte

// FieldMaps has, under fieldmaps/, where each field of the formats that are not MARC 21 goes, in TOML.
//
//go:embed fieldmaps
var FieldMaps embed.FS

// Abbreviations is the built-in list of the words of serial titles.
//
//go:embed abbreviations.txt
var Abbreviations string

// Layouts is the built-in layouts of labels, in JSON. Each name starts with a hyphen, and is translated under "layout.name_".
//
//go:embed layouts.json
var Layouts []byte

// Servers is the built-in list of other libraries' catalogues, in TOML.
//
//go:embed servers.toml
var Servers string
