package isbd

import (
	"slices"

	"fasciculo/model/finding"
)

// checkEssentials finds the elements that are missing.
func (l *level) checkEssentials() Findings {
	var findings Findings
	missing := func(kind Kind, severity finding.Severity, rule string) {
		if First(l.elements, kind) != "" {
			return
		}
		s := subject{level: l}
		s.Kind, s.index = kind, slices.IndexFunc(l.elements, func(e Element) bool { return e.Kind == kind })
		f := s.report(severity, "isbd.missing."+string(kind), rule)
		if unknown, has := l.profile.Unknown(kind); has && s.index >= 0 {
			f = s.replace(f, unknown)[0]
		}
		findings = append(findings, f)
	}
	if !l.isPart || len(l.shown) > 0 && First(l.elements, Designation) == "" {
		missing(Title, finding.Error, l.profile.rule(Title))
	}
	if l.isPart {
		return findings
	}
	if l.description.Level == Analytic {
		missing(Host, finding.Error, l.profile.rule(Host))
		return findings
	}
	severity := finding.Tip
	if l.description.Reduced {
		severity = finding.Error
	}
	for _, general := range table {
		if row, _ := l.profile.Row(general.Kind); row.Need == Essential && row.Kind != Title && !l.excused(row.Kind) {
			missing(row.Kind, severity, "0.5.1")
		}
	}
	return findings
}

// excused reports whether an essential element may be absent: a note says that it
// is (NOM 0.5.1), the heading stands for it, or the material has none.
func (l *level) excused(kind Kind) bool {
	if kind == Publisher && l.description.Material == Manuscript || kind == Responsibility && First(l.elements, Heading) != "" {
		return true
	}
	return First(l.elements, kind) == "" && slices.ContainsFunc(l.shown, func(e placed) bool { return tellsAbsence(e.Element, kind) })
}

// checkUnused points out what has been written but is not shown in this profile.
func (l *level) checkUnused() Findings {
	var findings Findings
	for index, e := range l.elements {
		if row, known := l.profile.Row(e.Kind); known && e.Text != "" && e.Kind != Heading && !l.profile.uses(row) {
			s := subject{placed: placed{Element: e, index: index, row: row}, level: l}
			findings = append(findings, s.replace(s.report(finding.Tip, "isbd.unused", ""))...)
		}
	}
	return findings
}

func checkDoubt(s subject) Findings {
	if !s.Doubtful {
		return nil
	}
	s.Doubtful = false
	return s.replace(s.report(finding.Warning, "isbd.doubtful", ""), s.Element)
}

func checkOrder(s subject) Findings {
	switch {
	case s.Parallel && s.previous == "":
		s.Parallel = false
		return s.replace(s.report(finding.Warning, "isbd.parallel_first", "0.4.9"), s.Element)
	case s.Kind == GMD && s.previous != "":
		return checkDesignationPlace(s)
	case s.Parallel, s.row.mayFollow(s.previous), s.previous == s.row.after && s.previous != "":
		return nil
	case s.previous == "" && s.row.Area == AreaTitle:
		return nil // The missing title is reported once, on its own field.
	case s.previous == "":
		return Findings{s.report(finding.Warning, "isbd.order_start", s.row.Rule)}
	}
	return Findings{s.report(finding.Warning, "isbd.order", s.row.Rule)}
}

// checkDesignationPlace puts the general material designation after the title
// proper or, in the NOM, after the last of several works (1.2 of both).
func checkDesignationPlace(s subject) Findings {
	others := slices.DeleteFunc(slices.Clone(s.shown), func(e placed) bool { return e.row.Area != AreaTitle || e.index == s.index })
	if s.Parallel {
		return nil
	}
	has := func(kind Kind) bool {
		return slices.ContainsFunc(others, func(e placed) bool { return e.Kind == kind })
	}
	after, code := 0, "isbd.gmd_after_title"
	switch {
	case s.profile == NOM && has(NextWork):
		after, code = len(others)-1, "isbd.gmd_after_responsibility"
	case s.profile == NOM && has(NextTitle):
		code = "isbd.gmd_after_titles"
		for at, e := range others {
			if e.Kind == NextTitle {
				after = at
			}
		}
	default:
		for after+1 < len(others) && slices.Contains([]Kind{Designation, Title, PartNumber, PartTitle}, others[after+1].Kind) &&
			!others[after+1].Parallel {
			after++
		}
	}
	f := s.report(finding.Warning, code, "1.2")
	switch {
	case s.shown[s.at-1].index == others[after].index, s.index > others[after].index && after+1 == len(others):
		return nil
	case s.index < others[after].index:
		return s.move(f, others[after])
	}
	return s.move(f, others[after+1])
}

// checkMaterialOrder keeps a repeated area 3 in order: the scale first and a
// serial's numbering last (ISBD(G) 3).
func checkMaterialOrder(s subject) Findings {
	first := slices.IndexFunc(s.shown[:s.at], func(e placed) bool {
		return e.Kind == Numbering || s.Kind == Scale && (e.Kind == FileType || e.Kind == MusicFormat)
	})
	if first < 0 {
		return nil
	}
	end := s.at + 1
	for end < len(s.shown) && s.shown[end].row.Area == AreaMaterial && !s.shown[end].row.opens {
		end++
	}
	from, to := s.shown[first].index, s.shown[end-1].index+1
	f := s.report(finding.Warning, "isbd.material_order", "ISBD(G) 3")
	f.Fix = &Fix{From: from, To: to, With: slices.Concat(s.elements[s.index:to], s.elements[from:s.index])}
	return Findings{f}
}
