package layouts

import (
	"context"
	"image"
	"path/filepath"

	"fasciculo/labels"
	"fasciculo/store"
	"fasciculo/ui/internal/frame"
)

// Logo returns the library's, or nil.
func Logo(ctx context.Context, catalogue *store.Catalogue) (*image.Gray, error) {
	file, err := catalogue.Logo(ctx)
	if len(file) == 0 {
		return nil, err
	}
	return labels.ReadLogo(file, "logo.png")
}

// AskLogo asks for a picture, and keeps it in the catalogue as the library's logo.
func AskLogo(f *frame.Frame, kept func()) {
	f.AskFile(f.T("layout.logo_title"), f.T("layout.logo_help"), func(path string) {
		f.Change(func(ctx context.Context) error {
			file, err := frame.ReadFile(path, labels.MaxLogoFile)
			if err != nil {
				return err
			}
			logo, err := labels.ReadLogo(file, filepath.Base(path))
			if err != nil {
				return err
			}
			return f.Catalogue.SetLogo(ctx, labels.LogoFile(logo))
		}, kept)
	})
}
