// Package locale gives the C locale a language. Without one, Fyne complains on
// standard error as it is loaded, whichever command is run. Importing only os,
// this package is loaded before Fyne's.
package locale

import "os"

func init() {
	for _, name := range []string{"LC_ALL", "LC_MESSAGES", "LANG"} {
		switch os.Getenv(name) {
		case "":
		case "C", "POSIX", "C.UTF-8", "C.utf8":
			os.Setenv(name, "en_US.UTF-8")
			return
		default:
			return
		}
	}
	os.Setenv("LANG", "en_US.UTF-8")
}
