package issuecode

// Extent is what some issues that are bound together say of themselves as one. Catalogues store its JSON.
type Extent struct {
	// Series is as its issues say it, where they are all of one.
	Series string `json:"series,omitempty"`
	// Years and Volumes are one, or the first and the last: "2009", "56-57".
	Years   string `json:"years,omitempty"`
	Volumes string `json:"volumes,omitempty"`
	// Numbers, or else Dates, tell a part of a volume from its other parts: "1-6", "ene.-jun.".
	Numbers string `json:"numbers,omitempty"`
	Dates   string `json:"dates,omitempty"`
	// Holds names the issues in the form of holdings. It is empty only in the zero Extent.
	Holds string `json:"holds"`
	// Issues counts them. It is 0 in a volume that has been unbound.
	Issues int `json:"issues"`
}

// AsIssue returns the extent as one issue that covers it all.
func (e Extent) AsIssue() Issue {
	return Issue{Series: e.Series, Year: e.Years, Volume: e.Volumes, Number: e.Numbers, When: e.Dates}
}
