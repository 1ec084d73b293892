package store

import (
	"encoding/json"
	"testing"

	"pgregory.net/rapid"

	"fasciculo/model"
	"fasciculo/model/isbd"
)

// The content is drawn field by field from its type, so one that is added and not written fails here.
func TestContentIsWrittenAsEncodingJSONWritesIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := rapid.Make[recordContent]().Draw(t, "content")
		if rapid.IntRange(0, 9).Draw(t, "rare") > 0 {
			c.Material, c.Reduced, c.Parts, c.Host = isbd.Book, false, nil, model.Host{}
		}
		if got, want := string(jsonText(nil).appendContent(c)), string(must(json.Marshal(c))); got != want {
			t.Fatalf("got  %s\nwant %s", got, want)
		}
	})
}
