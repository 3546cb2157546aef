// Horocycle draws the modular group and its relatives, and computes with them.
package main

import (
	"os"

	"horocycle/app"
)

func main() { os.Exit(app.Main()) }
