package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"fasciculo/model/identifier"
	"fasciculo/model/issuecode"
)

// issueFlags adds the flags that describe a copy of an issue.
func (s *invocation) issueFlags(command *cobra.Command, r *issuecode.Request) {
	flags, t := command.Flags(), s.words.T
	flags.StringVar(&r.Library, "library", "", t("cli.flag.library"))
	whole := flags.String("issue", "", t("cli.flag.issue"))
	flags.StringVar(&r.Issue.Series, "series", "", t("cli.flag.series"))
	flags.StringVar(&r.Issue.When, "when", "", t("cli.flag.when"))
	flags.StringVar(&r.Issue.Year, "year", "", t("cli.flag.year"))
	flags.StringVar(&r.Issue.Volume, "volume", "", t("cli.flag.volume"))
	flags.StringVar(&r.Issue.Number, "number", "", t("cli.flag.number"))
	flags.StringVar(&r.Issue.NumberField, "number-field", "", t("cli.flag.number_field"))
	flags.StringVar((*string)(&r.Issue.Kind), "kind", "", t("cli.flag.kind"))
	flags.StringVar(&r.Issue.Part, "part", "", t("cli.flag.part"))
	flags.StringVar(&r.Copy, "copy", "", t("cli.flag.copy"))
	flags.StringVar((*string)(&r.Issue.Language), "issue-language", "", t("cli.flag.issue_language"))
	flags.BoolVar(&r.NoCheck, "no-check", false, t("cli.flag.no_check"))
	command.PreRunE = func(*cobra.Command, []string) error {
		if *whole != "" {
			r.Issue = r.Issue.Over(issuecode.ParseIssue(*whole, r.Issue.Language))
		}
		return errors.Join(oneOf("kind", r.Issue.Kind, issuecode.Kinds()...),
			oneOf("issue-language", r.Issue.Language, issuecode.Languages()...))
	}
}

// makeCode makes a code, and says what there is to warn of.
func (s *invocation) makeCode(r issuecode.Request) (issuecode.Code, error) {
	code, findings := issuecode.Make(r)
	if err := findings.Err(); err != nil {
		return code, err
	}
	for _, f := range findings {
		s.warn(f)
	}
	return code, nil
}

func (s *invocation) codeMakeCommand() *cobra.Command {
	var (
		request                          issuecode.Request
		issn, title, responsibility, key string
	)
	command := s.command("make", "cli.about.code_make", func(command *cobra.Command, _ []string) (err error) {
		if err := errors.Join(required(command, "library"), exactlyOne(command, "issn", "title", "key")); err != nil {
			return err
		}
		switch {
		case given(command, "issn") > 0:
			var number identifier.ISSN
			number, err = identifier.ParseISSN(issn)
			request.Title = number.Compact()
		case given(command, "key") > 0:
			request.Title, err = issuecode.ParseKey(key)
		default:
			request.Title, err = issuecode.TitleKey(title, responsibility)
		}
		if err != nil {
			return err
		}
		code, err := s.makeCode(request)
		if err != nil {
			return err
		}
		return s.print(code.String())
	})
	s.issueFlags(command, &request)
	command.Flags().StringVar(&issn, "issn", "", s.words.T("cli.flag.issn"))
	command.Flags().StringVar(&title, "title", "", s.words.T("cli.flag.title"))
	command.Flags().StringVar(&responsibility, "responsibility", "", s.words.T("cli.flag.responsibility"))
	command.Flags().StringVar(&key, "key", "", s.words.T("cli.flag.key"))
	return command
}

// codeFields is what `code read` prints.
type codeFields struct {
	Code    string `json:"code"`
	Library string `json:"library"`
	Title   string `json:"title"`
	Year    string `json:"year"`
	Volume  string `json:"volume"`
	Number  string `json:"number"`
	Kind    string `json:"kind"`
	Part    string `json:"part"`
	Copy    string `json:"copy"`
}

func (s *invocation) codeReadCommand() *cobra.Command {
	command := s.command("read "+s.words.T("cli.code_word"), "cli.about.code_read", func(_ *cobra.Command, args []string) error {
		c, tips, err := issuecode.ReadScan(strings.Join(args, " "))
		if err != nil {
			return err
		}
		for _, tip := range tips {
			s.warn(tip)
		}
		return printJSON(s, codeFields{
			Code: c.String(), Library: c[issuecode.FieldLibrary], Title: c[issuecode.FieldTitle],
			Year: c[issuecode.FieldYear], Volume: c[issuecode.FieldVolume], Number: c[issuecode.FieldNumber],
			Kind: c[issuecode.FieldKind], Part: c[issuecode.FieldPart], Copy: c[issuecode.FieldCopy],
		})
	})
	command.Args = needsArgument
	return command
}
