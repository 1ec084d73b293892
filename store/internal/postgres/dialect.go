package postgres

import (
	"database/sql/driver"
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"fasciculo/model/lazy"
)

// forSQLite matches its hints to the planner, its name for a list's items, its parameters, and the texts in which none of those is one.
var forSQLite = lazy.Regexp(`'[^']*'| INDEXED BY \w+|CROSS JOIN|json_each\(\?[0-9]*\)|\?[0-9]*`)

// translate returns a statement of the store's as PostgreSQL takes it. A parameter with no number has the one after the highest so far.
func translate(query string) string {
	highest := 0
	parameter := func(digits string) string {
		n, err := strconv.Atoi(digits)
		if err != nil {
			n = highest + 1
		}
		highest = max(highest, n)
		return "$" + strconv.Itoa(n)
	}
	return forSQLite().ReplaceAllStringFunc(query, func(found string) string {
		switch found[0] {
		case ' ':
			return ""
		case 'C':
			return "JOIN"
		case 'j':
			return "json_array_elements_text(CAST(" + parameter(strings.Trim(found[len("json_each"):], "(?)")) + " AS json))"
		case '?':
			return parameter(found[1:])
		}
		return found
	})
}

// The types that values have.
const (
	boolType, bytesType                   = 16, 17
	bigintType, smallintType, integerType = 20, 21, 23
	textType, numericType, undecidedType  = 25, 1700, 0
)

// encode returns a value as text, with the type that it has in Go, so that PostgreSQL never guesses one.
func encode(value driver.Value) (text []byte, oid uint32) {
	switch v := value.(type) {
	case int64:
		return strconv.AppendInt(nil, v, 10), bigintType
	case bool:
		return strconv.AppendBool(nil, v), boolType
	case []byte:
		return hex.AppendEncode([]byte(`\x`), v), bytesType
	case string:
		return append([]byte{}, escaped(v)...), textType
	}
	return nil, undecidedType
}

func decode(text []byte, oid uint32) (driver.Value, error) {
	switch {
	case text == nil:
		return nil, nil
	case oid == bigintType, oid == smallintType, oid == integerType, oid == numericType:
		return strconv.ParseInt(string(text), 10, 64)
	case oid == boolType:
		return text[0] == 't', nil
	case oid == bytesType:
		return hex.AppendDecode([]byte{}, text[len(`\x`):])
	}
	return unescaped(string(text)), nil
}

// escape, which Unicode keeps for a program's own use, stands with two hexadecimal digits for a byte
// that PostgreSQL's text cannot hold and that an imported record may: a zero, or one that is not UTF-8.
const escape = "\ufdd0"

func escaped(text string) string {
	if utf8.ValidString(text) && !strings.Contains(text, "\x00") && !strings.Contains(text, escape) {
		return text
	}
	var out strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		if r == 0 || r == utf8.RuneError && size == 1 || text[:size] == escape {
			size = 1
			fmt.Fprintf(&out, "%s%02x", escape, text[0])
		} else {
			out.WriteString(text[:size])
		}
		text = text[size:]
	}
	return out.String()
}

func unescaped(text string) string {
	if !strings.Contains(text, escape) {
		return text
	}
	pieces := strings.Split(text, escape)
	for i, piece := range pieces[1:] {
		b, _ := hex.DecodeString(piece[:min(2, len(piece))]) // Only escaped writes them.
		pieces[i+1] = string(b) + piece[2*len(b):]
	}
	return strings.Join(pieces, "")
}
