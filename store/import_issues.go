package store

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"fasciculo/model"
	"fasciculo/model/issuecode"
)

// plannedIssue is what can be worked out of a copy's issue before the transaction needs it.
type plannedIssue struct {
	identity string
	captions issuecode.Captions
	// code lacks its title. It is the zero value unless the copy is a first one, with nothing to be said of it.
	code issuecode.Code
}

// planIssues returns nil if no copy is to be given a code.
func planIssues(copies []model.Copy, o ImportOptions) []plannedIssue {
	if o.Library == "" || !slices.ContainsFunc(copies, isOfIssue) {
		return nil
	}
	issues, plans := make([]issuecode.Issue, len(copies)), make([]plannedIssue, len(copies))
	for i := range copies {
		issues[i] = copies[i].Issue
	}
	all := issuecode.ReadAll(issues)
	for i := range all {
		c, d := &copies[i], &all[i]
		if c.Issue == (issuecode.Issue{}) || c.Code != (issuecode.Code{}) || c.Withdrawn || c.OtherNumber != "" || c.Number > 1 || len(d.Doubts()) > 0 {
			continue
		}
		if code, findings := d.Code(issuecode.Request{Library: o.Library, Title: "X", NoCheck: o.NoCheck}); findings.Err() == nil {
			plans[i] = plannedIssue{identity: d.Identity(), captions: d.Captions(), code: code}
		}
	}
	return plans
}

// issueRun stores a title's issues many at a time. It takes only those that receive would store with no
// question asked: a new issue, with a code and an inventory number that nothing has had. Any other goes that way, in its turn.
type issueRun struct {
	*importer
	record model.RecordID
	// title is what stands for the record in its codes, or "" until that has been read.
	title    string
	isNewKey bool
	// identities are those of the title's issues, and stems those of all the codes with its title.
	identities, stems map[string]bool
	// taken has the inventory keys of the rows in hand that a copy has.
	taken    map[string]bool
	shelf    Shelf
	ownShelf bool
	pending  []pendingIssue
}

type pendingIssue struct {
	*model.Copy
	*plannedIssue
}

func (r *issueRun) prepare(ctx context.Context, copies []model.Copy) (err error) {
	r.taken, err = takenKeys(ctx, r.tx, keysOf(copies))
	return err
}

func (r *issueRun) open(ctx context.Context, like issuecode.Code) error {
	record, err := readRecord(ctx, r.tx, r.record)
	if err != nil {
		return err
	}
	title, err := codeTitle(ctx, r.tx, record)
	r.title, r.isNewKey, r.identities = title.Value, !title.IsISSN && !title.Fixed, map[string]bool{}
	if err == nil && r.title != "" {
		err = r.readStems(ctx, like)
	}
	if err == nil && !title.Fixed && (r.title == "" || title.Shared && len(r.stems) > 0) { // The ISSN is in another title's codes.
		if r.title, err = fallbackKey(ctx, r.tx, r.record); err == nil {
			r.isNewKey, err = true, r.readStems(ctx, like)
		}
	}
	identities, failed := list(ctx, r.tx, scanValue[string], `SELECT identity FROM issues WHERE record_id = ?`, r.record)
	for _, identity := range identities {
		r.sawIdentity(identity)
	}
	if err = cmp.Or(err, failed); err == nil {
		r.shelf, r.ownShelf, err = titleShelf(ctx, r.tx, r.record)
	}
	return err
}

func (r *issueRun) sawIdentity(stored string) {
	identity, _, _ := strings.Cut(stored, " #")
	r.identities[identity], r.identities[stored] = true, true
}

func (r *issueRun) readStems(ctx context.Context, like issuecode.Code) error {
	code := like.WithTitle(r.title)
	start := code[issuecode.FieldLibrary] + code[issuecode.FieldTitle]
	bodies, err := list(ctx, r.tx, scanValue[string], `SELECT body FROM codes WHERE body BETWEEN ? AND ?`, start, start+"~")
	r.stems = make(map[string]bool, len(bodies))
	for _, body := range bodies {
		r.stems[body[:len(code.Stem())]] = true
	}
	return err
}

func (r *issueRun) add(ctx context.Context, c *model.Copy, plan *plannedIssue, warn func(error)) error {
	if plan.identity != "" && r.title == "" {
		if err := r.open(ctx, plan.code); err != nil {
			return err
		}
	}
	key := ""
	if c.Inventory != "" {
		key = model.InventoryKey(c.Inventory)
	}
	isFree := c.Inventory == "" || !r.taken[key] && isPrintable(c.Inventory)
	if r.taken[key] = true; plan.identity == "" || !isFree || r.identities[plan.identity] {
		return r.addAlone(ctx, *c, warn)
	}
	code := plan.code.WithTitle(r.title)
	stem := code.Stem()
	if r.stems[stem] {
		return r.addAlone(ctx, *c, warn)
	}
	if c.Code, r.identities[plan.identity], r.stems[stem] = code, true, true; r.ownShelf || c.CallNumber+c.Location == "" {
		c.CallNumber, c.Location = cmp.Or(c.CallNumber, r.shelf.CallNumber), cmp.Or(c.Location, r.shelf.Location)
	} else {
		r.shelf = Shelf{c.CallNumber, c.Location}
	}
	r.pending = append(r.pending, pendingIssue{c, plan})
	return nil
}

// addAlone stores a copy the usual way, after those before it, and notes what it took.
func (r *issueRun) addAlone(ctx context.Context, c model.Copy, warn func(error)) error {
	if err := r.flush(ctx); err != nil {
		return err
	}
	r.taken[model.InventoryKey(c.OtherNumber)] = true
	id, err := r.addCopy(ctx, c, warn)
	if err != nil || id == 0 || r.title == "" {
		return err
	}
	var (
		identity, text string
		shelf          Shelf
	)
	err = r.tx.QueryRowContext(ctx, `SELECT coalesce(identity, ''), code, call_number, location FROM copies LEFT JOIN issues ON issues.id = issue_id
		WHERE copies.id = ?`, id).Scan(&identity, &text, &shelf.CallNumber, &shelf.Location)
	if r.sawIdentity(identity); !r.ownShelf {
		r.shelf = shelf
	}
	if code, none := issuecode.Parse(text); none == nil {
		if r.stems[code.Stem()] = true; r.isNewKey || code.WithTitle(r.title) != code {
			r.title = "" // It has settled the title's key.
		}
	}
	return err
}

func (r *issueRun) flush(ctx context.Context) error {
	if len(r.pending) == 0 {
		return nil
	}
	var (
		lastIssue model.IssueID
		lastCopy  model.CopyID
		t         = r.tx
	)
	err := cmp.Or(r.number(ctx), t.QueryRowContext(ctx, `SELECT coalesce(max(id), 0), `+lastOf("copies")+` FROM issues`).Scan(&lastIssue, &lastCopy))
	if r.isNewKey && err == nil {
		r.isNewKey, err = false, t.exec(ctx, `INSERT INTO title_keys VALUES (?, ?)`, r.title, r.record)
	}
	if err != nil {
		return err
	}
	issues, copies := newInserter(t, `issues`, issueRow), newInserter(t, `copies`, copyRow)
	for i, p := range r.pending {
		issue := &p.Issue
		issues.add(ctx, int64(lastIssue)+int64(i)+1, int64(r.record), p.identity, issue.Year, issue.Volume, issue.Number, string(issue.Kind), issue.Part,
			string(issue.Language), issue.Series, issue.When, p.captions.Volume, p.captions.Number)
	}
	err = issues.end(ctx)
	for i, p := range r.pending {
		copies.add(ctx, int64(r.record), int64(lastIssue)+int64(i)+1, p.Code.String(), p.Inventory, model.InventoryKey(p.Inventory),
			p.CallNumber, p.Location, p.Note, string(p.Kept), t.now)
		t.shelved[r.record] = t.shelved[r.record] || p.CallNumber+p.Location+p.Note+string(p.Kept) != ""
	}
	if !t.shelved[r.record] {
		delete(t.shelved, r.record)
	}
	r.result.Copies, r.pending = r.result.Copies+len(r.pending), r.pending[:0]
	return cmp.Or(err, copies.end(ctx),
		t.exec(ctx, `INSERT INTO codes SELECT substr(code, 1, 29), id, `+strconv.Itoa(int(atHome))+` FROM copies WHERE id > ?`, lastCopy),
		t.exec(ctx, `INSERT INTO label_queue (copy_id) SELECT id FROM copies WHERE id > ? ORDER BY id`, lastCopy))
}

// number gives each pending copy its inventory number as it is stored.
func (r *issueRun) number(ctx context.Context) error {
	var unnumbered []*model.Copy
	for _, p := range r.pending {
		if p.Inventory == "" {
			unnumbered = append(unnumbered, p.Copy)
		} else {
			p.Inventory, _ = model.ParseInventory(p.Inventory) // It has been found printable.
		}
	}
	numbers, err := nextInventories(ctx, r.tx, len(unnumbered))
	for i, number := range numbers {
		unnumbered[i].Inventory = number
	}
	return err
}

var (
	issueRow = rowShape{
		`id, record_id, identity, year, volume, number, kind, part, language, series, chronology, volume_caption, number_caption, number_field`,
		`(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '')`,
	}
	copyRow = rowShape{
		`record_id, issue_id, code, inventory, inventory_key, call_number, location, note, kept, received_at, number`, `(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1)`,
	}
)
