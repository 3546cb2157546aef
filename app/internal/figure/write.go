package figure

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// writeWhole writes a new file beside path and then renames it, so that path is
// always either the old file or the whole new one.
func writeWhole(path string, write func(io.Writer) error) error {
	var files batch
	defer files.discard()

	if err := files.add(path, write); err != nil {
		return err
	}
	return files.commit()
}

// batch is files that are written all together or not at all.
type batch []draft

// draft is a whole file that waits beside its place.
type draft struct {
	path      string // as it was given
	target    string // where its links lead
	temporary string
}

// cannotWrite puts the user's own path in an error from the system, and leaves any other as it is.
func cannotWrite(path string, err error) error {
	if system := cause(err); system != err {
		return fmt.Errorf("cannot write %s: %w", path, system)
	}
	return err
}

// followLinks returns the file that a path leads to, which need not exist.
func followLinks(path string) (string, error) {
	const mostLinks = 40 // as Linux allows

	for range mostLinks {
		link, err := os.Readlink(path)
		if err != nil {
			return path, nil
		}

		if !filepath.IsAbs(link) {
			// Join would cancel a ".." against the folder's name, which may itself be a link.
			folder, _ := filepath.Split(path)
			link = folder + link
		}
		path = link
	}
	return "", errors.New("its symbolic links go round in a loop")
}

// checkReplaceable reports a file that must be left alone. Renaming over it would ask only its folder's leave.
func checkReplaceable(path string, old fs.FileInfo) error {
	if !old.Mode().IsRegular() {
		return errors.New("it is a folder or a device")
	}

	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	if errors.Is(err, fs.ErrPermission) || old.Mode().Perm()&0o222 == 0 { // root may open anything
		return errors.New("it is write-protected; allow writing to it, or choose another name")
	}
	return nil
}

func temporaryBeside(path string) string {
	folder, _ := filepath.Split(path)
	return folder + ".horocycle-" + rand.Text()
}

// add writes the draft of a file. The write may itself add others, which then come before it.
func (b *batch) add(path string, write func(io.Writer) error) error {
	target, err := followLinks(path)
	old, absent := os.Stat(path)
	if absent == nil {
		err = checkReplaceable(path, old)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}

	file, err := drafts.create(temporaryBeside(target))
	if err != nil {
		return cannotWrite(path, err)
	}

	err = fill(file, write)
	*b = append(*b, draft{path: path, target: target, temporary: file.Name()})
	if err == nil && absent == nil {
		err = os.Chmod(file.Name(), old.Mode().Perm())
	}
	return cannotWrite(path, err)
}

// fill writes a file through to the disk, and closes it. If write panics, the file is removed.
func fill(file *os.File, write func(io.Writer) error) error {
	whole := false
	defer func() {
		if !whole {
			file.Close()
			drafts.remove(file.Name())
		}
	}()

	buffered := bufio.NewWriter(file)
	if err := write(buffered); err != nil {
		return err
	}

	for _, step := range []func() error{buffered.Flush, file.Sync, file.Close} {
		if err := step(); err != nil {
			return err
		}
	}

	whole = true
	return nil
}

// commit puts each draft in its place. If one cannot go there, those before it are undone.
func (b batch) commit() error { return drafts.unlessAbandoned(b.place) }

func (b batch) place() error {
	if len(b) == 0 {
		return nil
	}

	d, rest := b[0], b[1:]
	old := temporaryBeside(d.target)
	setAside := len(rest) > 0 && os.Rename(d.target, old) == nil

	err := cannotWrite(d.path, os.Rename(d.temporary, d.target))
	placed := err == nil
	if placed {
		err = rest.place()
	}

	switch {
	case setAside && err == nil:
		os.Remove(old)
	case setAside:
		return errors.Join(err, os.Rename(old, d.target))
	case placed && err != nil:
		os.Remove(d.target)
	}
	return err
}

// discard removes the drafts that were not committed.
func (b *batch) discard() {
	for _, d := range *b {
		drafts.remove(d.temporary)
	}
}
