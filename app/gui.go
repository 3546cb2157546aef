//go:build !nogui

package app

import "horocycle/app/internal/window"

var show = window.Show
