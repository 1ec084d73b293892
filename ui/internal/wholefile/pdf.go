package wholefile

import (
	"bytes"
	"io"
	"os"
	"path/filepath"

	"fasciculo/model/finding"
)

// SavePDF writes a PDF to path, whole or not at all. It replaces an earlier PDF or
// an empty file and nothing else, so a slip of the name cannot destroy the catalogue.
func SavePDF(path string, pdf []byte) error {
	if !replaceable(path) {
		return finding.Refuse("label.not_pdf", path)
	}
	return WriteBytes(path, pdf)
}

func replaceable(path string) bool {
	info, err := os.Stat(path)
	if err != nil {
		return true
	}
	if !info.Mode().IsRegular() {
		return false
	}
	if info.Size() == 0 || filepath.Ext(path) == ".pdf" {
		return true
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }() // It was only read.
	start, _ := io.ReadAll(io.LimitReader(file, 5))
	return bytes.Equal(start, []byte("%PDF-"))
}
