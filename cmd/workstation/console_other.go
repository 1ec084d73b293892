//go:build !windows

package main

// attachConsole has nothing to do where a program keeps its terminal.
func attachConsole() {}
