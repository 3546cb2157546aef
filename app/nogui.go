//go:build nogui

package app

import (
	"context"
	"errors"

	"horocycle/app/internal/figure"
)

func show(context.Context, figure.Document, string) error {
	return errors.New("this build has no window; use a command (see horocycle --help), or build without the tag nogui")
}
