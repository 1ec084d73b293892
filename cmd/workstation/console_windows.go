package main

import (
	"os"

	"golang.org/x/sys/windows"
)

// attachConsole lets the commands print. The program is linked as one with a
// window, so that it opens no console, and so starts without its terminal's.
func attachConsole() {
	const parentProcess = ^uint32(0)
	streams := []struct {
		id   uint32
		name string
		file **os.File
	}{
		{windows.STD_INPUT_HANDLE, "CONIN$", &os.Stdin}, {windows.STD_OUTPUT_HANDLE, "CONOUT$", &os.Stdout},
		{windows.STD_ERROR_HANDLE, "CONOUT$", &os.Stderr},
	}
	var redirected [3]bool
	for i, stream := range streams {
		handle, _ := windows.GetStdHandle(stream.id) // With none, its type is unknown.
		kind, _ := windows.GetFileType(handle)
		redirected[i] = kind == windows.FILE_TYPE_DISK || kind == windows.FILE_TYPE_PIPE
	}
	if attached, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole").Call(uintptr(parentProcess)); attached == 0 {
		return // It was started from the desktop.
	}
	for i, stream := range streams {
		if console, err := os.OpenFile(stream.name, os.O_RDWR, 0); err == nil && !redirected[i] {
			*stream.file = console
		}
	}
}
