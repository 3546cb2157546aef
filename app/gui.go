//go:build !nogui

package app

import (
	_ "horocycle/app/internal/locale"
	"horocycle/app/internal/window"
)

var show = window.Show
