package render

import "syscall"

// useLargePages spares a new image thousands of page faults, which can take longer than drawing it.
func useLargePages(memory []byte) {
	const largePage = 2 << 20
	if len(memory) > 2*largePage {
		_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // it is only advice
	}
}
