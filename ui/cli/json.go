package cli

import (
	"encoding/json"
	"errors"
	"strconv"
	"strings"

	"fasciculo/model/finding"
)

// toJSON writes a value on one line, leaving "<" and "&" as they are.
func toJSON[T any](value T) (string, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return strings.TrimSuffix(text.String(), "\n"), err
}

func printJSON[T any](s *invocation, value T) error {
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
