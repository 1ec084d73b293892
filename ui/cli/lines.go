package cli

import (
	"bufio"
	"encoding/json"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"fasciculo/model/finding"
)

// maxLine is the length in bytes of the longest line that is read.
const maxLine = 1 << 20

// eachLine passes on each line of standard input, which is UTF-8 or, with a
// byte-order mark, UTF-16. A line that is refused is reported by its number,
// and the rest go on.
func (s *session) eachLine(read func(line string) error, refused func() error) error {
	lines := bufio.NewScanner(transform.NewReader(s.Stdin, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, maxLine)
	lines.Split(splitLines)
	var status error
	number := 1
	for ; lines.Scan(); number++ {
		var err error = finding.Refuse("cli.not_utf8")
		if utf8.Valid(lines.Bytes()) {
			err = read(lines.Text())
		}
		if err == nil {
			continue
		}
		s.say(s.words.T("cli.at_line", strconv.Itoa(number), s.words.Error(err)))
		status = errReported
		if err := refused(); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return finding.Refuse("cli.line_too_long", strconv.Itoa(number), strconv.Itoa(maxLine))
	}
	return errors.Join(lines.Err(), status)
}

// splitLines is bufio.ScanLines that also ends a line at a lone CR, as old
// spreadsheets on the Mac write them.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	for i, b := range data {
		if b == '\n' {
			break
		}
		if b == '\r' && i+1 < len(data) && data[i+1] != '\n' {
			return i + 1, data[:i], nil
		}
	}
	return bufio.ScanLines(data, atEOF)
}

// answerLines prints one line for each line of input. A blank line, or one that
// is refused, is answered with a blank one.
func (s *session) answerLines(answer func(line string) (string, error)) error {
	return s.eachLine(func(line string) error {
		if strings.TrimSpace(line) == "" {
			return s.print("")
		}
		text, err := answer(line)
		if err != nil {
			return err
		}
		return s.print(text)
	}, func() error { return s.print("") })
}

// toJSON writes a value on one line, leaving "<" and "&" as they are.
func toJSON[T any](value T) (string, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return strings.TrimSuffix(text.String(), "\n"), err
}

func printJSON[T any](s *session, value T) error {
	text, err := toJSON(value)
	if err != nil {
		return err
	}
	return s.print(text)
}

func fromJSON[T any](line string) (T, error) {
	var (
		value     T
		syntax    *json.SyntaxError
		wrongType *json.UnmarshalTypeError
	)
	switch err := json.Unmarshal([]byte(line), &value); {
	case errors.As(err, &syntax):
		return value, finding.Refuse("cli.not_json", strconv.FormatInt(syntax.Offset, 10))
	case errors.As(err, &wrongType):
		return value, finding.Refuse("cli.json_type", wrongType.Field, strconv.FormatInt(wrongType.Offset, 10))
	default:
		return value, err
	}
}
