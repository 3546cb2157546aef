// Package assets holds the files that are built into the program.
package assets

import "embed"

// Files holds figure files in the folder gallery, and lesson files in the folder lessons.
//
//go:embed gallery/*.toml lessons/*.toml
var Files embed.FS

// Icon is the program's icon, a PNG.
//
//go:embed icon.png
var Icon []byte

// FontNotices is the licences of the fonts that are built in.
//
//go:embed font-notices.txt
var FontNotices string

// Version is the program's version. FyneApp.toml has the same.
const Version = "0.2.0"
