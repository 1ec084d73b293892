package binding

import (
	"context"
	"strings"

	"fasciculo/labels/report"
	"fasciculo/model"
	"fasciculo/ui/internal/frame"
	"fasciculo/ui/internal/phrase"
)

// printSlips saves and opens one PDF with a slip for each sending. It says where that is after a notice, which it would otherwise hide.
func (t Tasks) printSlips(notice string, sendings []model.Sending) {
	f := t.frame
	tr, settings, output := f.Words, f.Settings, f.NewOutput("binding.slip_file", ".pdf")
	var document *report.Document
	frame.Wait(f, f.T("printing.making"), func(ctx context.Context, progress func(float64)) (string, error) {
		slips := make([]report.Slip, len(sendings))
		for i, s := range sendings {
			slips[i] = phrase.Slip(tr, settings, s)
		}
		document = report.Slips(settings.Paper(), slips...)
		pdf, err := document.PDF(ctx, progress)
		if err != nil {
			return "", err
		}
		return output.WriteBytes(pdf)
	}, func(path string) {
		top := f.Window.Canvas().Overlays().Top()
		if f.ShowFile(path, document.Warnings()...); top == f.Window.Canvas().Overlays().Top() {
			f.Status.Mention(strings.TrimSpace(notice + " " + f.T("common.saved_as", path)))
		}
	})
}
