package editor

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"horocycle/app/internal/figure"
)

// FileRequest says which file the user is to choose.
type FileRequest struct {
	Title string // such as "Save the figure"
	Verb  string // on the button

	Folder  string   // to start in
	Name    string   // proposed for a file to write; "" if one is to be read
	Endings []string // of the files that will do, if not all; a name to write that has none of them gets the first
}

// Writes reports whether the file is to be written, and so need not exist.
func (r FileRequest) Writes() bool { return r.Name != "" }

// extensions returns each ending from its last dot on.
func (r FileRequest) extensions() (extensions []string) {
	for _, ending := range r.Endings {
		extensions = append(extensions, endingOf(ending))
	}
	return extensions
}

func (r FileRequest) accepts(name string) bool {
	return len(r.Endings) == 0 || slices.Contains(r.extensions(), endingOf(name))
}

// Replaced returns the file that writing to a path would replace, or "" if there is none.
func (r FileRequest) Replaced(path string) string {
	if output := (figure.Output{Path: path}); output.IsNumbered() {
		path = output.FramePath(0)
	}

	if !r.Writes() || !exists(path) {
		return ""
	}
	return path
}

// Complete returns the file that a whole path means, or the reason why it will not do. It touches no file.
func (r FileRequest) Complete(path string) (string, error) {
	if !r.Writes() {
		if !exists(path) {
			return "", fmt.Errorf("there is no file %s", path)
		}
		return path, nil
	}

	if hasKnownEnding(path) && !r.accepts(path) {
		return "", fmt.Errorf("this is not written as %s; end the name in %s", endingOf(path),
			strings.Join(r.extensions(), " or "))
	}

	// Without their number, frames would be one picture.
	lacksNumber := r.Endings[0] == FramesEnding && !(figure.Output{Path: path}).IsNumbered()
	if !r.accepts(path) || lacksNumber {
		path = withEnding(path, r.Endings[0])
	}

	if !isFolder(filepath.Dir(path)) {
		return "", fmt.Errorf("there is no folder %s", filepath.Dir(path))
	}
	if isFolder(path) {
		return "", fmt.Errorf("%s is a folder; give the file another name", path)
	}
	return path, nil
}

// FolderEntry is a file or a folder that a [Chooser] lists.
type FolderEntry struct {
	Name     string
	IsFolder bool
}

// Chooser walks the folders in search of a file. A typed name always means a file in the folder that is shown.
type Chooser struct {
	request FileRequest
	folder  string
	entries []FolderEntry
}

// NewChooser starts in the request's folder, or in the nearest above it that can be read.
func NewChooser(request FileRequest) *Chooser {
	c := &Chooser{request: request, folder: request.Folder}

	folder := request.Folder
	for c.Enter(folder) != nil && folder != filepath.Dir(folder) {
		folder = filepath.Dir(folder)
	}
	return c
}

// Folder returns the folder that is shown.
func (c *Chooser) Folder() string { return c.folder }

// Entries returns the folders in it and then the files that will do, without the hidden ones.
func (c *Chooser) Entries() []FolderEntry { return c.entries }

// Enter shows another folder, such as "figures", "..", "~" or a whole path.
func (c *Chooser) Enter(typed string) error {
	folder := c.locate(typed)

	found, err := os.ReadDir(folder)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no folder %s", folder)
	} else if err != nil {
		return err
	}

	var folders, files []FolderEntry
	for _, entry := range found {
		name := entry.Name()
		isLink := entry.Type()&fs.ModeSymlink != 0

		switch {
		case strings.HasPrefix(name, "."):
		case entry.IsDir() || isLink && isFolder(filepath.Join(folder, name)):
			folders = append(folders, FolderEntry{Name: name, IsFolder: true})
		case c.request.accepts(name):
			files = append(files, FolderEntry{Name: name})
		}
	}

	slices.SortStableFunc(folders, alphabetically)
	slices.SortStableFunc(files, alphabetically)

	c.folder = folder
	c.entries = slices.Concat(folders, files)
	return nil
}

func alphabetically(a, b FolderEntry) int {
	return cmp.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name))
}

// MakeFolder makes a folder in the one that is shown, and enters it.
func (c *Chooser) MakeFolder(typed string) error {
	if strings.TrimSpace(typed) == "" {
		return errors.New("give the folder a name")
	}

	folder := c.locate(typed)
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	return c.Enter(folder)
}

// Choose returns the file that a typed name means. If the name is a folder's, it enters that and returns "".
func (c *Chooser) Choose(typed string) (path string, err error) {
	typed = strings.TrimSpace(typed)
	if typed == "" {
		return "", errors.New("choose a file, or type its name")
	}

	path = c.locate(typed)
	if isFolder(path) || os.IsPathSeparator(typed[len(typed)-1]) {
		return "", c.Enter(path)
	}
	return c.request.Complete(path)
}

// locate returns the whole path that a typed one means.
func (c *Chooser) locate(typed string) string {
	if typed == "~" || strings.HasPrefix(typed, "~/") {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, typed[len("~"):])
		}
	}

	if filepath.IsAbs(typed) {
		return filepath.Clean(typed)
	}
	return filepath.Join(c.folder, typed)
}
