package figure

import (
	"fmt"
	"io/fs"
	"path"
	"strings"
	"sync"

	"horocycle/assets"
)

// Entry is a figure that comes with the program.
type Entry struct {
	Name   string
	Figure Figure
}

// Gallery returns the figures that come with the program, by name.
var Gallery = sync.OnceValue(func() []Entry {
	files, _ := fs.Glob(assets.Gallery, "gallery/*.toml")
	entries := make([]Entry, len(files))
	for k, file := range files {
		data, _ := assets.Gallery.ReadFile(file)
		f, err := Parse(data)
		if err != nil {
			panic(fmt.Sprintf("%s: %v", file, err)) // embedded, and read by the tests
		}
		entries[k] = Entry{strings.TrimSuffix(path.Base(file), ".toml"), f}
	}
	return entries
})
