package cli

import (
	"github.com/spf13/cobra"

	"fasciculo/model/identifier"
)

// identifierLine is what `id` prints.
type identifierLine struct {
	Type    identifier.Type `json:"type"`
	Valid   bool            `json:"valid"`
	Value   string          `json:"value"`
	Problem string          `json:"problem"`
}

// idCommand answers every line: that an identifier is not valid is a result, not a refusal.
func (s *invocation) idCommand() *cobra.Command {
	return s.command("id", "cli.about.id", func(*cobra.Command, []string) error {
		answer := func(line string) error {
			kind, value, err := identifier.Read(line)
			result := identifierLine{Type: kind, Valid: err == nil, Value: value}
			if err != nil {
				result.Problem = s.words.Error(err)
			}
			return printJSON(s, result)
		}
		return s.eachLine(answer, func() error { return answer("") })
	})
}

func (s *invocation) biblidCommand() *cobra.Command {
	var (
		article    identifier.Article
		issn, isbn string
	)
	command := s.command("biblid", "cli.about.biblid", func(command *cobra.Command, _ []string) (err error) {
		if err := required(command, "pages"); err != nil {
			return err
		}
		switch {
		case given(command, "isbn") > 0: // What has both numbers takes the BIBLID of a book (4.5.2.1).
			_, err = identifier.ParseISBN(isbn)
			article.Number = isbn
		case given(command, "issn") > 0:
			_, err = identifier.ParseISSN(issn)
			article.Number = issn
		default:
			err = exactlyOne(command, "issn", "isbn")
		}
		if err != nil {
			return err
		}
		code, err := article.BIBLID()
		if err != nil {
			return err
		}
		for _, warning := range article.Warnings() {
			s.warn(warning)
		}
		return s.print("BIBLID " + code)
	})
	flags, t := command.Flags(), s.words.T
	flags.StringVar(&issn, "issn", "", t("cli.flag.issn"))
	flags.StringVar(&isbn, "isbn", "", t("cli.flag.isbn"))
	flags.StringVar(&article.Date, "year", "", t("cli.flag.biblid_year"))
	flags.StringVar(&article.Volume, "volume", "", t("cli.flag.volume"))
	flags.StringVar(&article.Issue, "number", "", t("cli.flag.number"))
	flags.StringVar(&article.Part, "part", "", t("cli.flag.part"))
	flags.StringVar(&article.Pages, "pages", "", t("cli.flag.pages"))
	flags.BoolVar(&article.Discontinuous, "discontinuous", false, t("cli.flag.discontinuous"))
	flags.StringVar(&article.Title, "title", "", t("cli.flag.article_title"))
	return command
}
