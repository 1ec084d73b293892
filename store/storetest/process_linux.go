package storetest

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// nobody runs PostgreSQL for root, whom it refuses.
const nobody = 65534

// asOwner also ends a server whose test has died.
func asOwner() *syscall.SysProcAttr {
	attributes := &syscall.SysProcAttr{Pdeathsig: syscall.SIGQUIT}
	if os.Geteuid() == 0 {
		attributes.Credential = &syscall.Credential{Uid: nobody, Gid: nobody}
	}
	return attributes
}

func handOver(folder string) error {
	return filepath.WalkDir(folder, func(path string, _ fs.DirEntry, err error) error {
		if err == nil && os.Geteuid() == 0 {
			err = os.Chown(path, nobody, nobody)
		}
		return err
	})
}

// killFamily kills a process and its children, each of which has a process group of its own.
func killFamily(command *exec.Cmd) {
	_ = command.Process.Signal(syscall.SIGSTOP) // It then starts no more.
	processes, _ := filepath.Glob("/proc/[0-9]*/status")
	for _, file := range processes {
		if status, _ := os.ReadFile(file); strings.Contains(string(status), fmt.Sprintf("\nPPid:\t%d\n", command.Process.Pid)) {
			if pid, err := strconv.Atoi(filepath.Base(filepath.Dir(file))); err == nil {
				_ = syscall.Kill(pid, syscall.SIGKILL)
			}
		}
	}
	_ = command.Process.Kill()
}

func hasEnded(command *exec.Cmd) bool { return command.Process.Signal(syscall.Signal(0)) != nil }

// sleep is exact, where time.Sleep may add a millisecond.
func sleep(d time.Duration) {
	for left := syscall.NsecToTimespec(int64(d)); syscall.Nanosleep(&left, &left) == syscall.EINTR; {
		continue
	}
}
