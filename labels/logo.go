package labels

import (
	"bytes"
	"image"
	_ "image/gif" // For image.Decode, like the next.
	_ "image/jpeg"
	"image/png"
	"strconv"

	"golang.org/x/image/draw"

	"fasciculo/model/finding"
)

// The limits past which a logo is refused.
const (
	MaxLogoFile   = 20 << 20
	maxLogoPixels = 40_000_000
)

// ReadLogo returns a PNG, JPEG or GIF as labels print it: in grey on white, and no larger than they need. A refusal calls it by a name.
func ReadLogo(file []byte, name string) (*image.Gray, error) {
	const longestSide = 400
	size, _, err := image.DecodeConfig(bytes.NewReader(file))
	if len(file) > MaxLogoFile || err == nil && int64(size.Width)*int64(size.Height) > maxLogoPixels {
		return nil, finding.Refuse("layout.logo_too_large", name, strconv.Itoa(MaxLogoFile>>20), strconv.Itoa(maxLogoPixels/1_000_000))
	}
	var picture image.Image
	if err == nil {
		picture, _, err = image.Decode(bytes.NewReader(file))
	}
	if err != nil || picture.Bounds().Empty() {
		return nil, finding.Refuse("layout.not_a_picture", name)
	}
	bounds := picture.Bounds()
	scale := min(1, longestSide/float64(max(bounds.Dx(), bounds.Dy())))
	logo := image.NewGray(image.Rect(0, 0, max(1, int(scale*float64(bounds.Dx()))), max(1, int(scale*float64(bounds.Dy())))))
	draw.Draw(logo, logo.Rect, image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(logo, logo.Rect, picture, bounds, draw.Over, nil)
	return logo, nil
}

// LogoFile returns a logo as ReadLogo takes it.
func LogoFile(logo *image.Gray) []byte {
	var file bytes.Buffer
	_ = png.Encode(&file, logo) // It is not empty, and goes to memory.
	return file.Bytes()
}
