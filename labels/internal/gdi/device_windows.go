package gdi

import (
	"cmp"
	"image"
	"math"
	"runtime"
	"unsafe"

	"golang.org/x/sys/windows"

	"fasciculo/model/stationery"
)

var (
	graphics      = windows.NewLazySystemDLL("gdi32.dll")
	createDC      = graphics.NewProc("CreateDCW")
	deleteDC      = graphics.NewProc("DeleteDC")
	getDeviceCaps = graphics.NewProc("GetDeviceCaps")
	startDoc      = graphics.NewProc("StartDocW")
	endDoc        = graphics.NewProc("EndDoc")
	abortDoc      = graphics.NewProc("AbortDoc")
	startPage     = graphics.NewProc("StartPage")
	endPage       = graphics.NewProc("EndPage")
	stretchDIBits = graphics.NewProc("StretchDIBits")
)

const inch = 25.4

// axis is one direction of a printer's page, in its dots.
type axis struct{ dpi, paper, offset, printable float64 }

func (a axis) edge() float64 { return max(a.offset, a.paper-a.offset-a.printable) / a.dpi * inch }

// Device is a printer that is set for a sheet. The goroutine that opens it must close it.
type Device struct {
	context      uintptr
	across, down axis
}

// Open returns a printer by its name.
func Open(printer string, sheet stationery.Sheet) (*Device, error) {
	name, err := windows.UTF16PtrFromString(printer)
	if err != nil {
		return nil, err
	}
	runtime.LockOSThread() // A driver may keep its state with the thread.
	d := &Device{}
	m, err := modeFor(name, sheet)
	if err == nil {
		d.context, _, err = createDC.Call(0, uintptr(unsafe.Pointer(name)), 0, uintptr(unsafe.Pointer(&m[0])))
	}
	if d.context == 0 {
		runtime.UnlockOSThread()
		return nil, err
	}
	capability := func(index uintptr) float64 {
		value, _, _ := getDeviceCaps.Call(d.context, index) // It has no error of its own.
		return float64(int32(value))
	}
	// These are LOGPIXELS, PHYSICALWIDTH or PHYSICALHEIGHT, PHYSICALOFFSET, and HORZRES or VERTRES.
	d.across = axis{max(1, capability(88)), capability(110), capability(112), capability(8)}
	d.down = axis{max(1, capability(90)), capability(111), capability(113), capability(10)}
	return d, nil
}

// Close frees the device.
func (d *Device) Close() {
	_, _, _ = deleteDC.Call(d.context) // There is nothing to do about a failure.
	runtime.UnlockOSThread()
}

// Paper returns the one that the driver has accepted.
func (d *Device) Paper() stationery.Paper {
	return stationery.Paper{Width: d.across.paper / d.across.dpi * inch, Height: d.down.paper / d.down.dpi * inch}
}

// Takes reports whether that is a paper, give or take the backing of a roll.
func (d *Device) Takes(paper stationery.Paper) bool {
	const near = 4
	return math.Abs(d.Paper().Width-paper.Width) <= near && math.Abs(d.Paper().Height-paper.Height) <= near
}

// Edge returns what it cannot reach.
func (d *Device) Edge() stationery.Edge {
	return stationery.Edge{Side: d.across.edge(), End: d.down.edge()}
}

// DPI returns the finer of its resolutions.
func (d *Device) DPI() float64 { return max(d.across.dpi, d.down.dpi) }

func failure(result, _ uintptr, err error) error {
	if int32(result) <= 0 {
		return err
	}
	return nil
}

// docInfo is DOCINFOW.
type docInfo struct {
	size                   int32
	name, output, dataType *uint16
	flags                  uint32
}

// Start begins a job with a title.
func (d *Device) Start(title string) error {
	name, err := windows.UTF16PtrFromString(title)
	info := docInfo{size: int32(unsafe.Sizeof(docInfo{})), name: name}
	return cmp.Or(err, failure(startDoc.Call(d.context, uintptr(unsafe.Pointer(&info)))))
}

// End hands the job to the spooler, or after a failure withdraws it.
func (d *Device) End(failed error) error {
	if failed != nil {
		_, _, _ = abortDoc.Call(d.context) // The first failure is the one to tell.
		return failed
	}
	return failure(endDoc.Call(d.context))
}

// bitmapInfo is a BITMAPINFOHEADER with its two colours.
type bitmapInfo struct {
	size, width, height           int32
	planes, bitCount              uint16
	compression, imageSize        uint32
	acrossPerMetre, downPerMetre  int32
	usedColours, importantColours uint32
	colours                       [2]uint32
}

// Page prints a black and white picture of the whole paper, at some dots an inch. The device's own origin is where it can first print.
func (d *Device) Page(picture *image.Gray, dpi float64) error {
	const headerBytes, copySource = 40, 0x00CC0020
	width, height := picture.Rect.Dx(), picture.Rect.Dy()
	stride := (width + 31) / 32 * 4
	bits := make([]byte, stride*height)
	for y := range height {
		row := bits[(height-1-y)*stride:] // A bitmap starts at its foot.
		for x, shade := range picture.Pix[y*picture.Stride:][:width] {
			row[x/8] |= shade & 0x80 >> (x % 8)
		}
	}
	info := bitmapInfo{size: headerBytes, width: int32(width), height: int32(height), planes: 1, bitCount: 1, usedColours: 2, colours: [2]uint32{0, 0xffffff}}
	dots := func(value float64) uintptr { return uintptr(int(math.Round(value))) }
	if err := failure(startPage.Call(d.context)); err != nil {
		return err
	}
	if lines, _, err := stretchDIBits.Call(d.context, dots(-d.across.offset), dots(-d.down.offset), dots(float64(width)*d.across.dpi/dpi),
		dots(float64(height)*d.down.dpi/dpi), 0, 0, uintptr(width), uintptr(height), uintptr(unsafe.Pointer(&bits[0])), uintptr(unsafe.Pointer(&info)), 0, copySource); int32(lines) == 0 || int32(lines) == -1 {
		return err
	}
	return failure(endPage.Call(d.context))
}
