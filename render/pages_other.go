//go:build !linux

package render

func useLargePages([]byte) {}
