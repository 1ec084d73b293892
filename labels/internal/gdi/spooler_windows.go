package gdi

import (
	"encoding/binary"
	"errors"
	"math"
	"unsafe"

	"golang.org/x/sys/windows"

	"fasciculo/model/stationery"
)

var (
	spooler            = windows.NewLazySystemDLL("winspool.drv")
	enumPrinters       = spooler.NewProc("EnumPrintersW")
	openPrinter        = spooler.NewProc("OpenPrinterW")
	closePrinter       = spooler.NewProc("ClosePrinter")
	getPrinter         = spooler.NewProc("GetPrinterW")
	documentProperties = spooler.NewProc("DocumentPropertiesW")
)

// ErrStopped is that of a printer that is paused or offline, where a job would only wait unseen.
var ErrStopped = errors.New("stopped")

// printerInfo is PRINTER_INFO_4W.
type printerInfo struct {
	name, server *uint16
	attributes   uint32
}

// Printers returns the local ones and those that are connected.
func Printers() (names []string) {
	const localAndConnected, level = 2 | 4, 4
	var needed, count uint32
	_, _, _ = enumPrinters.Call(localAndConnected, 0, level, 0, 0, uintptr(unsafe.Pointer(&needed)), uintptr(unsafe.Pointer(&count))) // It only tells the size.
	buffer := make([]uint64, needed/8+1)
	if ok, _, _ := enumPrinters.Call(localAndConnected, 0, level, uintptr(unsafe.Pointer(&buffer[0])), uintptr(needed),
		uintptr(unsafe.Pointer(&needed)), uintptr(unsafe.Pointer(&count))); ok == 0 {
		return nil
	}
	for _, info := range unsafe.Slice((*printerInfo)(unsafe.Pointer(&buffer[0])), count) {
		names = append(names, windows.UTF16PtrToString(info.name))
	}
	return names
}

// setting is a field of DEVMODEW: its offset, and its bit in dmFields.
type setting struct {
	at  int
	bit uint32
}

const fieldsAt = 72

var (
	orientation = setting{76, 0x1}
	paperSize   = setting{78, 0x2}
	paperLength = setting{80, 0x4}
	paperWidth  = setting{82, 0x8}
	scale       = setting{84, 0x10}
	copies      = setting{86, 0x100}
	duplex      = setting{94, 0x1000}
)

// mode is a DEVMODEW, with what its driver keeps after it.
type mode []byte

func (m mode) set(s setting, value float64) {
	binary.LittleEndian.PutUint16(m[s.at:], uint16(math.Round(value)))
	binary.LittleEndian.PutUint32(m[fieldsAt:], binary.LittleEndian.Uint32(m[fieldsAt:])|s.bit)
}

// setSheet asks for the sheet's paper at full size, once and on one side.
func (m mode) setSheet(sheet stationery.Sheet) {
	const formName, letter, a4, usersOwn = 0x10000, 1, 9, 256
	binary.LittleEndian.PutUint32(m[fieldsAt:], binary.LittleEndian.Uint32(m[fieldsAt:])&^(formName|paperLength.bit|paperWidth.bit))
	media, turned := sheet.Media()
	if size := map[string]float64{"A4": a4, "Letter": letter}[media.Name()]; size != 0 {
		m.set(paperSize, size)
	} else {
		m.set(paperSize, usersOwn)
		m.set(paperWidth, 10*media.Width)
		m.set(paperLength, 10*media.Height)
	}
	m.set(orientation, map[bool]float64{false: 1, true: 2}[turned])
	m.set(scale, 100)
	m.set(copies, 1)
	m.set(duplex, 1)
}

// modeFor returns the printer's own settings, with what its driver accepts of those for a sheet.
func modeFor(name *uint16, sheet stationery.Sheet) (mode, error) {
	const toBuffer, fromBuffer, statusLevel, pausedOrOffline, smallestMode = 2, 8, 6, 0x1 | 0x80, 96
	var (
		printer      windows.Handle
		status, size uint32
	)
	if ok, _, err := openPrinter.Call(uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(&printer)), 0); ok == 0 {
		return nil, err
	}
	defer func() { _, _, _ = closePrinter.Call(uintptr(printer)) }() // Nothing was written through it.
	if ok, _, _ := getPrinter.Call(uintptr(printer), statusLevel, uintptr(unsafe.Pointer(&status)), unsafe.Sizeof(status), uintptr(unsafe.Pointer(&size))); ok != 0 &&
		status&pausedOrOffline != 0 {
		return nil, ErrStopped
	}
	needed, _, err := documentProperties.Call(0, uintptr(printer), uintptr(unsafe.Pointer(name)), 0, 0, 0)
	if int32(needed) < smallestMode {
		return nil, err
	}
	m := make(mode, int32(needed))
	if result, _, err := documentProperties.Call(0, uintptr(printer), uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(&m[0])), 0, toBuffer); int32(result) < 0 {
		return nil, err
	}
	m.setSheet(sheet)
	if result, _, err := documentProperties.Call(0, uintptr(printer), uintptr(unsafe.Pointer(name)), uintptr(unsafe.Pointer(&m[0])),
		uintptr(unsafe.Pointer(&m[0])), toBuffer|fromBuffer); int32(result) < 0 {
		return nil, err
	}
	return m, nil
}
