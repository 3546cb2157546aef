// Package app is the program: its commands and its window.
package app

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"horocycle/app/internal/cli"
	"horocycle/app/internal/figure"
)

// How long interrupted work has to end by itself. One long multiplication, or a wait for input, heeds no context.
const (
	commandGrace = 100 * time.Millisecond
	windowGrace  = 3 * time.Second // it stores its preferences as it closes
)

// Main runs the command line, and returns the exit code.
func Main() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()

	var showing atomic.Bool
	defer context.AfterFunc(ctx, func() {
		time.Sleep(commandGrace)
		if showing.Load() {
			stop() // a second interrupt ends the program at once
			time.Sleep(windowGrace)
		}

		figure.AbandonDrafts()
		fmt.Fprintln(os.Stderr, "horocycle: interrupted")
		os.Exit(1)
	})()

	world := cli.World{In: os.Stdin, Out: os.Stdout, Err: os.Stderr}
	world.Show = func(ctx context.Context, d figure.Document, path string) error {
		showing.Store(true)
		return show(ctx, d, path)
	}
	return cli.Run(ctx, os.Args[1:], world)
}
