package exchange

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/issuecode"
	"fasciculo/store"
)

const (
	bookLeader     = "=LDR  00000nam a2200000 a 4500\n"
	serialLeader   = "=LDR  00000nas a2200000 a 4500\n"
	holdingsLeader = "=LDR  00000ny  a22000004n 4500\n"
)

// mrk writes a record whose further fields are given as "952 $a…".
func mrk(leader, control, title string, fields ...string) string {
	text := leader + "=001  " + control + "\n=245  00$a" + title + "\n"
	for _, f := range fields {
		text += "=" + f[:3] + `  \\` + f[4:] + "\n"
	}
	return text + "\n"
}

func (l *library) copies(id model.RecordID) []model.Copy {
	return must(l.Whole(l.Context(), id)).Copies
}

// shelf gives each copy of a record as inventory|other number|call number|location|note|issue, and "gone" if it is withdrawn.
func (l *library) shelf(id model.RecordID) (lines []string) {
	for _, c := range l.copies(id) {
		d := c.Issue.Read()
		n := d.Normal()
		line := strings.Join([]string{
			c.Inventory, c.OtherNumber, c.CallNumber, c.Location, c.Note, strings.TrimSpace(n.Year + " " + n.Volume + " " + n.Number),
		}, "|")
		if line = strings.TrimRight(line, "|"); c.Withdrawn {
			line += " gone"
		}
		lines = append(lines, line)
	}
	return lines
}

// warned returns the codes of the problems so far, and forgets them.
func (l *library) warned() (codes []string) {
	for _, p := range l.problems {
		codes = append(codes, strings.TrimSuffix(strings.Fields(p[strings.Index(p, " import.")+1:])[0], ":"))
	}
	l.problems = nil
	return codes
}

// fields returns the exported fields with some tags, as mrk takes them.
func (l *library) fields(tags ...string) (fields []string) {
	for line := range strings.Lines(l.export("mrk", "")) {
		if len(line) > 8 && slices.Contains(tags, line[1:4]) {
			fields = append(fields, line[1:4]+" "+strings.TrimSpace(line[8:]))
		}
	}
	return fields
}

func TestCopiesAreReadAsTheirSystemMeansThem(t *testing.T) {
	for _, c := range []struct {
		name, leader        string
		fields, want, warns []string
	}{
		{name: "Koha", leader: bookLeader, fields: []string{
			"952 $00$10$aCEN$bCEN$cGEN$i1234$o860 B7$p39001$xprivada$yBK", "952 $00$11$i1235$p39002$zRoto",
			"952 $01$10$i1236$pLIB_0003", "952 $aCEN$bCEN$yBK", "952 $aCEN$bCEN$yBK", "952 $pLIB_0004$hVol. 2",
		}, want: []string{
			"1234|39001|860 B7|GEN", "1235|39002|||Roto gone", "1236|LIB_0003 gone", "000001", "000002", "000003|LIB_0004|||Vol. 2",
		}, warns: []string{"import.unprintable_number"}},
		{name: "Koha's issues", leader: serialLeader, fields: []string{
			"952 $hVol. 3, No. 1 (2019)$p301$i801", "952 $hVol. 3, No. 1 (2019)$p302$11", "952 $hCaja de sueltos$p303",
		}, want: []string{"801|301||||2019 3 1", "302|||||2019 3 1 gone", "303||||Caja de sueltos"}, warns: []string{"import.issue_unread"}},
		{name: "Catalis", leader: bookLeader, fields: []string{
			"859 $h539.2$iA35$jPerdido$p73$t12$w20100702", "859 $h539.2$iA35$kR$vVol.2$3Vol. 2$p74$zEn sala$xprivada$bRef",
			"859 $p75$tPERDIDO",
		}, want: []string{"73||539.2 A35 gone", "74||R 539.2 A35 Vol.2|Ref|Vol. 2. En sala", "75 gone"}, warns: []string{"import.copy_gone"}},
		{name: "release 0.2", leader: serialLeader, fields: []string{
			"859 $3v. 5, no. 1 (2009)$hH 05$t1$p000001$nRota$71$0IIG30000009200900500001--0001+3$9number=1&volume=5&year=2009",
		}, want: []string{"000001||H 05||Rota|2009 5 1 gone"}},
		{name: "852", leader: bookLeader, fields: []string{"852 $bCentral$cSala$hG1755$i.E8 1990$kFolio$p9001$xprivada", "852 $aOtra"},
			want: []string{"9001||Folio G1755 .E8 1990|Central Sala"}, warns: []string{"import.bare_location"}},
		{name: "876", leader: bookLeader, fields: []string{"852 $bSala$h860", "876 $p1$xprivada", "876 $p2$jLost"},
			want: []string{"1||860|Sala", "2||860|Sala gone"}, warns: []string{"import.copy_gone"}},
		{name: "two systems", leader: bookLeader, fields: []string{"852 $p1", "852 $p2", "952 $p1"},
			want: []string{"1"}, warns: []string{"import.copies_unread"}},
		{name: "number of a withdrawn copy", leader: bookLeader, fields: []string{"859 $p7$w20100702", "859 $p7", "859 $p7$w20110101"},
			want: []string{"000001||||[7] gone", "7", "000002||||[7] gone"}, warns: []string{"import.number_reused", "import.new_inventory"}},
		{name: "number that was made up", leader: bookLeader, fields: []string{"952 $yBK", "952 $p1"}, want: []string{"000002", "1"}},
		{name: "barcode that is another's inventory number", leader: bookLeader, fields: []string{"952 $i5$p8", "952 $i6$p5", "952 $i8$p9"},
			want: []string{"8||||[5]", "6|5", "9||||[8]"}, warns: []string{"import.barcode_is_inventory", "import.new_inventory"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			l, file := newLibrary(t), mrk(c.leader, "1", "Sur", c.fields...)
			l.take(file)
			l.expect(l.shelf(1), c.want)
			l.expect(l.warned(), c.warns)
			if tag := c.fields[len(c.fields)-1][:3]; tag == "952" {
				l.options.CopyField = model.KohaField
			}
			l.options.Duplicates = store.Replace
			l.expect(l.take(file).Copies, 0)
			l.expect(l.fields(c.fields[0][:3], c.fields[len(c.fields)-1][:3]), c.fields)
			if strings.Contains(l.export(CSV, Copies)+l.export(JSON, "")+l.export(ISBD, ""), "privada") {
				t.Error("a private note is shown")
			}
		})
	}
}

func TestEitherNumberFindsACopy(t *testing.T) {
	from, l := newLibrary(t), newLibrary(t)
	from.take(mrk(bookLeader, "1", "Sur", "952 $i1236$pLIB_0003", "952 $i1237$p39001"))
	l.take(from.export(JSON, ""))
	for text, want := range map[string]string{"1236": "1236", "LIB_0003": "1236", "lib_0003": "1236", "039001": "1237"} {
		l.expect([]string{must(l.FindCopy(t.Context(), text)).Inventory, must(l.Scan(t.Context(), text)).Copy.Inventory}, []string{want, want})
	}
	if _, err := l.AddCopy(t.Context(), 1, model.Shelving{Inventory: "39001"}); !finding.Is(err, "store.inventory_taken") {
		t.Errorf("a barcode was given to another copy: %v", err)
	}
	from.options.Duplicates = store.Replace
	from.expect(from.take(mrk(bookLeader, "1", "Sur", "952 $pLIB_0003", "952 $i1237$11", "952 $i9$p39002")).Copies, 1)
	from.expect(from.warned(), []string{"import.copy_still_held"})
	before := from.copies(1)[0]
	must(0, from.UndoReceipts(t.Context(), before.ID))
	must(0, from.PutBack(t.Context(), before))
	from.expect(must(from.FindCopy(t.Context(), "LIB_0003")).Origin, before.Origin)
}

func TestChangingACopyRewritesOnlyWhatChanged(t *testing.T) {
	const koha, catalis = "952 $00$11$aCEN$cGEN$g945.00$i12$o860 B7$p39001$xprivada$yBK", "859 $kR$h539.2$iA35$vVol.2$3Vol. 2$p74$zEn sala$dDon"
	shelving := func(change func(*model.Shelving)) func(*library, model.Copy) error {
		return func(l *library, c model.Copy) error {
			s := c.Shelving
			change(&s)
			return l.SetShelving(l.Context(), c, s)
		}
	}
	renumber := shelving(func(s *model.Shelving) { s.Inventory = "99" })
	callNumber := func(text string) func(*library, model.Copy) error {
		return shelving(func(s *model.Shelving) { s.CallNumber = text })
	}
	reinstate := func(l *library, c model.Copy) error { return l.Reinstate(l.Context(), c.ID) }
	withdraw := func(l *library, c model.Copy) error { return l.Withdraw(l.Context(), c.ID) }
	for _, c := range []struct {
		name, field string
		change      func(*library, model.Copy) error
		old, new    string
	}{
		{name: "inventory", field: koha, change: renumber, old: "$i12", new: "$i99"},
		{name: "only number", field: "952 $p12$g9", change: renumber, old: "$p12", new: "$p99"},
		{name: "no number", field: "952 $g9$yBK", change: renumber, old: "$yBK", new: "$yBK$i99"},
		{name: "location", field: koha, change: shelving(func(s *model.Shelving) { s.Location = "" }), old: "$cGEN"},
		{name: "found", field: koha, change: reinstate, old: "$11", new: "$10"},
		{name: "withdrawn", field: "952 $00$10$p1", change: withdraw, old: "$00", new: "$01"},
		{name: "class", field: catalis, change: callNumber("R 540 A35 Vol.2"), old: "539.2", new: "540"},
		{name: "prefix", field: catalis, change: callNumber("539.2 A35 Vol.2"), old: "$kR"},
		{name: "whole call number", field: catalis, change: callNumber("H 1"), old: "$kR$h539.2$iA35$vVol.2", new: "$hH 1"},
		{name: "note", field: catalis, change: shelving(func(s *model.Shelving) { s.Note += " A" }), old: "En sala", new: "En sala A"},
		{name: "reinstated", field: "859 $jRobo$p1$w20100702$dDon", change: reinstate, old: "$jRobo$p1$w20100702", new: "$p1"},
		{name: "852", field: "852 $aIIG$h860$p12$xprivada", change: renumber, old: "$p12", new: "$p99"},
	} {
		t.Run(c.name, func(t *testing.T) {
			l := newLibrary(t)
			l.take(mrk(bookLeader, "1", "Sur", c.field))
			must(0, c.change(l, l.copies(1)[0]))
			for _, l.options.CopyField = range []model.CopyField{model.CatalisField, model.KohaField} {
				l.expect(l.fields(c.field[:3]), []string{strings.Replace(c.field, c.old, c.new, 1)})
			}
		})
	}
}

func TestKohaIssueIsFoundWhileItWaitsAndKeepsItsBarcode(t *testing.T) {
	const field = "952 $hVol. 3, No. 1 (2019)$p301$i801$xprivada$zRota"
	l := newLibrary(t)
	l.options.Library, l.options.CopyField = "", model.KohaField
	l.expect(l.take(mrk(serialLeader, "1", "Sur", field, "952 $hVol. 3, No. 2 (2019)$p302$11")).Waiting, 2)
	l.expect(must(l.Serial(t.Context(), 1)).Run.Statement(), "2019, 3 (1)")
	id := must(l.FindCopy(t.Context(), "301")).ID
	coded, refused, err := l.CodeWaitingIssues(t.Context(), "IIG", false)
	l.expect(fmt.Sprint(coded, refused, err), "2 [] <nil>")
	l.expect(l.shelf(1), []string{"801|301|||Rota|2019 3 1", "302|||||2019 3 2 gone"})
	l.expect(l.fields("952")[0], field)
	must(l.CorrectCopy(t.Context(), id, store.Receipt{Record: 1, Library: "IIG", Issue: issuecode.Issue{Year: "2019", Number: "7"}}))
	l.expect(l.fields("952")[0], "952 $hNo. 7$p301$i801$xprivada$zRota")
}

func TestNewCopiesHaveWhatTheirSystemNeeds(t *testing.T) {
	l := newLibrary(t)
	l.take("Título,ISBN,Inventario,Signatura,Nota del ejemplar\nLibro,978-0-306-40615-7,500,860 P1,Roto\n")
	must(0, l.Withdraw(t.Context(), 1))
	today := strings.ReplaceAll(string(l.copies(1)[0].WithdrawnOn), "-", "")
	l.expect(l.fields("859", "942"), []string{"859 $h860 P1$t1$p500$zRoto$w" + today})
	for codes, want := range map[model.KohaCodes][]string{
		{}:               {"942 $cBK", "952 $aMAIN$bMAIN$o860 P1$t1$i500$zRoto$01$p500$yBK"},
		{Library: "IIG"}: {"942 $cBK", "952 $aIIG$bIIG$o860 P1$t1$i500$zRoto$01$p500$yBK"},
		{Library: "IIG", Branch: "CEN", ItemType: "LIB"}: {"942 $cLIB", "952 $aCEN$bCEN$o860 P1$t1$i500$zRoto$01$p500$yLIB"},
	} {
		l.options.CopyField = model.KohaField.WithKoha(codes)
		l.expect(l.fields("942", "952"), want)
	}
}

func TestStoredCatalisPresetOfRelease02IsTheCurrentOne(t *testing.T) {
	stored := model.CatalisField
	stored.Note, stored.Withdrawn = "n", "7"
	if got := (model.Settings{CopyField: stored}).MARCCopies(); got != model.CatalisField {
		t.Errorf("got %+v", got)
	}
}

func TestKohaBarcodeOfAnIssueSurvivesAnExportForCatalis(t *testing.T) {
	from, to := newLibrary(t), newLibrary(t)
	from.take(mrk(serialLeader, "1", "Sur", "952 $hVol. 3, No. 1 (2019)$p301$i801"))
	to.take(from.export("mrk", ""))
	to.expect(to.shelf(1), []string{"801|301||||2019 3 1"})
}
