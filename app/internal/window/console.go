//go:build !nogui && !windows

package window

// releaseConsole has work only on Windows.
func releaseConsole() {}
