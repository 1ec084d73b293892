package finding

import (
	"errors"
	"io/fs"
	"runtime"
	"syscall"
)

// Unreadable refuses a file that could not be opened or read, naming the usual causes in the user's words.
func Unreadable(path string, cause error) Finding {
	var pathError *fs.PathError
	switch {
	case errors.Is(cause, fs.ErrNotExist):
		return Refuse("files.missing", path)
	case errors.Is(cause, fs.ErrPermission):
		return Refuse("files.forbidden", path)
	case errors.As(cause, &pathError):
		cause = pathError.Err
	}
	return Refuse("files.unreadable", path, cause.Error())
}

// Unwritable refuses a file that could not be written, naming the usual causes in the user's words.
func Unwritable(path string, cause error) Finding {
	var system syscall.Errno
	switch {
	case IsDiskFull(cause):
		return Refuse("files.disk_full", path)
	case IsReadOnly(cause):
		return Refuse("files.read_only", path)
	case errors.Is(cause, fs.ErrNotExist):
		return Refuse("files.no_folder", path)
	case errors.As(cause, &system):
		cause = system // The rest may name a temporary file.
	}
	return Refuse("files.cannot_save", path, cause.Error())
}

// IsReadOnly reports whether an error is the system's for a file, a folder or a disk that may not be written to.
func IsReadOnly(err error) bool {
	return errors.Is(err, fs.ErrPermission) || errors.Is(err, syscall.EROFS)
}

// IsDiskFull reports whether an error is the system's for a disk, or a user's share of it, that has no room.
func IsDiskFull(err error) bool {
	const handleDiskFull, diskFull = syscall.Errno(39), syscall.Errno(112) // Windows has its own numbers.
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) ||
		runtime.GOOS == "windows" && (errors.Is(err, diskFull) || errors.Is(err, handleDiskFull))
}
