package cli

import (
	"bufio"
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
func (s *invocation) eachLine(read func(line string) error, refused func() error) error {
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
func (s *invocation) answerLines(answer func(line string) (string, error)) error {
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
