package exchange

import (
	"slices"
	"strconv"

	"fasciculo/model/finding"
	"fasciculo/model/marc"
	"fasciculo/store"
)

// notice is something that is said once of a file, at the first record of which it is true.
type notice struct {
	code, detail string
	place        finding.Finding
	records      int
}

type notices []notice

func (n *notices) add(code, detail string, place finding.Finding) {
	at := slices.IndexFunc(*n, func(other notice) bool { return other.code == code && other.detail == detail })
	if at < 0 {
		at, *n = len(*n), append(*n, notice{code: code, detail: detail, place: place})
	}
	(*n)[at].records++
}

// take notes what there is to say of a record, and takes it out of the record's own warnings.
func (n *notices) take(read marc.Read, in *store.Incoming, o Options) {
	if in.Refusal != nil || in.Omitted {
		return
	}
	in.Warnings = slices.DeleteFunc(in.Warnings, func(warning error) bool {
		is := finding.Is(warning, "import.other_encoding")
		if is {
			n.add("import.other_encoding", string(read.Encoding), in.Place)
		}
		return is
	})
	if slices.ContainsFunc(read.Fields, isHoldingsField) && len(doubtsOfStated(read.Statements())) > 0 {
		n.add("import.holdings_unread", "", in.Place)
	}
	if read.HasBareLocation(o.CopyField) {
		n.add("import.bare_location", "", in.Place)
	}
}

func (n notices) incoming() (all []store.Incoming) {
	for _, said := range n {
		args := []string{strconv.Itoa(said.records)}
		if said.detail != "" {
			args = []string{said.detail, args[0]}
		}
		all = append(all, store.Incoming{Place: said.place, Omitted: true, Warnings: []error{finding.New(finding.Warning, said.code, args...)}})
	}
	return all
}

func isHoldingsField(f marc.Field) bool { return f.Tag >= "863" && f.Tag <= "868" }
