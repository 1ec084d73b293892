package receive

import (
	"cmp"
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fasciculo/forms/look"
	"fasciculo/forms/widgets"
	"fasciculo/labels"
	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/model/plain"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// addressee is a supplier with the claims that its letter makes.
type addressee struct {
	model.Supplier
	claims []store.Claim
	// written is set while those are noted as claimed through this dialog.
	written bool
}

// letterDesk is the dialog in which the letters are read, and printed or handed to the mail program.
type letterDesk struct {
	frame      *frame.Frame
	addressees []*addressee
	settings   model.Settings
	list       *widgets.List[*addressee]
	preview    *widgets.Text
	reader     *widgets.Reader
	note       *widgets.Check
	details    *widgets.Button
	// claimed follows each change of some claims, and renamed that of a supplier.
	claimed func([]store.Claim)
	renamed func()
}

// showLetters opens on one supplier's letter. The claims are in the order of their suppliers.
func showLetters(f *frame.Frame, claims []store.Claim, supplier string, claimed func([]store.Claim), renamed func()) {
	d := &letterDesk{frame: f, preview: widgets.NewParagraph(look.Small), claimed: claimed, renamed: renamed}
	for i, claim := range claims {
		if i == 0 || claims[i-1].Supplier != claim.Supplier {
			d.addressees = append(d.addressees, &addressee{Supplier: model.Supplier{Name: claim.Supplier}})
		}
		last := d.addressees[len(d.addressees)-1]
		last.claims = append(last.claims, claim)
	}
	d.read(func() {
		d.open()
		d.list.Select(slices.IndexFunc(d.addressees, func(a *addressee) bool { return a.Name == supplier }))
	})
}

// read takes the wording and the suppliers' addresses as they stand.
func (d *letterDesk) read(then func()) {
	f := d.frame
	frame.Load(f, f.Catalogue.Settings, func(settings model.Settings) {
		d.settings = settings
		frame.Load(f, f.Catalogue.Suppliers, func(all []store.ListedSupplier) {
			for _, a := range d.addressees {
				known := supplierNamed(all, a.Name)
				a.Address, a.Email = known.Address, known.Email
			}
			then()
		})
	})
}

func (d *letterDesk) open() {
	f := d.frame
	d.reader, d.list = widgets.NewReader(d.preview), widgets.NewList(d.describe)
	d.note = widgets.NewCheck(f.T("letter.note"), true, func(bool) {})
	d.details = widgets.NewButton(f.T("letter.details"), nil, d.onDetails)
	d.list.OnSelected, d.list.OnOpened = d.show, func(*addressee) { d.onDetails() }
	d.list.OnActivated = func(a *addressee) { d.print(a) }
	d.list.Load(widgets.Items(func() []*addressee { return d.addressees }), "")
	printAll := widgets.NewButton(f.Words.N("letter.print_all", len(d.addressees)), nil, func() { d.print(d.addressees...) })
	widgets.Show(printAll, len(d.addressees) > 1)
	wording := widgets.NewButton(f.T("letter.wording"), theme.DocumentCreateIcon(), func() {
		editWording(f, d.settings, func(settings model.Settings) {
			d.settings = settings
			d.list.Reload()
		})
	})
	buttons := widgets.Row(
		widgets.Tipped(widgets.NewButton(f.T("table.pdf"), theme.DocumentPrintIcon(), func() { d.print(d.current()) }), f.T("letter.tip_print")),
		widgets.Tipped(widgets.NewButton(f.T("letter.mail"), theme.MailSendIcon(), d.onMail), f.T("letter.tip_mail")),
		widgets.NewButton(f.T("letter.copy"), theme.ContentCopyIcon(), d.onCopy), printAll)
	f.Ask(frame.Dialog{
		Title: f.T("letter.title"), Size: fyne.NewSize(900, 480), Focus: d.list.Focus, Echo: true,
		Content: widgets.Border(nil, widgets.Column(6, d.note, widgets.Border(nil, nil, buttons, widgets.Row(d.details, wording), nil)),
			widgets.Wide(300, d.list), nil, widgets.NewCard(12, d.reader)),
	})
}

func (d *letterDesk) current() *addressee { return d.addressees[d.list.Index()] }

func (d *letterDesk) describe(a *addressee) widgets.ListRow {
	f := d.frame
	row := widgets.ListRow{
		First: []widgets.Run{widgets.Bold(supplierName(f, a.Name))}, Second: []widgets.Run{widgets.Muted(whereToWrite(f, a.Supplier))},
		Badge: widgets.Muted(f.Words.N("serial.run_count", countIssues(a.claims))),
	}
	if a.written {
		row.Badge = widgets.Run{Text: "✓ " + f.T("letter.written"), Color: theme.ColorNameSuccess}
	}
	return row
}

func (d *letterDesk) letter(a *addressee) model.Letter {
	return phrase.ClaimLetter(d.frame.Words, d.settings, a.Supplier, a.claims, today())
}

func (d *letterDesk) show(a *addressee) {
	const longestShown = 6000
	f, letter := d.frame, d.letter(a)
	runs := []widgets.Run{widgets.Bold(letter.Subject), {Text: "\n\n" + plain.Shorten(letter.Body(), longestShown)}}
	if d.settings.LibraryName == "" {
		runs = slices.Insert(runs, 0, widgets.Run{Text: f.T("letter.no_library") + "\n\n", Color: theme.ColorNameWarning})
	}
	d.preview.Set(runs...)
	d.reader.Refresh()
	d.reader.RevealRange(0, 0)
	d.details.SetEnabled(a.Name != "")
}

func (d *letterDesk) onDetails() {
	a := d.current()
	if a.Name == "" {
		return
	}
	editSupplier(d.frame, a.Supplier, func(name string) {
		if name = cmp.Or(name, a.Name); name != a.Name {
			a.Name = name
			d.renamed()
		}
		d.read(d.list.Reload)
	})
}

func (d *letterDesk) print(addressees ...*addressee) {
	var letters []model.Letter
	for _, a := range addressees {
		letters = append(letters, d.letter(a))
	}
	paper := d.frame.Settings.Paper()
	d.frame.MakePDFThen("letter.file", func(context.Context) (labels.Printable, error) {
		return report.Letters(paper, letters...), nil
	}, func() { d.noteClaimed(addressees...) })
}

func (d *letterDesk) onCopy() {
	d.frame.Copy(d.letter(d.current()).Body())
	d.noteClaimed(d.current())
}

// onMail hands the letter to the mail program. One that is too long for that goes by the clipboard, if the user agrees.
func (d *letterDesk) onMail() {
	f, a := d.frame, d.current()
	letter := d.letter(a)
	address, whole := letter.Mailto()
	hand := func() {
		if err := fyne.CurrentApp().OpenURL(address); err != nil {
			f.Ask(frame.Dialog{Title: f.T("letter.mail"), Message: f.T("letter.no_mail", err.Error()), Confirm: f.T("letter.copy"), OnConfirm: d.onCopy})
			return
		}
		d.noteClaimed(a)
	}
	if whole {
		hand()
		return
	}
	f.Ask(frame.Dialog{Title: f.T("letter.mail"), Message: f.T("letter.too_long"), Confirm: f.T("letter.copy_and_mail"), OnConfirm: func() {
		f.Copy(letter.Body())
		hand()
	}})
}

// noteClaimed notes the issues of some letters as claimed today, unless the user has said not to or that is done.
func (d *letterDesk) noteClaimed(addressees ...*addressee) {
	addressees = slices.DeleteFunc(slices.Clone(addressees), func(a *addressee) bool { return a.written })
	var claims []store.Claim
	for _, a := range addressees {
		claims = append(claims, a.claims...)
	}
	if !d.note.Checked || len(claims) == 0 {
		return
	}
	f := d.frame
	show := func(written bool) {
		for _, a := range addressees {
			a.written = written
		}
		d.list.Reload()
		d.claimed(claims)
	}
	frame.Load(f, func(ctx context.Context) (store.Reversal, error) {
		return f.Catalogue.FollowUp(ctx, store.ClaimToday, claims...)
	}, func(r store.Reversal) {
		f.OfferReversal(r, f.Words.N("claims.done.claim", countIssues(claims)), func() { show(false) })
		show(true)
	})
}
