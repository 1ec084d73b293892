package sharing

import (
	"context"

	"fasciculo/model/finding"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/work"
)

// Share moves this computer's catalogue to a server.
func Share(f *frame.Frame) {
	ask(f, question{
		title: "share.share_title", help: "share.share_help", confirm: "share.share",
		refusal: func(link store.Link, there store.Probed) error {
			if there.IsUsed {
				return finding.Refuse("share.in_use", link.String())
			}
			return nil
		},
		then: func(link store.Link, _ store.Probed) {
			f.Move(f.T("share.share_title"), func(ctx context.Context) error { return f.Catalogue.Share(ctx, link) }, "share.shared")
		},
	})
}

func needsCatalogue(link store.Link, there store.Probed) error {
	if !there.HasCatalogue {
		return finding.Refuse("share.empty", link.String())
	}
	return nil
}

// Join goes on with a server's catalogue. It asks first if this computer's has any record.
func Join(f *frame.Frame) {
	ask(f, question{title: "share.join_title", help: "share.join_help", confirm: "share.join", refusal: needsCatalogue, then: func(link store.Link, there store.Probed) {
		join := func() {
			f.Move(f.T("share.join_title"), func(ctx context.Context) error { return f.Catalogue.Join(ctx, link) }, "share.joined")
		}
		frame.Load(f, func(ctx context.Context) (int, error) { return f.Catalogue.Count(ctx, store.Query{}) }, func(own int) {
			if own == 0 {
				join()
				return
			}
			f.Ask(frame.Dialog{Title: f.T("share.join_title"), Message: holding(f, there) + "\n\n" + f.Words.N("share.own_stays", own), Confirm: f.T("share.join"), OnConfirm: join})
		})
	}})
}

// Leave goes on alone, with a copy of the shared catalogue.
func Leave(f *frame.Frame) {
	f.Ask(frame.Dialog{Title: f.T("share.leave_title"), Message: f.T("share.leave_help"), Risky: true, Confirm: f.T("share.leave"), OnConfirm: func() {
		f.Move(f.T("share.leave_title"), f.Catalogue.Leave, "share.left")
	}})
}

// ChangeLink changes how the open catalogue reaches its server. It keeps off the work queue, which may be waiting for just that.
func ChangeLink(f *frame.Frame) {
	link, _ := store.SavedLink(f.Catalogue.Path())
	ask(f, question{title: "share.relink_title", help: "share.relink_help", confirm: "common.save", link: link, then: func(link store.Link, _ store.Probed) {
		work.Do(f.Work.Beside(), func(context.Context) (bool, error) { return f.Catalogue.ChangeLink(link) }, func(isInUse bool, err error) {
			if err != nil {
				f.Fail(err)
			} else if !isInUse {
				f.Notify(f.T("share.relink_title"), f.T("share.on_restart"))
			}
		})
	}})
}

// Relink changes how the catalogue at a path, which need not be open, reaches its server.
func Relink(f *frame.Frame, path string, link store.Link, done func()) {
	ask(f, question{title: "share.relink_title", help: "share.relink_help", confirm: "common.save", link: link, then: func(link store.Link, _ store.Probed) {
		f.Change(func(context.Context) error { return store.Relink(path, link) }, done)
	}})
}
