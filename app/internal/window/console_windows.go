//go:build !nogui

package window

import (
	"syscall"
	"unsafe"
)

// releaseConsole closes the console that a double click opened, which no other process shares.
func releaseConsole() {
	kernel := syscall.NewLazyDLL("kernel32.dll")

	var processes [2]uint32
	list := kernel.NewProc("GetConsoleProcessList")
	sharing, _, _ := list.Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes)))

	if sharing == 1 {
		_, _, _ = kernel.NewProc("FreeConsole").Call() // a console that stays does no harm
	}
}
