// Package assets holds the files that are built into the program.
package assets

import "embed"

// Gallery holds figure files, in the folder gallery.
//
//go:embed gallery/*.toml
var Gallery embed.FS

// Icon is the program's icon, a PNG.
//
//go:embed icon.png
var Icon []byte
