package serial

import "fasciculo/model/issuecode"

// Ending is an issue that is no longer waited for.
type Ending struct {
	Issue issuecode.Issue
	// State is NotComing or Unpublished.
	State State
}

// WithEndings returns the run in which those issues, unless they are held, are neither missing nor late.
func (r Run) WithEndings(endings []Ending) Run {
	r.endings = make(map[string]State, len(endings))
	for _, e := range endings {
		r.endings[e.Issue.Identity()] = e.State
	}
	return r
}
