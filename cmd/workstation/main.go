// Command workstation is Fascículo: with no arguments its window, and otherwise its commands.
package main

import (
	"context"
	"os"
	"runtime"
	"runtime/debug"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"fasciculo/assets"
	"fasciculo/cmd/workstation/internal/beforefyne"
	"fasciculo/model/finding"
	"fasciculo/ui"
	"fasciculo/ui/cli"
)

// metadata repeats FyneApp.toml, which an installed program cannot find.
var metadata = fyne.AppMetadata{
	ID:         "org.fasciculo.workstation",
	Name:       "Fascículo",
	Version:    "0.3.0",
	Build:      3,
	Icon:       fyne.NewStaticResource("icon.png", assets.Icon),
	Migrations: map[string]bool{"fyneDo": true},
}

func main() {
	attachConsole()
	beforefyne.End()
	program := cli.Program{Version: metadata.Version, Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Window: openWindow}
	os.Exit(program.Run(context.Background(), os.Args[1:]))
}

func openWindow(catalogue, language string) error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return finding.Refuse("cli.no_display")
	}
	debug.SetGCPercent(40) // The window is mostly idle, and may share a small computer.
	app.SetMetadata(metadata)
	return ui.Run(app.NewWithID(metadata.ID), ui.Options{Catalogue: catalogue, Language: language})
}
