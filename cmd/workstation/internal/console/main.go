// Command console is packed for Windows as workstation.com, which a terminal finds before workstation.exe.
//
// A terminal does not wait for a program that has a window, so its output would
// come after the prompt and its exit status be lost. This one has none, and runs the other to its end.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

func main() {
	err := run()
	if exit := (*exec.ExitError)(nil); errors.As(err, &exit) {
		os.Exit(exit.ExitCode())
	} else if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run() error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	program := exec.Command(filepath.Join(filepath.Dir(self), "workstation.exe"), os.Args[1:]...)
	program.Stdin, program.Stdout, program.Stderr = os.Stdin, os.Stdout, os.Stderr
	return program.Run()
}
