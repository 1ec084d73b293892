package store

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"fasciculo/model"
	"fasciculo/model/issuecode"
	"fasciculo/store/internal/sqlite"
	"fasciculo/store/storetest"
)

// fixture unpacks a catalogue that an earlier format wrote. Such a file is never made again.
func fixture(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "catalogue.db")
	check(os.WriteFile(path, must(io.ReadAll(must(gzip.NewReader(bytes.NewReader(must(os.ReadFile("testdata/"+name))))))), 0o600))
	return path
}

func TestFormat1OpensWhole(t *testing.T) {
	path := fixture(t, "format-1.db.gz")
	if problems := must(Check(t.Context(), path)); len(problems) > 0 {
		t.Errorf("before its migration: %q", problems)
	}
	wantFormat1Content(t, open(t, path))
	backups := Backups(t.Context(), path)
	if len(backups) != 1 || backups[0].Kind != BeforeUpgrade {
		t.Fatalf("got %+v", backups)
	}
	restored := newCatalogue(t)
	must(Restore(t.Context(), restored.Path(), backups[0].Path))
	wantFormat1Content(t, restored)
}

// The fixture of format 2 is that of format 1, with what format 2 adds.
func TestFormat2OpensWhole(t *testing.T) {
	c := open(t, fixture(t, "format-2.db.gz"))
	wantFormat1Content(t, c)
	deleted, _, err := c.DeletedBorrowers(t.Context(), Page{})
	settings := must(c.Settings(t.Context()))
	type added struct {
		DeletedBorrower model.Borrower
		DeletedSheet    string
		Receipt         model.OpenReceipt
	}
	got := added{
		DeletedBorrower: must(deleted, err)[0].Borrower,
		DeletedSheet:    settings.Labelling.DeletedSheets[0].Product,
		Receipt:         settings.OpenReceipt,
	}
	want := added{
		DeletedBorrower: model.Borrower{ID: 2, Name: "Lectora de baja", Contact: "555-0100"},
		DeletedSheet:    "Hoja propia",
		Receipt: model.OpenReceipt{
			Record: 1, Library: "IIG", Key: "03781844", Copy: "1", InFront: true,
			Issue: issuecode.Issue{Year: "2009", Volume: "34", Number: "9"},
		},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestEveryFormatHasAFixture(t *testing.T) {
	storetest.OnlyOnFile(t)
	for i := range migrationFiles {
		db := must(sqlite.OpenReadOnly(fixture(t, fmt.Sprintf("format-%d.db.gz", i+1))))
		if version := must(db.Format(t.Context(), db.DB(), len(migrationFiles))); version != i+1 {
			t.Errorf("the fixture of format %d is of format %d", i+1, version)
		}
		check(db.Close())
	}
}

func wantFormat1Content(t *testing.T, c *Catalogue) {
	t.Helper()
	ctx := t.Context()
	serial, lent := must(c.Serial(ctx, 1)), must(c.Scan(ctx, "XXX03781844200903400001--0001"))
	_, queued, _ := c.LabelQueue(ctx, Page{})
	_, binned, _ := c.Bin(ctx, Page{})
	counted, _, _ := c.StocktakeSoFar(ctx)
	type content struct {
		Library, Titles, Holdings, Supplier, NextNumber, Borrower, CorrectedCode, Original string
		Queued, Binned, Counted, Versions, Imports, Consultations                          int
		Solved                                                                             map[string]int
		Damage                                                                             []string
	}
	got := content{
		Library:       must(c.Settings(ctx)).LibraryName,
		Titles:        titles(t, c),
		Holdings:      serial.Run.Statement(),
		Supplier:      serial.Supplier,
		NextNumber:    serial.Run.Expected(1)[0].Number,
		Borrower:      lent.Loan.Borrower.Name,
		CorrectedCode: must(c.Scan(ctx, "IIG03781844200903400007--0001")).Copy.Code.String(),
		Original:      must(c.Original(ctx, 7))[24:],
		Queued:        queued,
		Binned:        binned,
		Counted:       counted,
		Versions:      len(must(c.Versions(ctx, 2))),
		Imports:       len(must(c.Imports(ctx))),
		Consultations: must(c.Statistics(ctx, ByTitle, ""))[0].Consultations,
		Solved:        must(c.Progress(ctx, "Inés")).Solved,
		Damage:        must(Check(ctx, c.Path())),
	}
	want := content{
		Library:       "Biblioteca de prueba",
		Titles:        "Boletín, Caras y caretas, Cien años de soledad, Interciencia, Revista argentina de cardiología, Sur",
		Holdings:      "2009, 34 (1-3,5-6)",
		Supplier:      "Kiosco",
		NextNumber:    "7-8",
		Borrower:      "Lector de prueba",
		CorrectedCode: "IIG03781844200903400006--0001+9",
		Original:      "24500\x1faSur.\x1e",
		Queued:        1, Binned: 1, Counted: 1, Versions: 1, Imports: 1, Consultations: 1,
		Solved: map[string]int{"general": 1},
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestMigrationIsPrecededByABackupAndIsAllOrNothing(t *testing.T) {
	storetest.OnlyOnFile(t)
	path, released := fixture(t, "format-1.db.gz"), migrationFiles
	t.Cleanup(func() { migrationFiles = released })
	migrationFiles = slices.Concat(released, released[:1]) // It fails: its tables exist.
	_, err := Open(t.Context(), path)
	wantRefusal(t, err, "store.failed")
	migrationFiles = released
	db := must(sqlite.OpenReadOnly(path))
	if version := must(db.Format(t.Context(), db.DB(), len(migrationFiles))); version != 1 {
		t.Errorf("it is left at format %d", version)
	}
	check(db.Close())
	if backups := Backups(t.Context(), path); len(backups) != 1 || titles(t, open(t, backups[0].Path)) != titles(t, open(t, path)) {
		t.Errorf("got %+v", backups)
	}
}
