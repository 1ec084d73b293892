package store

import (
	"context"
	"database/sql"
	"errors"

	"fasciculo/model"
	"fasciculo/model/finding"
	"fasciculo/model/isbd"
	"fasciculo/model/issuecode"
)

// CodeTitle is what stands for a record in the title field of its new codes.
type CodeTitle struct {
	// Value is the stored key, or else the ISSN without its hyphen, or else a
	// free key proposed from the title. It is empty where none can be derived.
	Value string
	// IsISSN is set where Value is the ISSN, and Shared where another record
	// has that ISSN too, so that this one may need a key after all.
	IsISSN, Shared bool
	// Fixed is set once the record has a code, after which its key cannot be edited.
	Fixed bool
	// Notice, where there is one, says why Value is empty or is not what the
	// operator may expect. One of severity Error asks for a key to be typed.
	Notice *finding.Finding
}

// CodeTitle returns what stands for a record in its codes.
func (c *Catalogue) CodeTitle(ctx context.Context, id model.RecordID) (CodeTitle, error) {
	r, err := readRecord(ctx, c.db, id)
	if err != nil {
		return CodeTitle{}, c.explain(err)
	}
	title, err := codeTitle(ctx, c.db, r)
	return title, c.explain(err)
}

func storedKey(ctx context.Context, q querier, id model.RecordID) (string, error) {
	return value[string](ctx, q, `SELECT key FROM title_keys WHERE record_id = ?`, id)
}

func codeTitle(ctx context.Context, q querier, r model.Record) (CodeTitle, error) {
	stored, err := storedKey(ctx, q, r.ID)
	if err != nil || stored != "" {
		return CodeTitle{Value: stored, Fixed: true}, err
	}
	issn, attempted := isbd.ISSN(r.Elements)
	if issn != "" {
		title := CodeTitle{Value: issn.Compact(), IsISSN: true}
		var other sql.NullString
		err := q.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM issues WHERE record_id = ?1),
			(SELECT title FROM record_numbers JOIN records ON id = record_id WHERE number = ?2 AND id != ?1 AND deleted_at IS NULL
				ORDER BY record_id LIMIT 1)`,
			r.ID, issn).Scan(&title.Fixed, &other)
		title.Shared = other.Valid
		if title.Shared && !title.Fixed {
			notice := finding.New(finding.Warning, "store.issn_of_another", string(issn), other.String)
			title.Notice = &notice
		}
		return title, err
	}
	// A key is for life, so a mistyped ISSN must not quietly lead to one.
	if attempted {
		return withNotice("", finding.Refuse("store.wrong_issn")), nil
	}
	derived, err := r.TitleKey()
	if err == nil {
		derived, err = issuecode.ParseKey(derived)
	}
	var refusal finding.Finding
	if errors.As(err, &refusal) {
		return withNotice("", refusal), nil
	}
	free, owner, err := freeKey(ctx, q, derived)
	if err != nil || free == derived {
		return CodeTitle{Value: free}, err
	}
	return withNotice(free, finding.New(finding.Warning, "store.key_taken", derived, owner, free)), nil
}

func withNotice(key string, notice finding.Finding) CodeTitle {
	return CodeTitle{Value: key, Notice: &notice}
}

// freeKey returns key if no title has it, or else a free variant of it and the
// title that has it.
func freeKey(ctx context.Context, q querier, key string) (free, owner string, err error) {
	owner, err = value[string](ctx, q, `SELECT title FROM title_keys JOIN records ON records.id = record_id WHERE key = ?`, key)
	free = key
	for n := 2; err == nil; n++ {
		var taken bool
		taken, err = value[bool](ctx, q, `SELECT EXISTS (SELECT 1 FROM title_keys WHERE key = ?)`, free)
		if _, invalid := issuecode.ParseKey(free); !taken && invalid == nil {
			break
		}
		free = issuecode.NumberedKey(key, n)
	}
	return free, owner, err
}

// chooseTitle returns the title field for a new code, given the key that the
// operator typed, if any, and whether it is a key to add to the list.
func chooseTitle(ctx context.Context, q querier, r model.Record, typed string) (title string, isNewKey bool, err error) {
	current, err := codeTitle(ctx, q, r)
	switch {
	case err != nil:
		return "", false, err
	case typed == "" && current.Value == "":
		return "", false, titleClash(*current.Notice)
	case typed == "" || typed == current.Value:
		return current.Value, !current.IsISSN && !current.Fixed, nil
	}
	key, err := issuecode.ParseKey(typed)
	var refusal finding.Finding
	switch {
	case errors.As(err, &refusal):
		return "", false, titleClash(refusal)
	case current.Fixed && key == current.Value:
		return key, false, nil
	case current.Fixed:
		return "", false, titleClash(finding.Refuse("store.key_fixed", current.Value))
	}
	free, owner, err := freeKey(ctx, q, key)
	if err == nil && free != key {
		err = clash(issuecode.FieldTitle, free, finding.Refuse("store.key_taken", key, owner, free))
	}
	return key, true, err
}

func titleClash(f finding.Finding) error {
	return clash(issuecode.FieldTitle, "", f)
}

// TitleKey is one entry of the controlled list.
type TitleKey struct {
	Key    string
	Record model.RecordID
	Title  string
	// Deleted is set where the record was deleted. Its key stays reserved.
	Deleted bool
}

// TitleKeys returns a page of the controlled list in the order of the keys, and its length.
func (c *Catalogue) TitleKeys(ctx context.Context, page Page) ([]TitleKey, int, error) {
	return pageOf(ctx, c, func(row sqlRow) (k TitleKey, err error) {
		err = row.Scan(&k.Key, &k.Record, &k.Title, &k.Deleted)
		return k, err
	}, `SELECT key, record_id, title, deleted_at IS NOT NULL`, ` FROM title_keys JOIN records ON records.id = record_id`, `key`, page)
}
