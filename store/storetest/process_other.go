//go:build !linux

package storetest

import (
	"errors"
	"os"
	"os/exec"
	"syscall"
	"time"
)

func asOwner() *syscall.SysProcAttr { return nil }

func handOver(string) error { return nil }

func killFamily(command *exec.Cmd) { _ = command.Process.Kill() }

func hasEnded(command *exec.Cmd) bool {
	return errors.Is(command.Process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}

func sleep(d time.Duration) { time.Sleep(d) }
