package store

import (
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"fasciculo/model"
)

func wantSuppliers(t *testing.T, c *Catalogue, want ...ListedSupplier) {
	t.Helper()
	if diff := cmp.Diff(want, must(c.Suppliers(t.Context())), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestSupplierIsChangedMergedAndRemovedWithItsTitles(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	sur := addMonthly(t, c, "Sur", "kiosco", "")
	addMonthly(t, c, "Anales", "Ñandú", "")
	kiosco, nandu := model.Supplier{Name: "kiosco"}, model.Supplier{Name: "Ñandú"}
	full := model.Supplier{Name: "Kiosco", Address: "Calle 7\nLa Plata", Email: "a@example.org, b@example.org"}
	start := []ListedSupplier{{Supplier: kiosco, Titles: 1}, {Supplier: nandu, Titles: 1}}
	stale := must(c.Serial(ctx, sur.ID)).Subscription

	renamed := must(c.ChangeSupplier(ctx, kiosco, model.Supplier{Name: " Kiosco", Address: "Calle 7 \r\nLa Plata\n", Email: "Ana <a@example.org>; b@example.org"}))
	changed := []ListedSupplier{{Supplier: full, Titles: 1}, start[1]}
	wantSuppliers(t, c, changed...)
	wantRefusal(t, c.SetSubscription(ctx, sur.ID, stale), "serial.outdated")

	for name, change := range map[string]struct {
		do   func() (Reversal, error)
		want []ListedSupplier
	}{
		"merged": {
			do:   func() (Reversal, error) { return c.MergeSuppliers(ctx, nandu, full) },
			want: []ListedSupplier{{Supplier: model.Supplier{Name: "Ñandú", Address: full.Address, Email: full.Email}, Titles: 2}},
		},
		"removed": {do: func() (Reversal, error) { return c.RemoveSuppliers(ctx, full, nandu) }},
		"added": {
			do:   func() (Reversal, error) { return c.ChangeSupplier(ctx, model.Supplier{}, model.Supplier{Name: "Otro"}) },
			want: []ListedSupplier{changed[0], changed[1], {Supplier: model.Supplier{Name: "Otro"}}},
		},
		"emptied": {
			do:   func() (Reversal, error) { return c.ChangeSupplier(ctx, full, model.Supplier{Name: "Kiosco"}) },
			want: []ListedSupplier{{Supplier: model.Supplier{Name: "Kiosco"}, Titles: 1}, changed[1]},
		},
	} {
		t.Run(name, func(t *testing.T) {
			reversal := must(change.do())
			wantSuppliers(t, c, change.want...)
			check(c.Reverse(ctx, reversal))
			wantSuppliers(t, c, changed...)
		})
	}
	check(c.Reverse(ctx, renamed))
	wantSuppliers(t, c, start...)
}

func TestBadOrOutdatedSupplierIsRefused(t *testing.T) {
	ctx, c := t.Context(), newCatalogue(t)
	addMonthly(t, c, "Sur", "Kiosco", "")
	for typed, want := range map[model.Supplier]string{
		{Name: " "}:      "suppliers.no_name",
		{Name: "KIÓSCO"}: "suppliers.taken: Kiosco",
		{Name: "Otro", Email: "a@example.org, 555-0100"}:   "suppliers.bad_email: 555-0100",
		{Name: "Otro", Email: "ventas@example"}:            "suppliers.bad_email: ventas@example",
		{Name: "Otro", Email: "a@example.org\nBcc: x@y.z"}: "suppliers.bad_email",
	} {
		_, err := c.ChangeSupplier(ctx, model.Supplier{}, typed)
		wantRefusal(t, err, want)
	}
	read, theirs := model.Supplier{Name: "Kiosco"}, model.Supplier{Name: "Kiosco", Email: "a@example.org"}
	must(open(t, c.Path()).ChangeSupplier(ctx, read, theirs))
	if _, err := c.ChangeSupplier(ctx, read, model.Supplier{Name: "Kiosco", Address: "Calle 7"}); !errors.Is(err, ErrOutdated) {
		t.Errorf("got %v", err)
	}
	wantSuppliers(t, c, ListedSupplier{Supplier: theirs, Titles: 1})
}
