package figure

import (
	"context"
	"os"
	"sync"
)

// drafts belongs to the process, as its files do.
var drafts draftSet

// AbandonDrafts removes the files that are still being written, and lets no others be written. It is for a program
// that is about to exit without waiting for its work.
func AbandonDrafts() { drafts.abandon() }

// draftSet holds the temporary files that have been neither put in their places nor removed.
type draftSet struct {
	mu        sync.Mutex
	files     map[string]*os.File
	abandoned bool
}

// unlessAbandoned does something whole or not at all, whenever the drafts are abandoned.
func (s *draftSet) unlessAbandoned(do func() error) error {
	s.mu.Lock()
	defer s.mu.Unlock()

	if s.abandoned {
		return context.Canceled
	}
	return do()
}

func (s *draftSet) create(path string) (file *os.File, err error) {
	err = s.unlessAbandoned(func() error {
		file, err = os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err == nil {
			s.files = With(s.files, path, file)
		}
		return err
	})
	return file, err
}

func (s *draftSet) remove(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()

	os.Remove(path)
	delete(s.files, path)
}

func (s *draftSet) abandon() {
	s.mu.Lock()
	defer s.mu.Unlock()

	s.abandoned = true
	for path, file := range s.files {
		file.Close() // Windows removes no open file
		os.Remove(path)
	}
}
