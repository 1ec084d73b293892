// Package forms holds the guided forms and their previews. A form is handed
// values and callbacks, and never opens the catalogue.
package forms
