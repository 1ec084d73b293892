package isbd

import (
	"fasciculo/model/finding"
	"fasciculo/model/lazy"
	"fasciculo/model/plain"
)

// FileSizeStatement returns the size of a computer file from those of its counts
// that are known: "1 archivo : 750 registros, 6200 bytes" (NOM 3.2.2).
func FileSizeStatement(files, records, statements, bytes string, language Language) (string, error) {
	units := [][2]string{
		{language.pick("archivo", "file"), language.pick("archivos", "files")},
		{language.pick("registro", "record"), language.pick("registros", "records")},
		{language.pick("instrucción", "statement"), language.pick("instrucciones", "statements")},
		{"byte", "bytes"},
	}
	var statement, mark string
	for i, count := range []string{files, records, statements, bytes} {
		count = plain.Clean(count)
		if count == "" {
			continue
		}
		if !counts().MatchString(count) {
			return "", finding.Refuse("isbd.count", count)
		}
		unit := units[i][1]
		if count == "1" {
			unit = units[i][0]
		}
		statement, mark = statement+mark+count+" "+unit, ", "
		if i == 0 {
			mark = " : "
		}
	}
	if statement == "" {
		return "", finding.Refuse("isbd.count_missing")
	}
	return statement, nil
}

var counts = lazy.Regexp(`^(?:ca\. )?[0-9]+(?:(?:[.,] ?| | a | to )[0-9]+)*$`)
