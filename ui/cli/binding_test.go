package cli

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fasciculo/model"
	"fasciculo/model/isbd"
	"fasciculo/store"
)

func TestScanAndLabelsOfABoundVolume(t *testing.T) {
	c, ctx := newTerminal(t), t.Context()
	c.add(isbd.Element{Kind: isbd.Title, Text: "Sur"})
	var codes []string
	for _, number := range []string{"1", "2", "3"} {
		codes = append(codes, strings.TrimSpace(c.run("", strings.Fields("receive --library IIG --record 1 --year 2009 --volume 5 --number "+number)...).out))
	}
	catalogue := must(store.Open(ctx, c.file("catalogue.db")))
	must(catalogue.Bind(ctx, model.Shelving{Inventory: "T-1", CallNumber: "H 05"}, 1, 2))
	sent := must(catalogue.SendToBinder(ctx, store.BindingOrder{Copies: []model.CopyID{3}, Instructions: model.Instructions{Binder: "Pérez"}}))[0].Sent
	must(0, catalogue.Close())

	const volume = `{"code":"T-1","title":"Sur","issue":"v. 5, no. 1-2 (2009)","status":"held","holds":"2009, 5 (1-2)"`
	c.want(c.run("", "scan", "t-1"), statusDone, volume+"}\n", "")
	c.want(c.run("", "scan", "2"), statusDone, volume+`,"through":"`+codes[1]+`"}`+"\n", "")
	c.want(c.run("", "scan", codes[2]), statusDone,
		`{"code":"`+codes[2]+`","title":"Sur","issue":"v. 5, no. 3 (2009)","status":"at_binder","binder":"Pérez","sent":"`+string(sent)+`"}`+"\n", "")

	type printed struct{ Barcodes, Spines, Issues int }
	for flags, want := range map[string]printed{
		"--queue": {Barcodes: 1, Spines: 1}, "--queue --years 2009 --kind spine": {Spines: 1}, "--record 1": {Barcodes: 1, Spines: 1, Issues: 1},
	} {
		c.want(c.run("", append(strings.Fields("labels "+flags), "--output", c.file("out.pdf"))...), statusDone, "", "")
		text := c.pdfText("out.pdf")
		got := printed{Barcodes: strings.Count(text, "T-1"), Spines: strings.Count(text, "no. 1-2") - strings.Count(text, "· bound"), Issues: strings.Count(text, "IIGSUR")}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got)\n%s\n%s", flags, diff, text)
		}
	}
}
