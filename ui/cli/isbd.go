package cli

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/learn"
	"fasciculo/ui/internal/phrase"
)

// descriptionLine is a description as the isbd commands read it.
type descriptionLine struct {
	Profile  isbd.Profile   `json:"profile,omitempty"`
	Elements []isbd.Element `json:"elements"`
	// Doubtful, which only parse writes, holds the index of each element that is a guess. So it is with Mended.
	Doubtful []int       `json:"doubtful,omitempty"`
	Mended   []isbd.Mend `json:"mended,omitempty"`
}

// resolve refuses what the renderer would silently leave out, and settles the profile.
func (d *descriptionLine) resolve(fallback isbd.Profile) error {
	d.Profile = cmp.Or(d.Profile, fallback, isbd.General)
	if !slices.Contains(isbd.Profiles(), d.Profile) {
		return finding.Refuse("cli.unknown_profile", string(d.Profile))
	}
	if d.Elements == nil {
		return finding.Refuse("cli.no_elements")
	}
	for i, e := range d.Elements {
		if _, known := d.Profile.Row(e.Kind); !known {
			return finding.Refuse("cli.unknown_kind", string(e.Kind), strconv.Itoa(i+1))
		}
	}
	return nil
}

func (s *invocation) profileFlag(command *cobra.Command, profile *isbd.Profile) {
	command.Flags().StringVar((*string)(profile), "profile", "", s.words.T("cli.flag.profile"))
	command.PreRunE = func(*cobra.Command, []string) error { return oneOf("profile", *profile, isbd.Profiles()...) }
}

func (s *invocation) isbdRenderCommand() *cobra.Command {
	var profile isbd.Profile
	command := s.command("render", "cli.about.isbd_render", func(*cobra.Command, []string) error {
		return s.answerLines(func(line string) (string, error) {
			d, err := fromJSON[descriptionLine](line)
			if err == nil {
				err = d.resolve(profile)
			}
			return d.Profile.Text(d.Elements), err
		})
	})
	s.profileFlag(command, &profile)
	return command
}

func (s *invocation) isbdParseCommand() *cobra.Command {
	var profile isbd.Profile
	command := s.command("parse", "cli.about.isbd_parse", func(*cobra.Command, []string) error {
		answer := func(line string) error {
			reading := profile.Read(line)
			parsed := descriptionLine{Profile: profile, Elements: reading.Elements, Mended: reading.Mends}
			for i, e := range parsed.Elements {
				if e.Doubtful {
					parsed.Doubtful = append(parsed.Doubtful, i)
				}
			}
			return printJSON(s, parsed)
		}
		return s.eachLine(answer, func() error { return answer("") })
	})
	s.profileFlag(command, &profile)
	return command
}

type mistakeLine struct {
	Rule    string      `json:"rule"`
	Message string      `json:"message"`
	Fault   learn.Fault `json:"fault"`
}

func (s *invocation) isbdMarkCommand() *cobra.Command {
	type question struct {
		descriptionLine
		Answer string `json:"answer"`
	}
	type verdict struct {
		Correct  bool          `json:"correct"`
		Mistakes []mistakeLine `json:"mistakes"`
	}
	var profile isbd.Profile
	command := s.command("mark", "cli.about.isbd_mark", func(*cobra.Command, []string) error {
		return s.answerLines(func(line string) (string, error) {
			q, err := fromJSON[question](line)
			if err == nil {
				err = q.resolve(profile)
			}
			if err != nil {
				return "", err
			}
			marked, err := learn.Mark(q.Profile, q.Elements, q.Answer)
			if err != nil {
				return "", err
			}
			v := verdict{Correct: len(marked.Mistakes) == 0, Mistakes: []mistakeLine{}}
			for _, m := range marked.Mistakes {
				v.Mistakes = append(v.Mistakes, mistakeLine{Rule: m.Rule, Message: phrase.Mistake(s.words, m), Fault: m.Fault})
			}
			return toJSON(v)
		})
	})
	s.profileFlag(command, &profile)
	return command
}
