// Package finding holds what a check reports: a code and its arguments, with no
// words. The window and the commands put it in the user's language.
package finding

import (
	"errors"
	"slices"
	"strings"
)

// Severity says how much a finding matters. Only an Error stops an action.
type Severity int

// The severities, from the mildest.
const (
	Tip Severity = iota
	Warning
	Error
)

// Finding is one thing that a check noticed. It is also the error with which
// bad input is refused.
type Finding struct {
	// Code names the finding, and is the key of its translated message.
	Code     string
	Severity Severity
	// Rule is the section of the standard being applied, where there is one.
	Rule string
	// Args fill the message's {1}, {2}…
	Args []string
}

// New returns a finding that cites no rule.
func New(severity Severity, code string, args ...string) Finding {
	return Finding{Code: code, Severity: severity, Args: args}
}

// Refuse returns a finding of severity Error.
func Refuse(code string, args ...string) Finding {
	return New(Error, code, args...)
}

// Message returns the key and arguments of the finding's translated message.
func (f Finding) Message() (key string, args []string) {
	return f.Code, f.Args
}

// Error returns an untranslated form, for logs and tests.
func (f Finding) Error() string {
	if len(f.Args) == 0 {
		return f.Code
	}
	return f.Code + ": " + strings.Join(f.Args, ", ")
}

// Is reports whether an error is, or wraps, a finding with one of some codes.
func Is(err error, codes ...string) bool {
	var f Finding
	return errors.As(err, &f) && slices.Contains(codes, f.Code)
}
